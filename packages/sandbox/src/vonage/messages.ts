import { createHash, randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { SignJWT } from 'jose';
import { Type } from 'typebox';
import { Compile } from 'typebox/compile';
import { credentials } from '../credentials.ts';
import type { Fate, Network, ReceivedText } from '../network.ts';
import { answerSend, type Callback, JSON_HEADERS, Msisdn } from '../wire.ts';
import { isApplicationJwt, isKeyAndSecret } from './auth.ts';

const sendRequest = Compile(
  Type.Object({
    message_type: Type.Literal('text'),
    channel: Type.Literal('sms'),
    to: Msisdn,
    from: Type.String({ minLength: 1 }),
    text: Type.String({ minLength: 1, maxLength: 1000 }),
    client_ref: Type.Optional(Type.String({ maxLength: 100 })),
    webhook_url: Type.Optional(Type.String({ format: 'uri' })),
    ttl: Type.Optional(Type.Integer({ minimum: 1 })),
    sms: Type.Optional(
      Type.Object({
        entity_id: Type.Optional(Type.String()),
        content_id: Type.Optional(Type.String()),
      }),
    ),
  }),
);

const STATUSES = { pending: 'submitted', delivered: 'delivered', failed: 'rejected' };
const ERRORS_URL = 'https://developer.vonage.com/api-errors';

function refuse(reply: FastifyReply, status: number, title: string): void {
  void reply
    .code(status)
    .type('application/problem+json')
    .send({ type: ERRORS_URL, title, instance: randomUUID() });
}

export function serveVonageMessages(app: FastifyInstance, network: Network): void {
  app.post('/v1/messages', async ({ headers, body }, reply) => {
    const isSignedIn =
      isKeyAndSecret(headers.authorization) || (await isApplicationJwt(headers.authorization));

    if (!isSignedIn) return refuse(reply, 401, 'Unauthorized');
    if (!sendRequest.Check(body)) return refuse(reply, 422, 'Invalid params');

    const fault = network.takeFault('vonage');
    if (fault === 'error') return refuse(reply, 500, 'Internal error');
    if (fault === 'throttle') return refuse(reply.header('retry-after', 2), 429, 'Rate limit hit');
    if (fault === 'no-credit') return refuse(reply, 402, 'Low balance');
    if (fault === 'reject') return refuse(reply, 422, 'Invalid params');

    const id = randomUUID();

    network.carry(
      {
        api: 'vonage-messages',
        id,
        reference: body.client_ref,
        to: `+${body.to}`,
        from: body.from,
        text: body.text,
        validitySeconds: body.ttl,
        dlt: body.sms && { entityId: body.sms.entity_id, templateId: body.sms.content_id },
        reportUrl: body.webhook_url,
      },
      fault,
    );

    return answerSend(reply.code(202), fault, { message_uuid: id });
  });
}

async function signed(url: string, event: object, now: Date): Promise<Callback> {
  const { apiKey, signatureSecret } = credentials.vonage;
  const body = JSON.stringify({ channel: 'sms', timestamp: now.toISOString(), ...event });
  const payloadHash = createHash('sha256').update(body).digest('hex');
  const token = await new SignJWT({ payload_hash: payloadHash, api_key: apiKey })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setIssuer('Vonage')
    .setIssuedAt(now)
    .setJti(randomUUID())
    .sign(Buffer.from(signatureSecret));

  const headers = { ...JSON_HEADERS, authorization: `Bearer ${token}` };

  return { method: 'POST', url, headers, body };
}

export function vonageStatus(text: ReceivedText, fate: Fate, now: Date): Promise<Callback> {
  const event = {
    message_uuid: text.id,
    to: text.to.slice(1),
    from: text.from,
    status: STATUSES[fate],
    client_ref: text.reference,
    usage: { currency: 'EUR', price: '0.04' },
    error: fate === 'failed' ? { type: `${ERRORS_URL}/messages#1190`, title: '1190' } : undefined,
  };

  return signed(text.reportUrl ?? '/webhooks/vonage/status', event, now);
}

export function vonageReply(from: string, to: string, text: string, now: Date): Promise<Callback> {
  return signed('/webhooks/vonage/inbound', { message_uuid: randomUUID(), from, to, text }, now);
}
