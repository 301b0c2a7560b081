import { createHash, randomUUID } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { SignJWT } from 'jose';
import { credentials } from '../credentials.ts';
import type { Network, Submission } from '../network.ts';
import { answerSend, type Callback, JSON_HEADERS } from '../wire.ts';

export const ERRORS_URL = 'https://developer.vonage.com/api-errors';

export function refuse(
  reply: FastifyReply,
  status: number,
  title: string,
  type = ERRORS_URL,
): void {
  void reply
    .code(status)
    .type('application/problem+json')
    .send({ type, title, instance: randomUUID() });
}

/** Answers a well-formed message or call. `answer` is what a success looks like. */
export function takeSend(
  network: Network,
  reply: FastifyReply,
  send: Submission,
  answer: { status: number; body: object },
): void {
  const fault = network.takeFault('vonage');
  if (fault === 'error') return refuse(reply, 500, 'Internal error');
  if (fault === 'throttle') return refuse(reply.header('retry-after', 2), 429, 'Rate limit hit');
  if (fault === 'no-credit') return refuse(reply, 402, 'Low balance');
  if (fault === 'reject')
    return refuse(reply, send.channel === 'voice' ? 400 : 422, 'Invalid params');

  network.carry(send, fault);

  return answerSend(reply.code(answer.status), fault, answer.body);
}

/** The Messages API and the Voice API sign their webhooks alike. */
export async function signed(url: string, event: object, now: Date): Promise<Callback> {
  const { apiKey, signatureSecret } = credentials.vonage;
  const body = JSON.stringify({ timestamp: now.toISOString(), ...event });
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
