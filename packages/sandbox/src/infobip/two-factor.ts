import { randomInt, randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { type Static, Type } from 'typebox';
import { Check } from 'typebox/value';
import type { Network } from '../network.ts';
import { answerSend, Msisdn } from '../wire.ts';
import { STATUSES } from './callbacks.ts';
import { refuse } from './errors.ts';
import { type Application, durationMs, type Template } from './two-factor-setup.ts';

const Placeholders = Type.Optional(Type.Record(Type.String(), Type.String()));
const ResendRequest = Type.Object({ placeholders: Placeholders });
const SendRequest = Type.Object({
  applicationId: Type.String(),
  messageId: Type.String(),
  to: Msisdn,
  from: Type.Optional(Type.String()),
  placeholders: Placeholders,
});
const VerifyRequest = Type.Object({ pin: Type.String() });

/** Each channel has its own paths, and its own way to say whether the PIN left. */
const WAYS = [
  {
    channel: 'sms',
    suffix: '',
    sent: { smsStatus: 'MESSAGE_SENT' },
    refused: () => ({ smsStatus: 'MESSAGE_NOT_SENT' }),
  },
  {
    channel: 'voice',
    suffix: '/voice',
    sent: { callStatus: STATUSES.pending.name },
    refused: (fault: 'reject' | 'no-credit') => ({ callStatus: STATUSES[fault].name }),
  },
] as const;

type Way = (typeof WAYS)[number];

interface Pin {
  pinId: string;
  pin: string;
  to: string;
  from: string;
  application: Application;
  template: Template;
  attemptsRemaining: number;
  createdAtMs: number;
}

interface PinRoute {
  Params: { pinId: string };
}

function pinError(pin: Pin, guess: string, nowMs: number): string | undefined {
  const lifeMs = durationMs(pin.application.configuration.pinTimeToLive);

  if (nowMs >= pin.createdAtMs + lifeMs) return 'TTL_EXPIRED';
  if (pin.attemptsRemaining === 0) return 'NO_MORE_PIN_ATTEMPTS';

  return guess === pin.pin ? undefined : 'WRONG_PIN';
}

/** Sends, resends and verifies the PINs of the given applications. */
export function servePins(app: FastifyInstance, network: Network, apps: Application[]): void {
  const pins = new Map<string, Pin>();

  function isOverLimit(application: Application, to: string): boolean {
    const [count, period = ''] = application.configuration.sendPinPerPhoneNumberLimit.split('/');
    const sinceMs = network.now().getTime() - durationMs(period);
    const recent = [...pins.values()].filter((pin) => pin.to === to && pin.createdAtMs > sinceMs);

    return recent.length >= Number(count);
  }

  function send(
    reply: FastifyReply,
    way: Way,
    pin: Pin,
    request: Static<typeof ResendRequest>,
  ): void {
    const values: Partial<Record<string, string>> = { ...request.placeholders, pin: pin.pin };
    const names = [...pin.template.messageText.matchAll(/{{(\w+)}}/g)].map(([, name = '']) => name);
    if (names.some((name) => !(name in values))) return refuse(reply, 400, 'Placeholder missing');

    const fault = network.takeFault('infobip');
    if (fault === 'error') return refuse(reply, 500, 'Something went wrong');
    if (fault === 'throttle') return refuse(reply, 429, 'Too many requests');

    const answer = { pinId: pin.pinId, to: pin.to, ncStatus: 'NC_NOT_CONFIGURED' };
    if (fault === 'reject' || fault === 'no-credit') {
      return answerSend(reply, fault, { ...answer, ...way.refused(fault) });
    }

    const id = randomUUID();
    const dlt = pin.template.regional?.indiaDlt;

    pins.set(pin.pinId, pin);
    network.carry(
      {
        api: 'infobip',
        channel: way.channel,
        id,
        language: pin.template.language,
        to: `+${pin.to}`,
        from: pin.from,
        text: pin.template.messageText.replace(/{{(\w+)}}/g, (_, key: string) => values[key] ?? ''),
        dlt: dlt && { entityId: dlt.principalEntityId, templateId: dlt.contentTemplateId },
      },
      fault,
    );

    return answerSend(reply, fault, {
      ...answer,
      ...way.sent,
      externalMessageId: id,
    });
  }

  for (const way of WAYS) {
    app.post<{ Querystring: { ncNeeded?: string } }>(
      `/2fa/2/pin${way.suffix}`,
      ({ body, query }, reply) => {
        if (!Check(SendRequest, body) || !['true', 'false', undefined].includes(query.ncNeeded)) {
          return refuse(reply, 400, 'Bad request');
        }

        const application = apps.find(({ applicationId }) => applicationId === body.applicationId);
        const template = application?.templates.find(
          ({ messageId }) => messageId === body.messageId,
        );
        if (!application || !template) return refuse(reply, 404, 'No such application or message');
        if (isOverLimit(application, body.to)) return refuse(reply, 429, 'Too many requests');

        const pin = {
          pinId: randomUUID(),
          pin: Array.from({ length: template.pinLength }, () => randomInt(10)).join(''),
          to: body.to,
          from: body.from ?? template.senderId ?? 'InfoSMS',
          application,
          template,
          attemptsRemaining: application.configuration.pinAttempts,
          createdAtMs: network.now().getTime(),
        };

        return send(reply, way, pin, body);
      },
    );

    app.post<PinRoute>(`/2fa/2/pin/:pinId/resend${way.suffix}`, ({ params, body }, reply) => {
      const pin = pins.get(params.pinId);
      if (!pin) return refuse(reply, 404, 'No such PIN');
      if (!Check(ResendRequest, body)) return refuse(reply, 400, 'Bad request');

      return send(reply, way, pin, body);
    });
  }

  app.post<PinRoute>('/2fa/2/pin/:pinId/verify', ({ params, body }, reply) => {
    const pin = pins.get(params.pinId);
    if (!pin) return refuse(reply, 404, 'No such PIN');
    if (!Check(VerifyRequest, body)) return refuse(reply, 400, 'Bad request');
    if (network.takeFault('infobip')) return refuse(reply, 500, 'Something went wrong');

    const error = pinError(pin, body.pin, network.now().getTime());

    if (error === 'WRONG_PIN') pin.attemptsRemaining -= 1;
    if (!error && !pin.application.configuration.allowMultiplePinVerifications) {
      pin.attemptsRemaining = 0;
    }

    return {
      pinId: pin.pinId,
      msisdn: pin.to,
      verified: !error,
      attemptsRemaining: error === 'WRONG_PIN' ? pin.attemptsRemaining : 0,
      pinError: error,
    };
  });
}
