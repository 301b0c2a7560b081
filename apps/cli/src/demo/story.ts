import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';
import { addDays, localDateOf, localTimeOf } from '@fieldproof/shared/base/kernel/calendar';
import type { Message } from '@fieldproof/shared/contracts/messages';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { User } from '@fieldproof/shared/contracts/people';
import type { PlacedRetailer } from '@fieldproof/shared/contracts/retailers';
import type { Verification } from '@fieldproof/shared/contracts/verifications';
import type { NewVisit, Visit } from '@fieldproof/shared/contracts/visits';
import type { Endpoint, EndpointWithSecret } from '@fieldproof/shared/contracts/webhooks';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { say } from '../output.ts';
import { type Call, RefusedError } from './caller.ts';
import { type Inbox, INBOX_PATH } from './inbox.ts';

const POLL_MS = 250;
const GIVE_UP_MS = 60_000;

export interface Stage {
  url: string;
  rep: Call;
  admin: Call;
  sandbox: Sandbox;
  inbox: Inbox;
  signal: AbortSignal;
}

async function waitFor<Value>(
  { signal }: Stage,
  what: string,
  look: () => Promise<Value | false | null>,
): Promise<Value> {
  for (let waitedMs = 0; waitedMs < GIVE_UP_MS; waitedMs += POLL_MS) {
    const value = await look();
    if (value) return value;

    await sleep(POLL_MS, null, { signal });
  }

  throw new Error(`${what} did not come.`);
}

/** A secret is shown once, so after a restart the inbox needs a new one. */
async function connectInbox({ url, admin, inbox }: Stage): Promise<void> {
  const endpoint = { url: url + INBOX_PATH, description: 'The demo’s own receiver' };
  const { data } = await admin<Page<Endpoint>>('GET', '/v1/endpoints');
  const known = data.find((candidate) => candidate.url.endsWith(INBOX_PATH));

  if (known) await admin('PATCH', `/v1/endpoints/${known.id}`, { ...endpoint, enabled: true });

  const { secret } = await (known
    ? admin<EndpointWithSecret>('POST', `/v1/endpoints/${known.id}/rotate-secret`, {})
    : admin<EndpointWithSecret>('POST', '/v1/endpoints', endpoint));

  inbox.trust(secret);
}

/** The one that the rep has left longest, so that restarts spread their texts over the stores. */
async function chooseStore({ rep }: Stage): Promise<PlacedRetailer> {
  const { email } = await rep<User>('GET', '/v1/me');
  const stores = await rep<Page<PlacedRetailer>>('GET', `/v1/retailers?repEmail=${email}`);
  const visits = await rep<Page<Visit>>('GET', '/v1/visits');

  const visitsSince = ({ id }: PlacedRetailer): number =>
    [...visits.data.map(({ retailerId }) => retailerId), id].indexOf(id);

  const [store] = stores.data.toSorted((one, other) => visitsSince(other) - visitsSince(one));
  if (!store) throw new Error('The sample rep has no stores left.');

  return store;
}

async function haveCodeTexted(stage: Stage, store: PlacedRetailer): Promise<NewVisit['proof']> {
  const { id, sentTo, messageId } = await stage.rep<Verification>('POST', '/v1/verifications', {
    retailerId: store.id,
  });

  const { status } = await waitFor(stage, 'The delivery report', async () => {
    const message = await stage.admin<Message>('GET', `/v1/messages/${messageId}`);

    return message.status === 'delivered' && message;
  });

  const text = stage.sandbox.textsTo(store.phone ?? '').at(-1)?.text ?? '';
  say(`  1. Code texted to ${store.name} (${sentTo}), ${status}:`, `     "${text}"`);

  return { type: 'sms', verificationId: id, code: /\d{6}/.exec(text)?.[0] };
}

/** Plays one visit through the public API, and says what happens at each step. */
export async function playVisit(stage: Stage): Promise<void> {
  const { rep, inbox } = stage;

  await connectInbox(stage);

  const store = await chooseStore(stage);
  const proof = await haveCodeTexted(stage, store);
  const [id, now] = [randomUUID(), new Date()];

  const submitFrom = (meters: number): Promise<Visit> =>
    rep('POST', '/v1/visits', {
      id,
      retailerId: store.id,
      capturedAt: now,
      location: {
        ...pointAt(store, meters, Math.random() * 360),
        accuracyMeters: 12,
        fixedAt: now,
      },
      proof,
      shopOpen: true,
      orderPlaced: false,
      productsRequired: 'Tea, 500 g',
      nextVisitDate: addDays(localDateOf(now, store.timeZone), 7),
    });

  const refusal: unknown = await submitFrom(2000).catch((error: unknown) => error);
  if (!(refusal instanceof RefusedError)) throw new Error('The far visit was not refused.');
  say(`  2. Refused from 2 km away: ${refusal.problem.status} ${refusal.problem.code}`);

  say(`  3. Accepted at the store: visit ${(await submitFrom(15)).id}`);

  const { owners, dueAt } = await waitFor(stage, 'The follow-up', async () => {
    const { owners, ownerNames, followUp } = await rep<Visit>('GET', `/v1/visits/${id}`);
    const named = owners.map((email, index) => `${ownerNames[index]} <${email}>`);

    // The two are read apart, so the worker's commit can fall between them.
    return followUp && named.length > 0 && { owners: named, dueAt: new Date(followUp.dueAt) };
  });
  const due = `${localDateOf(dueAt, store.timeZone)} ${localTimeOf(dueAt, store.timeZone)}`;

  say(`  4. Owners added: ${owners.join('; ')}`);
  say(`  5. Reminder scheduled for ${due} (${store.timeZone})`);

  await waitFor(stage, 'The push', async () => inbox.hasVerified(id));
  say('  6. Push received, and its signature verified');
}
