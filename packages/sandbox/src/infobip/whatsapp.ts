import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Network, Submission } from '../network.ts';
import { authenticationText, WHATSAPP_LANGUAGE, WHATSAPP_SENDER } from '../whatsapp.ts';
import { Msisdn } from '../wire.ts';
import { refuse } from './errors.ts';
import { takeSends } from './take.ts';

const Code = Type.String({ minLength: 1, maxLength: 15 });

/** An authentication template takes its code twice: in the body, and in the button. */
const Message = Type.Object({
  from: Type.Literal(WHATSAPP_SENDER),
  to: Msisdn,
  messageId: Type.Optional(Type.String({ maxLength: 200 })),
  callbackData: Type.Optional(Type.String({ maxLength: 4000 })),
  notifyUrl: Type.Optional(Type.String({ format: 'uri', maxLength: 2048 })),
  content: Type.Object({
    templateName: Type.String({ pattern: '^[a-z0-9_]{1,512}$' }),
    language: Type.String({ pattern: WHATSAPP_LANGUAGE }),
    templateData: Type.Object({
      body: Type.Object({ placeholders: Type.Tuple([Code]) }),
      buttons: Type.Tuple([Type.Object({ type: Type.Literal('URL'), parameter: Code })]),
    }),
  }),
});

const sendRequest = Compile(Type.Object({ messages: Type.Array(Message, { minItems: 1 }) }));

function submissionOf({ content, ...message }: Static<typeof Message>): Submission {
  return {
    api: 'infobip',
    channel: 'whatsapp',
    id: message.messageId ?? randomUUID(),
    reference: message.callbackData,
    to: `+${message.to}`,
    from: message.from,
    text: authenticationText(content.templateData.body.placeholders[0]),
    language: content.language,
    template: content.templateName,
    reportUrl: message.notifyUrl,
  };
}

export function serveInfobipWhatsApp(app: FastifyInstance, network: Network): void {
  app.post('/whatsapp/1/message/template', ({ body }, reply) => {
    if (!sendRequest.Check(body)) return refuse(reply, 400, 'Bad request');

    return takeSends(network, reply, body.messages.map(submissionOf));
  });
}
