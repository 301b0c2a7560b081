import { randomUUID } from 'node:crypto';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { visitTo } from '@fieldproof/testkit/builders';
import { PHONE } from '@fieldproof/testkit/texts';
import { pointOf } from '../tracks/setup.ts';
import {
  AUTHOR_PHONE,
  closureOf,
  leaveOf,
  OPTED_OUT_PHONE,
  PHOTO,
  STORE_PHONE,
  subscriptionAt,
} from './scene.ts';

const newEmail = () => `${randomUUID()}@example.com`;

const BODIES = {
  'POST /v1/sessions': () => ({ token: 'fpl_unknown' }),
  'POST /v1/sessions/code': () => ({ phone: AUTHOR_PHONE }),
  'POST /v1/sessions/code/check': () => ({ phone: PHONE, code: '048213' }),

  'PATCH /v1/me': () => ({ language: 'en' }),
  'POST /v1/users': () => ({ email: newEmail(), name: 'Sample Rep', role: 'rep' }),
  'PATCH /v1/users/{id}': () => ({ name: 'Renamed Rep' }),
  'POST /v1/users/{id}/erase': ({ people }) => ({ confirmEmail: people.author.email }),
  'POST /v1/users/{id}/handover': ({ people }) => ({ toUserId: people.manager.id }),
  'POST /v1/invitations': () => ({ by: 'download' }),
  'POST /v1/regions': () => ({ zone: 'East', region: 'Delta' }),
  'POST /v1/setup/admin': () => ({ token: 'fpa_unknown', name: 'Sample Admin', email: newEmail() }),
  'PUT /v1/photos/{sha256}': () => PHOTO.jpeg,
  'PUT /v1/form': () => ({ questions: [{ key: 'value', label: 'Order value', type: 'number' }] }),
  'POST /v1/plan-rules/import': ({ people, store }) =>
    `repName,storeCode,date\n${people.author.name},${store.code},2027-04-02`,
  'POST /v1/plan-rules': ({ people, store }) => ({
    repId: people.author.id,
    retailerIds: [store.id],
    date: '2027-04-01',
  }),
  'POST /v1/plans/skips': ({ store }) => ({
    date: '2027-03-02',
    retailerId: store.id,
    reason: 'Road closed',
  }),
  'POST /v1/days-off': ({ people }) => leaveOf(people.author),
  'PATCH /v1/settings': () => ({ reminderTime: '08:30' }),

  'POST /v1/retailers': () => ({ name: 'Corner Shop', latitude: 12.9, longitude: 77.6 }),
  'PATCH /v1/retailers/{ref}': () => ({ name: 'Renamed Store' }),
  'POST /v1/retailers/assignments': ({ store }) => ({
    retailerIds: [store.id],
    repId: null,
  }),
  'POST /v1/retailers/enrolment-links': () => ({ by: 'download' }),
  'POST /v1/retailers/import': () => 'name,latitude,longitude\nStall,12.8,77.5',
  'POST /v1/users/import': () => `email,name,role\n${newEmail()},Imported Rep,rep`,
  'POST /v1/regions/import': () => 'zone,region,regionalManagerEmail\nWest,Plains,west@example.com',

  'POST /v1/proposals': ({ store }) => closureOf(store),
  'POST /v1/proposals/{id}/decision': () => ({ decision: 'rejected' }),
  'POST /v1/proposals/decisions': ({ ids }) => ({
    proposalIds: [ids.proposals],
    decision: 'rejected',
  }),

  'POST /enrol/{token}/key': () => ({ retryKey: 'a-random-retry-key' }),
  'POST /v1/verifications': ({ store }) => ({ retailerId: store.id }),
  'POST /v1/verifications/{id}/check': ({ secrets }) => ({ code: secrets.smsCode }),
  'POST /v1/verifications/check': ({ secrets }) => ({ to: STORE_PHONE, code: secrets.smsCode }),

  'POST /v1/visits': ({ world, store }) => visitTo(world, store),
  'POST /v1/visits/batch': ({ world, store }) => ({
    visits: [visitTo(world, store, { orderPlaced: false, nextVisitDate: '2027-03-04' })],
  }),
  'POST /v1/visits/{id}/review': () => ({ decision: 'approved' }),
  'POST /v1/visits/reviews': ({ ids }) => ({ visitIds: [ids.visits], decision: 'approved' }),
  'POST /v1/visits/reviews/undo': ({ ids }) => ({ visitIds: [ids.visits] }),
  'POST /v1/attempts/{id}/excuse': () => ({ note: 'The pin is wrong.' }),
  'POST /v1/tracks/{id}/points': ({ world }) => ({ points: [pointOf(world.clock.now())] }),

  'POST /v1/messages': () => ({ to: PHONE, text: 'Your order has left.' }),
  'POST /v1/messages/retry': ({ world }) => ({ from: world.clock.now().toISOString() }),
  'POST /v1/opt-outs': () => ({ phone: OPTED_OUT_PHONE }),

  'POST /v1/endpoints': ({ receiverUrl }) => ({ url: receiverUrl }),
  'POST /v1/me/push-subscriptions': ({ receiverUrl }) =>
    subscriptionAt(`${receiverUrl}/${randomUUID()}`),
};

const waitForNextCode = ({ clock }) => clock.advance(MINUTE_MS / 2);
const waitOutTextLimits = ({ clock }) => clock.advance(5 * MINUTE_MS);

const PREPARATIONS = {
  'POST /v1/visits': waitForNextCode,
  'POST /v1/visits/batch': waitForNextCode,
  'POST /v1/verifications': waitOutTextLimits,
  'POST /v1/retailers/{ref}/authenticator/link': waitOutTextLimits,
  'POST /v1/users/{id}/erase': (world) => world.drain(),
};

/** What must happen before a call, lest a rule that is beside the point refuse it. */
export async function prepareFor(world, { name }) {
  await PREPARATIONS[name]?.(world);
}

/** A request that is right in itself: what fills each `{…}` of its path, and its body. */
export function exampleOf(scene, { name, path, method }) {
  const ids = {
    ...scene.ids,
    enrol: 'unknown',
    check: 'unknown',
    photos: PHOTO.sha256,
    ...(name === 'DELETE /v1/messages/{id}' && { messages: scene.scheduledMessageId }),
    ...(name === 'POST /v1/messages/{id}/retry' && { messages: scene.failedMessageId }),
  };

  return {
    params: Array.from(
      path.matchAll(/([\w-]+)\/\{/g),
      ([, kind]) => scene.spareIds[name]?.shift() ?? ids[kind],
    ),
    body: BODIES[name]?.(scene) ?? (method === 'POST' || method === 'PATCH' ? {} : undefined),
  };
}

export function fillPath(path: string, segments: string[]) {
  const remaining = [...segments];

  return path.replace(/\{\w+\}/g, () => remaining.shift());
}
