import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Fault, Network } from '../network.ts';
import { answerSend, Msisdn } from '../wire.ts';
import { resultOf, STATUSES } from './callbacks.ts';
import { refuse } from './errors.ts';

export const Regional = Type.Object({
  indiaDlt: Type.Object({
    principalEntityId: Type.String({ minLength: 1 }),
    contentTemplateId: Type.Optional(Type.String()),
  }),
});

const Destination = Type.Object({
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

export function serveInfobipSms(app: FastifyInstance, network: Network): void {
  function take(
    message: Static<typeof Message>,
    { to, messageId = randomUUID() }: Static<typeof Destination>,
    fault: Fault | undefined,
  ): object {
    // Infobip refuses a message under HTTP 200.
    if (fault === 'no-credit' || fault === 'reject') {
      return { messageId, to, status: STATUSES[fault] };
    }

    const dlt = message.regional?.indiaDlt;

    network.carry(
      {
        api: 'infobip',
        id: messageId,
        reference: message.callbackData,
        to: `+${to}`,
        from: message.from ?? 'InfoSMS',
        text: message.text,
        validitySeconds: message.validityPeriod && message.validityPeriod * 60,
        dlt: dlt && { entityId: dlt.principalEntityId, templateId: dlt.contentTemplateId },
        reportUrl: message.notifyUrl,
      },
      fault,
    );

    return { messageId, to, status: STATUSES.pending };
  }

  app.post('/sms/2/text/advanced', ({ body }, reply) => {
    if (!sendRequest.Check(body)) return refuse(reply, 400, 'Bad request');

    const fault = network.takeFault('infobip');
    if (fault === 'error') return refuse(reply, 500, 'Something went wrong');
    if (fault === 'throttle') return refuse(reply, 429, 'Too many requests');

    const messages = body.messages.flatMap((message) =>
      message.destinations.map((destination) => take(message, destination, fault)),
    );

    return answerSend(reply, fault, { messages });
  });

  app.get<{ Querystring: { messageId?: string } }>('/sms/3/logs', ({ query }) => {
    const ids = new Set(String(query.messageId).split(','));
    const results = network.texts
      .filter((text) => text.api === 'infobip' && ids.has(text.id))
      .map((text) => ({
        ...resultOf(text, text.fate),
        sender: text.from,
        destination: text.to.slice(1),
        content: { text: text.text },
      }));

    return { results };
  });
}
