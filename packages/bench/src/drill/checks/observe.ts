import { createPublicKey } from 'node:crypto';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Notification } from '@fieldproof/shared/contracts/follow-ups';
import type { Message } from '@fieldproof/shared/contracts/messages';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { Delivery } from '@fieldproof/shared/contracts/webhooks';
import { type Verdict, verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import type { Organisation } from '../organisation.ts';
import type { Site } from '../site.ts';
import { messageIdOf } from '../traffic/texts.ts';

/** What anyone outside could see: by the API, on the phones and at the endpoint. */
export interface Observation {
  atMs: number;
  visits: Pick<Visit, 'id' | 'receivedAt'>[];
  notifications: Pick<Notification, 'visitId' | 'createdAt'>[];
  messages: Pick<Message, 'id' | 'kind' | 'status' | 'sendAt' | 'history'>[];
  deliveries: Pick<Delivery, 'id' | 'status'>[];
  evidence: Verdict;
  /** What reached a phone. */
  texts: { messageId: string | undefined; text: string }[];
  /** What a provider took, and then refused in a report. These alone may be sent again. */
  refusals: { messageId: string | undefined }[];
  /** What reached the endpoint with a good signature, however it was answered. */
  pushes: { id: string; visitId: string; sentAtMs: number }[];
}

async function readEvidence({ client }: Site): Promise<Verdict> {
  const key = await client.insist({ path: '/v1/evidence/key' });
  const log = await client.insist({ path: '/v1/evidence/export' });

  return verifyEvidence(log.text.split('\n'), createPublicKey(key.text));
}

export async function observe(site: Site, organisation: Organisation): Promise<Observation> {
  const { client, sandbox, receiver } = site;

  const [visits, messages, deliveries, evidence, ...inboxes] = await Promise.all([
    client.readAll<Visit>('/v1/visits'),
    client.readAll<Message>('/v1/messages'),
    client.readAll<Delivery>('/v1/deliveries'),
    readEvidence(site),
    ...organisation.repTokens.map((token) =>
      client.readAll<Notification>('/v1/notifications', token),
    ),
  ]);

  const atMs = Date.now();
  const taken = sandbox.texts.map((text) => ({ ...text, messageId: messageIdOf(text) }));

  return {
    atMs,
    visits,
    notifications: inboxes.flat(),
    messages: messages.filter(({ sendAt }) => Date.parse(sendAt) <= atMs),
    deliveries,
    evidence,
    texts: taken.filter(({ fate }) => fate === 'delivered'),
    refusals: taken.filter(({ fate }) => fate === 'no-credit'),
    pushes: receiver.events(organisation.endpointSecret).map(({ id, data }, index) => ({
      id,
      visitId: String(data['submissionId']),
      sentAtMs: Number(receiver.requests[index]?.headers['webhook-timestamp']) * SECOND_MS,
    })),
  };
}

/** By the metrics, no job is due. So none that a dead worker held can still run again. */
export async function isIdle({ client }: Site): Promise<boolean> {
  const { text } = await client.insist({ path: '/metrics' });
  const ages = [...text.matchAll(/^\w*oldest_pending_work_seconds\{.*\} (.+)$/gm)];

  return ages.length > 0 && ages.every(([, seconds]) => Number(seconds) === 0);
}
