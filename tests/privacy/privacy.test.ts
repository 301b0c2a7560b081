import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import { givenStore, givenUser, type Person, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { lastCodeTo } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { MANAGER, playSampleDay, PRODUCTS, REP } from '../ops/sample-day.ts';
import { storedRows, verdictOn } from '../ops/stored.ts';
import { drive, givenTrack } from '../tracks/setup.ts';
import { publish } from '../webhooks/setup.ts';

function erase(world: World, { id, email }: Pick<Person, 'id' | 'email'>) {
  return world.admin.post(`/v1/users/${id}/erase`, { confirmEmail: email });
}

async function tablesHolding(world: World, traces: string[]) {
  const stored = await storedRows(world.deps.pool);

  return Object.keys(stored).filter((table) =>
    traces.some((trace) => stored[table]!.join().includes(trace)),
  );
}

test('an export holds what is known of one person, and nothing of their colleagues', async () => {
  const world = await startWorld();
  const { rep, manager, colleague, visit } = await playSampleDay(world);

  const { body, text } = await world.admin.get(`/v1/users/${rep.id}/export`);

  expect(body).toMatchObject({
    user: REP,
    visits: [{ id: visit.id, latitude: visit.location.latitude, productsRequired: PRODUCTS }],
    attempts: [{ refusalCode: 'outside_geofence' }],
    notifications: [{ text: expect.stringContaining('Road closed') }, { visitId: visit.id }],
    messages: [{ kind: 'reminder' }],
    replies: [{ text: 'On my way' }],
    tracks: [{ points: { length: 11 } }],
  });
  expect(text).not.toContain(colleague.email);
  expect((await world.admin.get(`/v1/users/${manager.id}/export`)).body).toMatchObject({
    reviews: [{ visitId: visit.id, reviewNote: 'Rang the shop' }],
    tracks: [],
  });
});

test('an erased rep is in no table, and the log still verifies', async () => {
  const world = await startWorld();
  const { rep, visit, track } = await playSampleDay(world);
  const traces = [
    ...Object.values(REP),
    'Tea',
    'On my way',
    String(visit.location.latitude),
    track.id,
  ];
  expect((await tablesHolding(world, traces)).length).toBeGreaterThan(10);

  const { body } = await erase(world, rep);

  expect(body).toMatchObject({ userId: rep.id, evidenceRecords: 3 });
  expect(await tablesHolding(world, traces)).toEqual([]);
  expect((await rep.get('/v1/me')).status).toBe(401);
  expect((await world.admin.get(`/v1/visits/${visit.id}`)).body).toMatchObject({
    repEmail: body.alias,
    orderPlaced: false,
  });
  expect(await verdictOn(world)).toMatchObject({
    isIntact: true,
    tally: { recheckedVisits: 1, erasedVisits: 1, reviews: 1, erasures: 1 },
  });
});

test('an erased manager is in no table, and the visits that they reviewed are still rechecked', async () => {
  const world = await startWorld();
  const { manager, visit } = await playSampleDay(world);
  await succeeded(
    manager.post(`/v1/visits/${visit.id}/review`, {
      decision: 'rejected',
      note: 'Second thoughts',
    }),
  );

  await succeeded(erase(world, manager));
  await world.drain();

  const traces = [...Object.values(MANAGER), 'Rang the shop', 'Road closed', 'Second thoughts'];
  expect(await tablesHolding(world, traces)).toEqual([]);
  expect(await verdictOn(world)).toMatchObject({ tally: { recheckedVisits: 2, reviews: 2 } });
});

test('erasure wants the right email and processed visits, and reaches a former address', async () => {
  const world = await startWorld();
  const [rep, admin] = [await givenUser(world, 'rep'), await givenUser(world, 'admin')];
  const store = await givenStore(world, { repEmail: rep.email });
  await succeeded(rep.post('/v1/visits', visitTo(world, store)));

  expect((await erase(world, { ...rep, email: admin.email })).body.code).toBe('email_mismatch');
  expect((await erase(world, rep)).body.code).toBe('visits_unsettled');
  expect(
    (await admin.post(`/v1/users/${admin.id}/erase`, { confirmEmail: admin.email })).body.code,
  ).toBe('self_lockout');

  await world.drain();
  await succeeded(world.admin.patch(`/v1/users/${rep.id}`, { email: 'renamed@example.com' }));
  await succeeded(erase(world, { ...rep, email: 'Renamed@Example.com' }));

  expect(await tablesHolding(world, [rep.email, 'renamed@'])).toEqual([]);
});

test('retention removes points, codes and texts once they are old, and nothing else', async () => {
  const world = await startWorld();
  const { rep, erp, track } = await playSampleDay(world);
  const { distanceMeters } = (await rep.get(track.path)).body;
  await world.admin.patch(erp.path, { enabled: false });
  await publish(world);

  world.clock.advance(88 * DAY_MS);
  await givenTrack(rep, world.clock.now(), drive(world.clock.now(), 0));
  await world.drain();
  const before = await storedRows(world.deps.pool);
  await world.runJob(retentionJob, {});

  expect(await storedRows(world.deps.pool)).toEqual(before);

  world.clock.advance(3 * DAY_MS);
  await world.runJob(retentionJob, {});

  const texts = (await world.admin.get('/v1/messages')).body.data.filter(
    ({ text }: { text: unknown }) => text,
  );

  expect(texts).toMatchObject([{ status: 'scheduled' }]);
  expect(await tablesHolding(world, ['On my way'])).toEqual([]);
  expect(await storedRows(world.deps.pool)).toMatchObject({
    track_points: [],
    route_packs: { length: 1 },
    verifications: [],
    notifications: [],
    visits: before['visits'],
  });
  expect(new Set((await erp.deliveries()).map(({ status }: { status: string }) => status))).toEqual(
    new Set(['pending']),
  );
  expect((await rep.get(track.path)).body.distanceMeters).toBe(distanceMeters);
  expect(await verdictOn(world)).toMatchObject({ tally: { recheckedVisits: 2 } });
});

test('a short retention keeps the code of a visit that may still sync', async () => {
  const world = await startWorld();
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  await succeeded(world.admin.patch('/v1/settings', { retentionDays: 1 }));
  const { id } = (await rep.post('/v1/verifications', { retailerId: store.id })).body;
  await world.drain();
  const visit = visitTo(world, store, {
    proof: { type: 'sms', verificationId: id, code: lastCodeTo(world, store.phone!) },
  });

  world.clock.advance(7 * DAY_MS);
  await world.runJob(retentionJob, {});

  expect((await rep.post('/v1/visits', visit)).status).toBe(201);
});
