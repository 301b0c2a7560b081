import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { codesOf, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { expect, test } from 'vitest';
import { at, drive, givenTrack } from '../tracks/setup.ts';
import { givenTeam, smsProof } from './setup.ts';

test.each([
  [0, 1, 2],
  [2, 1, 0],
  [1, 2, 0],
])('impossible travel flags both ends when visits sync as %i, %i, %i', async (...order) => {
  const { world, rep, storeAt, sync, read, flagsOf } = await givenTeam();
  const [near, far] = [await storeAt(0), await storeAt(90_000, { name: 'Far Mart' })];
  const visits = [
    visitTo(world, near, { capturedAt: at('08:00') }),
    visitTo(world, near, { capturedAt: at('10:00') }),
    visitTo(world, far, { capturedAt: at('10:10') }),
  ];

  await sync(rep, ...order.map((index) => visits[index]!));

  expect(await flagsOf(...visits)).toEqual([[], ['impossible_travel'], ['impossible_travel']]);
  expect((await read(visits[1]!)).flagReasons.impossible_travel).toBe(
    'The same person logged a visit 90 km away, at Far Mart, 10 minutes later.',
  );
});

test('two visits at one instant do not hide an impossible one before them', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const far = visitTo(world, await storeAt(90_000), { capturedAt: at('09:59') });
  const pair = [await storeAt(0), await storeAt(30)].map((store) =>
    visitTo(world, store, { capturedAt: at('10:00') }),
  );

  await sync(rep, far);
  await rep.post('/v1/visits/batch', { visits: pair });
  await world.drain();

  expect(await flagsOf(far)).toEqual([['impossible_travel']]);
});

test('a satellite fix that comes back on another day is flagged, and a Wi-Fi position is not', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const [outdoors, indoors] = [await storeAt(0), await storeAt(20)];
  const visitsOn = (day: string) => [
    visitTo(world, outdoors, {
      capturedAt: new Date(`${day}T10:00Z`),
      metersAway: 7,
      location: { accuracyMeters: 4 },
    }),
    visitTo(world, indoors, {
      capturedAt: new Date(`${day}T10:20Z`),
      metersAway: 7,
      location: { accuracyMeters: 20 },
    }),
  ];
  const [earlier, later] = [visitsOn('2027-02-25'), visitsOn('2027-03-02')];

  await sync(rep, ...later, ...earlier);

  expect(await flagsOf(...earlier, ...later)).toEqual([[], [], ['repeated_coordinates'], []]);
});

test.each(['track', 'visit'])(
  'off_route and the link are found when the %s comes first',
  async (first) => {
    const { world, rep, storeAt, sync, read } = await givenTeam();
    const visit = visitTo(world, await storeAt(0), { capturedAt: at('10:00') });

    if (first === 'visit') await sync(rep, visit);
    const track = await givenTrack(rep, at('09:00'));
    await world.drain();
    await rep.post(`${track.path}/points`, { points: drive(at('09:50'), 20, 0, 6000) });
    await world.drain();
    if (first === 'track') await sync(rep, visit);

    expect(await read(visit)).toMatchObject({
      trackId: track.id,
      flagReasons: { off_route: expect.stringContaining('6.0 km away') },
      review: { status: 'pending' },
    });
  },
);

test('a visit joins the track of its capture, by the rep’s own calendar', async () => {
  const { world, storeAt, sync, read } = await givenTeam();
  const rep = await givenUser(world, 'rep', { timeZone: 'America/Los_Angeles' });
  const store = await storeAt(0);
  const lateEvening = visitTo(world, store, { capturedAt: at('07:59') });
  const nextDay = visitTo(world, store, { capturedAt: at('08:00') });

  await sync(rep, lateEvening, nextDay);
  const track = await givenTrack(rep, new Date('2027-03-01T17:00Z'));
  await world.drain();

  expect((await read(lateEvening)).trackId).toBe(track.id);
  expect(await read(nextDay)).toMatchObject({ trackId: null, flags: [] });
});

test('one authenticator code in two people’s visits flags both, and the next code does not', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const store = await storeAt(0);
  const [first, second, third] = ['10:00:01', '10:00:20', '10:00:31'].map((time) =>
    visitTo(world, store, { capturedAt: at(time) }),
  );

  await sync(rep, first!);
  await sync(await givenUser(world, 'rep'), second!);
  await sync(await givenUser(world, 'rep'), third!);

  expect(await flagsOf(first!, second!, third!)).toEqual([['shared_code'], ['shared_code'], []]);
});

test('a store’s phone is a user’s, or that of its own rep or manager', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  await givenUser(world, 'rep', { phone: '+44 7700 900901' });
  const stores = [
    await storeAt(0, { phone: '+447700900901' }),
    await storeAt(20, { phone: '+447700900902', repPhone: '+447700900902' }),
    await storeAt(40, { phone: '+447700900903', managerPhone: '+447700900903' }),
    await storeAt(60, { phone: undefined }),
  ];
  const visits = stores.map((store) => visitTo(world, store));

  await sync(rep, ...visits);

  const staff = ['store_phone_is_staff'];
  expect(await flagsOf(...visits)).toEqual([staff, staff, staff, []]);
});

test('a moved pin or fence casts doubt for a week, where the old one would have refused the fix', async () => {
  const { world, rep, storeAt, sync, read, flagsOf } = await givenTeam();
  const [moved, widened] = [await storeAt(0), await storeAt(20)];
  const earlier = visitTo(world, moved, { capturedAt: at('09:00') });
  const resent = visitTo(world, widened, { capturedAt: at('10:00'), metersAway: 400 });
  await sync(rep, earlier);
  expect((await rep.post('/v1/visits', resent)).status).toBe(422);

  world.clock.advance(MINUTE_MS);
  await world.admin.patch(`/v1/retailers/${moved.id}`, pointAt(moved, 100));
  const there = { ...moved, ...pointAt(moved, 100) };
  await world.admin.patch(`/v1/retailers/${widened.id}`, {
    geofence: { circle: { radiusMeters: 500 } },
  });
  await sync(rep, resent);

  world.clock.advance(6 * DAY_MS);
  const within = visitTo(world, there, { metersAway: 150 });
  world.clock.advance(10 * MINUTE_MS);
  const insideBoth = visitTo(world, there);
  world.clock.advance(2 * DAY_MS);
  const after = visitTo(world, there, { metersAway: 160 });
  await sync(rep, within, insideBoth, after);

  expect(await flagsOf(earlier, insideBoth, after)).toEqual([[], [], []]);
  expect([(await read(resent)).flagReasons, (await read(within)).flagReasons]).toEqual([
    { pin_recently_moved: expect.stringContaining("The store's fence was changed 6 hours later.") },
    { pin_recently_moved: expect.stringContaining("The store's pin was changed 6 days earlier.") },
  ]);
});

test('whoever enrolled an authenticator is flagged for using it, and nobody else', async () => {
  const { world, manager, rep, storeAt, sync, flagsOf } = await givenTeam();
  const store = await storeAt(0);
  const { otpauthUri } = (await manager.post(`/v1/retailers/${store.id}/authenticator`)).body;
  const [own, others] = [1, 2].map(() => {
    world.clock.advance(MINUTE_MS);

    return visitTo(world, { ...store, codeAt: codesOf(otpauthUri) });
  });

  await sync(manager, own!);
  await sync(rep, others!);

  expect(await flagsOf(own!, others!)).toEqual([['self_enrolled'], []]);
});

test('whoever set a store’s phone is flagged for a code sent to it', async () => {
  const { world, manager, storeAt, sync, flagsOf } = await givenTeam();
  const store = { ...(await storeAt(0)), phone: '+447700900904' };
  await manager.patch(`/v1/retailers/${store.id}`, { phone: store.phone });

  const bySms = visitTo(world, store, { proof: await smsProof(world, manager, store) });
  await sync(manager, bySms);
  world.clock.advance(MINUTE_MS);
  const byAuthenticator = visitTo(world, store);
  await sync(manager, byAuthenticator);

  expect(await flagsOf(bySms, byAuthenticator)).toEqual([
    ['phone_recently_changed', 'self_enrolled'],
    [],
  ]);
});
