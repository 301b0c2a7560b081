import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Fate, Network, ReceivedText, Submission } from '../network.ts';
import { authenticationText, WHATSAPP_LANGUAGE, WHATSAPP_SENDER } from '../whatsapp.ts';
import { type Callback, Msisdn } from '../wire.ts';
import { isApplicationJwt, isKeyAndSecret } from './auth.ts';
import { ERRORS_URL, refuse, signed, takeSend } from './wire.ts';

const ENVELOPE = {
  to: Msisdn,
  from: Type.String({ minLength: 1 }),
  client_ref: Type.Optional(Type.String({ maxLength: 100 })),
  webhook_url: Type.Optional(Type.String({ format: 'uri' })),
};

const Sms = Type.Object({
  ...ENVELOPE,
  message_type: Type.Literal('text'),
  channel: Type.Literal('sms'),
  text: Type.String({ minLength: 1, maxLength: 1000 }),
  ttl: Type.Optional(Type.Integer({ minimum: 1 })),
  sms: Type.Optional(
    Type.Object({
      entity_id: Type.Optional(Type.String()),
      content_id: Type.Optional(Type.String()),
    }),
  ),
});

const CodeParameters = Type.Tuple([
  Type.Object({ type: Type.Literal('text'), text: Type.String({ minLength: 1, maxLength: 15 }) }),
]);

/** An authentication template takes its code twice: in the body, and in the button. */
const Template = Type.Object({
  name: Type.String({ pattern: '^[a-z0-9_]{1,512}$' }),
  language: Type.Object({
    policy: Type.Literal('deterministic'),
    code: Type.String({ pattern: WHATSAPP_LANGUAGE }),
  }),
  components: Type.Tuple([
    Type.Object({ type: Type.Literal('body'), parameters: CodeParameters }),
    Type.Object({
      type: Type.Literal('button'),
      sub_type: Type.Literal('url'),
      index: Type.Literal('0'),
      parameters: CodeParameters,
    }),
  ]),
});

const WhatsApp = Type.Object({
  ...ENVELOPE,
  message_type: Type.Literal('custom'),
  channel: Type.Literal('whatsapp'),
  custom: Type.Object({ type: Type.Literal('template'), template: Template }),
});

const Message = Type.Union([Sms, WhatsApp]);
const sendRequest = Compile(Message);

const STATUSES = {
  pending: 'submitted',
  delivered: 'delivered',
  failed: 'rejected',
  'no-credit': 'rejected',
};

const ERRORS: Partial<Record<Fate, { title: string; detail: string }>> = {
  failed: { title: '1190', detail: 'Portability error' },
  'no-credit': { title: '1070', detail: 'Partner quota exceeded' },
};

function submissionOf(message: Static<typeof Message>): Submission {
  const envelope = {
    api: 'vonage-messages',
    channel: message.channel,
    id: randomUUID(),
    reference: message.client_ref,
    to: `+${message.to}`,
    from: message.from,
    reportUrl: message.webhook_url,
  } as const;

  if (message.channel === 'sms') {
    const { text, ttl, sms } = message;
    const dlt = sms && { entityId: sms.entity_id, templateId: sms.content_id };

    return { ...envelope, text, validitySeconds: ttl, dlt };
  }

  const { name, language, components } = message.custom.template;
  const text = authenticationText(components[0].parameters[0].text);

  return { ...envelope, text, language: language.code, template: name };
}

export function serveVonageMessages(app: FastifyInstance, network: Network): void {
  app.post('/v1/messages', async ({ headers, body }, reply) => {
    const isSignedIn =
      isKeyAndSecret(headers.authorization) || (await isApplicationJwt(headers.authorization));

    if (!isSignedIn) return refuse(reply, 401, 'Unauthorized');
    if (!sendRequest.Check(body)) return refuse(reply, 422, 'Invalid params');
    if (body.channel === 'whatsapp' && body.from !== WHATSAPP_SENDER) {
      return refuse(reply, 422, 'Invalid sender', `${ERRORS_URL}/messages#1120`);
    }

    const send = submissionOf(body);

    return takeSend(network, reply, send, { status: 202, body: { message_uuid: send.id } });
  });
}

export function vonageStatus(text: ReceivedText, fate: Fate, now: Date): Promise<Callback> {
  const error = ERRORS[fate];
  const price = text.channel === 'whatsapp' ? '0.02' : '0.04';
  const event = {
    channel: text.channel,
    message_uuid: text.id,
    to: text.to.slice(1),
    from: text.from,
    status: STATUSES[fate],
    client_ref: text.reference,
    usage: fate === 'no-credit' ? undefined : { currency: 'EUR', price },
    error: error && { type: `${ERRORS_URL}/messages#${error.title}`, ...error },
  };

  return signed(text.reportUrl ?? '/webhooks/vonage/status', event, now);
}

export function vonageReply(from: string, to: string, text: string, now: Date): Promise<Callback> {
  const event = { channel: 'sms', message_uuid: randomUUID(), from, to, text };

  return signed('/webhooks/vonage/inbound', event, now);
}
