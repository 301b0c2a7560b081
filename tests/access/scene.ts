import { createECDH, hash, randomBytes } from 'node:crypto';
import { drawShopfront } from '@fieldproof/cli/demo/shopfront';
import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { deliver, givenMessage, lastCodeTo, messageOf } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import type { World } from '@fieldproof/testkit/world';
import { drive, givenTrack } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';
import { operationsOf } from './operations.ts';

export const STORE_PHONE = '+447700900801';
export const AUTHOR_PHONE = '+447700900802';
export const OPTED_OUT_PHONE = '+447700900803';
export const PRODUCTS = 'Oolong for the author';

const jpeg = await drawShopfront(1);
export const PHOTO = { jpeg, sha256: hash('sha256', jpeg) };

const ENDPOINT_HEADER = 'a-key-of-the-other-system';

export function subscriptionAt(endpoint: string) {
  const p256dh = createECDH('prime256v1').generateKeys('base64url');

  return { endpoint, keys: { p256dh, auth: randomBytes(16).toString('base64url') } };
}

export function closureOf({ id, latitude, longitude }) {
  return {
    id: crypto.randomUUID(),
    kind: 'closed',
    retailerId: id,
    location: { latitude, longitude },
  };
}

export const leaveOf = ({ id }) => ({
  repId: id,
  from: '2027-05-03',
  to: '2027-05-04',
  reason: 'Leave',
});

async function givenPeople(world: World, authorRole) {
  const manager = await givenUser(world, 'manager');
  const team = { managerEmail: manager.email, zone: 'South', region: 'Coast' };

  return {
    author: await givenUser(world, authorRole, { ...team, phone: AUTHOR_PHONE }),
    peer: await givenUser(world, 'rep', team),
    manager,
    outsider: await givenUser(world, 'manager'),
    support: await givenUser(world, 'support'),
    admin: await givenUser(world, 'admin'),
  };
}

/** A route, a refused attempt, a visit whose reminder is due, and a code that is still live. */
async function givenDay(world: World, author, store) {
  const now = world.clock.now();
  const startedAt = new Date(now.getTime() - 30 * MINUTE_MS);
  const track = await givenTrack(author, startedAt, drive(startedAt, 20, 5));

  await author.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));

  const visit = await succeeded(
    author.post(
      '/v1/visits',
      visitTo(world, store, {
        capturedAt: new Date(now.getTime() - 2 * DAY_MS),
        orderPlaced: false,
        productsRequired: PRODUCTS,
        photos: [{ sha256: PHOTO.sha256 }],
        nextVisitDate: '2027-03-01',
      }),
    ),
  );

  await succeeded(
    author.send('PUT', `/v1/photos/${PHOTO.sha256}`, jpeg, { 'content-type': 'image/jpeg' }),
  );

  const verification = await succeeded(author.post('/v1/verifications', { retailerId: store.id }));
  await world.drain();

  await until(
    'the code to be delivered',
    async () => (await messageOf(world, verification.messageId)).status === 'delivered',
  );

  return { track, visit, verification };
}

/** An organisation with a record of every kind. Its only outside address is a loopback receiver. */
export async function givenScene(world: World, authorRole = 'rep') {
  const people = await givenPeople(world, authorRole);
  const { author, manager, outsider, admin } = people;
  const post = (path, body) => succeeded(admin.post(path, body));
  const makeSeveral = (path, body) =>
    Promise.all(Array.from({ length: 8 }, async () => (await post(path, body)).id));
  const firstOf = async (path, reader = admin) => (await succeeded(reader.get(path))).data[0].id;

  const region = await post('/v1/regions', {
    zone: 'North',
    region: 'Hills',
    regionalManagerEmail: outsider.email,
  });

  const store = await givenStore(world, {
    phone: STORE_PHONE,
    managerEmail: manager.email,
    zone: 'South',
    region: 'Coast',
    territory: 'Harbour',
    postalCode: '560102',
  });

  const rule = await post('/v1/plan-rules', {
    repId: author.id,
    retailerIds: [store.id],
    date: '2027-03-02',
  });
  const { otpauthUri } = await post(`/v1/retailers/${(await givenStore(world)).id}/authenticator`);
  const endpoint = await givenEndpoint(world, { headers: { 'x-api-key': ENDPOINT_HEADER } });
  const subscription = subscriptionAt(`${endpoint.url}/browser`);
  const subscribed = await succeeded(author.post('/v1/me/push-subscriptions', subscription));
  const tracker = (await succeeded(author.post('/v1/me/tracker'))).url.split('/').at(-1);
  const spareToken = await post(`/v1/users/${author.id}/tokens`);
  const link = (await post(`/v1/users/${author.id}/sign-in-links`)).url.split('#')[1];

  world.sandbox.setFault('infobip', 'reject', 1);
  const failedMessageId = await givenMessage(world);
  await world.drain();

  // With the author's own refusal, this makes the store's pin look wrong.
  const colleague = await givenUser(world, 'rep', { managerEmail: manager.email });
  await colleague.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));

  const { track, visit, verification } = await givenDay(world, author, store);
  const smsCode = lastCodeTo(world, STORE_PHONE);

  await post(`/v1/retailers/${store.id}/authenticator/link`);
  await deliver(world, await world.sandbox.replyOf('infobip', OPTED_OUT_PHONE, 'STOP'));
  await world.drain();

  const enrolment = /\/enrol\/([\w.-]*[\w-])/.exec(
    world.sandbox.textsTo(STORE_PHONE).at(-1).text,
  )[1];

  return {
    world,
    operations: operationsOf((await world.stranger.get('/openapi.json')).body),
    people,
    store,
    receiverUrl: endpoint.url,

    /** By the segment of a path that comes before the id. */
    ids: {
      users: author.id,
      tokens: spareToken.id,
      regions: region.id,
      'plan-rules': rule.id,
      'days-off': (await post('/v1/days-off', leaveOf(author))).id,
      retailers: store.id,
      imports: (await post('/v1/retailers/import', 'name,lat,lon\nKiosk,12.9,77.6\nNowhere,,')).id,
      verifications: verification.id,
      messages: verification.messageId,
      'opt-outs': OPTED_OUT_PHONE,
      proposals: (await succeeded(author.post('/v1/proposals', closureOf(store)))).id,
      visits: visit.id,
      days: visit.localDate,
      attempts: await firstOf('/v1/attempts', author),
      notifications: await firstOf('/v1/notifications', author),
      'push-subscriptions': subscribed.id,
      tracks: track.id,
      trackers: tracker,
      endpoints: endpoint.id,
      deliveries: await firstOf(`/v1/deliveries?visitId=${visit.id}`),
    },

    /** Both a manager and an admin may delete these, so each call is given its own. */
    spareIds: {
      'DELETE /v1/plan-rules/{id}': await makeSeveral('/v1/plan-rules', {
        repId: author.id,
        retailerIds: [store.id],
        date: '2027-04-02',
      }),
      'DELETE /v1/days-off/{id}': await makeSeveral('/v1/days-off', leaveOf(author)),
    },
    failedMessageId,
    scheduledMessageId: await givenMessage(world, { sendAt: '2027-04-01T09:00:00Z' }),

    /** Each was shown once at most, and never will be again. */
    secrets: {
      ...Object.fromEntries(Object.entries(people).map(([name, { token }]) => [name, token])),
      smsCode,
      link,
      tracker,
      enrolment,
      authenticator: new URL(otpauthUri).searchParams.get('secret'),
      endpoint: endpoint.secret,
      endpointHeader: ENDPOINT_HEADER,
      browser: subscription.keys.auth,
      reportToken: world.deps.sms.deliveryReportToken,
      ...Object.fromEntries(
        Object.entries(world.env).filter(([name]) => /(SECRET|TOKEN|INFOBIP_API_KEY)$/.test(name)),
      ),
    },
  };
}
