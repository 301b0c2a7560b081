import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Network, Submission } from '../network.ts';
import { Msisdn } from '../wire.ts';
import { refuse } from './errors.ts';
import { Destination } from './sms.ts';
import { takeSends } from './take.ts';

export const SpeechRate = Type.Number({ minimum: 0.5, maximum: 2 });

const Message = Type.Object({
  from: Msisdn,
  destinations: Type.Array(Destination, { minItems: 1 }),
  text: Type.String({ minLength: 1, maxLength: 1400 }),
  language: Type.Optional(Type.String({ pattern: '^[a-z]{2,3}(-[a-z]{2,3})?$' })),
  speechRate: Type.Optional(SpeechRate),
  notifyUrl: Type.Optional(Type.String({ format: 'uri' })),
  notifyContentType: Type.Optional(Type.Literal('application/json')),
  callbackData: Type.Optional(Type.String({ maxLength: 700 })),
  validityPeriod: Type.Optional(Type.Integer({ minimum: 1, maximum: 2880 })),
  ringTimeout: Type.Optional(Type.Integer({ minimum: 1 })),
  machineDetection: Type.Optional(Type.Enum(['hangup', 'continue'])),
});

const sendRequest = Compile(Type.Object({ messages: Type.Array(Message, { minItems: 1 }) }));

function submissionsOf(message: Static<typeof Message>): Submission[] {
  return message.destinations.map(({ to, messageId = randomUUID() }) => ({
    api: 'infobip',
    channel: 'voice',
    id: messageId,
    reference: message.callbackData,
    to: `+${to}`,
    from: message.from,
    text: message.text,
    language: message.language,
    validitySeconds: message.validityPeriod && message.validityPeriod * 60,
    reportUrl: message.notifyUrl,
  }));
}

export function serveInfobipVoice(app: FastifyInstance, network: Network): void {
  app.post('/tts/3/advanced', ({ body }, reply) => {
    if (!sendRequest.Check(body)) return refuse(reply, 400, 'Bad request');

    return takeSends(network, reply, body.messages.flatMap(submissionsOf));
  });
}
