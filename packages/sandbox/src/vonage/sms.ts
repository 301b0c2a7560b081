import { createHash, randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { Type } from 'typebox';
import { Compile } from 'typebox/compile';
import { credentials } from '../credentials.ts';
import type { Fate, Fault, Network, ReceivedText } from '../network.ts';
import { answerSend, type Callback, Msisdn } from '../wire.ts';
import { isKeyAndSecret } from './auth.ts';

const sendRequest = Compile(
  Type.Object({
    from: Type.String({ minLength: 1 }),
    to: Msisdn,
    text: Type.String({ minLength: 1 }),
    type: Type.Optional(Type.Enum(['text', 'unicode'])),
    ttl: Type.Optional(Type.Integer({ minimum: 20_000, maximum: 604_800_000 })),
    callback: Type.Optional(Type.String({ maxLength: 100 })),
    'client-ref': Type.Optional(Type.String({ maxLength: 100 })),
    'entity-id': Type.Optional(Type.String()),
    'content-id': Type.Optional(Type.String()),
  }),
);

const OUTSIDE_GSM = /[^\n\f\r -_a-~£¥èéùìòÇØøÅåΔΦΓΛΩΠΨΣΘΞÆæßÉ¤¡ÄÖÑÜ§¿äöñüà€]/gu;

const REFUSALS: Partial<Record<Fault, [status: string, text: string]>> = {
  throttle: ['1', 'Throttled'],
  error: ['5', 'Internal error'],
  reject: ['7', 'Number barred'],
  'no-credit': ['9', 'Quota exceeded'],
};

const STATUSES = {
  pending: 'accepted',
  delivered: 'delivered',
  failed: 'failed',
  'no-credit': 'rejected',
};

/** No receipt code means a lack of credit, so 50 stands in: it too blames the account's set-up. */
const ERROR_CODES = { pending: '0', delivered: '0', failed: '3', 'no-credit': '50' };

/** This API refuses under HTTP 200. */
function refusal(status: string, text: string): object {
  return { 'message-count': '1', messages: [{ status, 'error-text': text }] };
}

export function serveVonageSms(app: FastifyInstance, network: Network): void {
  app.post('/sms/json', ({ headers, body }, reply) => {
    if (!isKeyAndSecret(headers.authorization)) return refusal('4', 'Bad Credentials');
    if (!sendRequest.Check(body)) return refusal('3', 'Invalid parameters');

    const fault = network.takeFault('vonage');
    const refused = fault && REFUSALS[fault];
    if (refused) return refusal(...refused);

    const id = randomUUID();
    const entityId = body['entity-id'];

    network.carry(
      {
        api: 'vonage-sms',
        channel: 'sms',
        id,
        reference: body['client-ref'],
        to: `+${body.to}`,
        from: body.from,
        // As the real service does, when the sender forgets to ask for Unicode.
        text: body.type === 'unicode' ? body.text : body.text.replace(OUTSIDE_GSM, '?'),
        validitySeconds: body.ttl && body.ttl / 1000,
        dlt: entityId ? { entityId, templateId: body['content-id'] } : undefined,
        reportUrl: body.callback,
      },
      fault,
    );

    return answerSend(reply, fault, {
      'message-count': '1',
      messages: [{ to: body.to, 'message-id': id, status: '0', 'message-price': '0.04000000' }],
    });
  });

  app.get('/account/get-balance', ({ headers }, reply) => {
    if (isKeyAndSecret(headers.authorization)) return { value: 10, autoReload: false };

    return reply.code(401).send({ 'error-code': '401', 'error-code-label': 'Unauthorized' });
  });
}

/** A GET signed with `md5hash`: both are Vonage's defaults. */
function signed(url: string, fields: Record<string, string>, now: Date): Callback {
  const params = new URLSearchParams({
    ...fields,
    'api-key': credentials.vonage.apiKey,
    'message-timestamp': now.toISOString().slice(0, 19).replace('T', ' '),
    timestamp: String(Math.floor(now.getTime() / 1000)),
    nonce: randomUUID(),
  });
  params.sort();

  const hash = createHash('md5');
  for (const [name, value] of params) hash.update(`&${name}=${value.replace(/[&=]/g, '_')}`);
  params.set('sig', hash.update(credentials.vonage.signatureSecret).digest('hex'));

  return { method: 'GET', url: `${url}?${params.toString()}`, headers: {} };
}

export function vonageSmsReceipt(text: ReceivedText, fate: Fate, now: Date): Callback {
  const fields = {
    msisdn: text.to.slice(1),
    to: text.from,
    messageId: text.id,
    status: STATUSES[fate],
    'err-code': ERROR_CODES[fate],
    price: fate === 'no-credit' ? '0.00000000' : '0.04000000',
    ...(text.reference && { 'client-ref': text.reference }),
  };

  return signed(text.reportUrl ?? '/webhooks/vonage/sms/receipts', fields, now);
}

export function vonageSmsReply(from: string, to: string, text: string, now: Date): Callback {
  const fields = { msisdn: from, to, messageId: randomUUID(), text, type: 'text' };

  return signed('/webhooks/vonage/sms/inbound', fields, now);
}
