import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Network, Submission } from '../network.ts';
import { Msisdn } from '../wire.ts';
import { resultOf } from './callbacks.ts';
import { refuse } from './errors.ts';
import { takeSends } from './take.ts';

export const Regional = Type.Object({
  indiaDlt: Type.Object({
    principalEntityId: Type.String({ minLength: 1 }),
    contentTemplateId: Type.Optional(Type.String()),
  }),
});

export const Destination = Type.Object({
  to: Msisdn,
  messageId: Type.Optional(Type.String({ maxLength: 200 })),
});

const Message = Type.Object({
  from: Type.Optional(Type.String()),
  destinations: Type.Array(Destination, { minItems: 1 }),
  text: Type.String(),
  validityPeriod: Type.Optional(Type.Integer({ minimum: 1, maximum: 2880 })),
  notifyUrl: Type.Optional(Type.String({ format: 'uri' })),
  callbackData: Type.Optional(Type.String({ maxLength: 4000 })),
  regional: Type.Optional(Regional),
});

const sendRequest = Compile(Type.Object({ messages: Type.Array(Message, { minItems: 1 }) }));

function submissionsOf(message: Static<typeof Message>): Submission[] {
  const dlt = message.regional?.indiaDlt;

  return message.destinations.map(({ to, messageId = randomUUID() }) => ({
    api: 'infobip',
    channel: 'sms',
    id: messageId,
    reference: message.callbackData,
    to: `+${to}`,
    from: message.from ?? 'InfoSMS',
    text: message.text,
    validitySeconds: message.validityPeriod && message.validityPeriod * 60,
    dlt: dlt && { entityId: dlt.principalEntityId, templateId: dlt.contentTemplateId },
    reportUrl: message.notifyUrl,
  }));
}

export function serveInfobipSms(app: FastifyInstance, network: Network): void {
  app.post('/sms/2/text/advanced', ({ body }, reply) => {
    if (!sendRequest.Check(body)) return refuse(reply, 400, 'Bad request');

    return takeSends(network, reply, body.messages.flatMap(submissionsOf));
  });

  app.get<{ Querystring: { messageId?: string } }>('/sms/3/logs', ({ query }) => {
    const ids = new Set(String(query.messageId).split(','));
    const results = network.texts
      .filter((text) => text.api === 'infobip' && text.channel === 'sms' && ids.has(text.id))
      .map((text) => ({
        ...resultOf(text, text.fate),
        sender: text.from,
        destination: text.to.slice(1),
        content: { text: text.text },
      }));

    return { results };
  });
}
