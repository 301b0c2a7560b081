import { addMs, DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { expect, test } from 'vitest';
import { at, drive, givenTrack, pointOf } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';
import { givenTeam, smsProof } from './setup.ts';

/** Twenty minutes at a counter, with the phone's position wandering by 15 m. */
function linger(from: Date, metersNorth: number) {
  return Array.from({ length: 120 }, (_, index) =>
    pointOf(addMs(from, index * 10_000), metersNorth + 15 * Math.sin(index * 2.4)),
  );
}

test('an honest day without signal syncs a week later, in any order, and raises no flag', async () => {
  const { world, manager, rep, storeAt } = await givenTeam();
  const endpoint = await givenEndpoint(world);

  // Four stores 5 km apart: ten minutes on the road, then twenty inside.
  const stores = await Promise.all([5000, 10_000, 15_000, 20_000].map((meters) => storeAt(meters)));
  const departures = stores.map((_, leg) => addMs(at('04:00'), leg * 30 * MINUTE_MS));
  const points = departures.flatMap((departure, leg) => [
    ...drive(departure, 9, 500, leg * 5000),
    ...linger(addMs(departure, 10 * MINUTE_MS), (leg + 1) * 5000),
  ]);
  const visits = stores.map((store, leg) =>
    visitTo(world, store, {
      capturedAt: addMs(departures[leg]!, 20 * MINUTE_MS),
      ...(leg === 2 && {
        orderPlaced: false,
        productsRequired: 'Tea',
        nextVisitDate: '2027-03-05',
      }),
    }),
  );
  const towerJump = pointOf(addMs(new Date(visits[1]!.capturedAt), 1000), 25_000);

  world.clock.advance(7 * DAY_MS);
  const sync = async (...indexes: number[]) => {
    const batch = indexes.map((index) => ({ ...visits[index], sentAt: world.clock.now() }));
    const { results } = (await rep.post('/v1/visits/batch', { visits: batch })).body;
    await world.drain();

    return results.map((result) => result.status);
  };

  expect(await sync(3, 1)).toEqual([201, 201]);
  const track = await givenTrack(rep, at('04:00'), [towerJump, ...points.slice(300)]);
  await world.drain();
  await rep.post(`${track.path}/points`, { points: points.slice(0, 350) });
  expect(await sync(2, 1, 0, 3)).toEqual([201, 200, 201, 200]);
  await rep.post(`${track.path}/end`, { endedAt: at('06:00') });
  world.clock.advance(DAY_MS);
  await world.drain();

  const stored = (await manager.get('/v1/visits')).body.data;
  expect(stored).toMatchObject(
    visits.map(() => ({ flags: [], review: { status: 'none' }, trackId: track.id })),
  );

  const day = (await manager.get(track.path)).body;
  expect(day.visits.map((visit) => visit.visitId)).toEqual(visits.map((visit) => visit.id));
  expect(day.stops).toHaveLength(4);
  expect(day.distanceMeters).toBeCloseTo(20_000, -2);
  expect(day.rawDistanceMeters).toBeGreaterThan(55_000);

  expect((await rep.get('/v1/notifications')).body.data).toMatchObject([
    { visitId: visits[2]!.id },
  ]);
  expect(
    endpoint
      .received()
      .map((event) => event.type)
      .sort(),
  ).toEqual(['track.ended', ...visits.map(() => 'visit.created')]);

  const report = await manager.get('/v1/reports/activity?from=2027-03-02&to=2027-03-02');
  expect(report.body.data).toMatchObject([
    {
      group: rep.email,
      visits: 4,
      orderRate: 0.75,
      flagged: 0,
      distanceMeters: expect.closeTo(20_000, -2),
    },
  ]);
});

test('a cheat’s day gets the right flag for each trick, and none for its one true visit', async () => {
  const { world, manager, rep, storeAt, sync, read, flagsOf } = await givenTeam();
  const friend = await givenUser(world, 'rep', { managerEmail: manager.email });
  await world.admin.patch(`/v1/users/${rep.id}`, { phone: '+447700900905' });
  await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });

  const corner = await storeAt(0);
  const acrossTown = await storeAt(12_000);
  const nextCity = await storeAt(140_000);
  const friends = await storeAt(3000);
  const ownPhone = await storeAt(2000, { phone: '+447700900905' });
  const dragged = await storeAt(9000);

  // One real visit, then the morning at home with the tracker left on.
  const real = visitTo(world, corner, { capturedAt: at('03:30'), metersAway: 9 });
  await givenTrack(rep, at('03:00'), [
    ...linger(at('03:20'), 0),
    ...drive(at('04:00'), 90, 0, 1000),
  ]);
  const fromSofa = visitTo(world, acrossTown, { capturedAt: at('04:45') });

  // Then the tracker is off.
  const replayed = visitTo(world, corner, { capturedAt: at('07:00'), metersAway: 9 });
  const teleported = visitTo(world, nextCity, { capturedAt: at('07:15') });
  const passedOn = visitTo(world, friends, { capturedAt: at('10:00') });
  const friendsOwn = visitTo(world, friends, { capturedAt: at('10:00') });
  const shutters = {
    proof: null,
    shopOpen: false,
    orderPlaced: false,
    nextVisitDate: '2027-03-09',
  };
  const saidClosed = visitTo(world, corner, {
    capturedAt: at('11:00'),
    metersAway: 30,
    ...shutters,
  });

  const home = pointAt(corner, 1000);
  await manager.patch(`/v1/retailers/${dragged.id}`, home);
  const pinAtHome = visitTo(world, { ...dragged, ...home }, { capturedAt: at('12:00') });

  const tomorrow = addMs(at('13:00'), DAY_MS);
  const clockAhead = visitTo(world, friends, {
    capturedAt: tomorrow,
    sentAt: addMs(world.clock.now(), DAY_MS).toISOString(),
    proof: { type: 'authenticator', code: friends.codeAt(at('13:00')) },
  });
  const textedSelf = visitTo(world, ownPhone, { proof: await smsProof(world, rep, ownPhone) });

  await sync(friend, friendsOwn);
  await sync(rep, teleported, textedSelf, fromSofa, passedOn);
  await rep.post('/v1/visits/batch', { visits: [pinAtHome, replayed, clockAhead, saidClosed] });
  await sync(rep, real);

  const expected = new Map([
    [real, []],
    [fromSofa, ['off_route']],
    [replayed, ['impossible_travel']],
    [teleported, ['impossible_travel']],
    [passedOn, ['shared_code']],
    [friendsOwn, ['shared_code']],
    [saidClosed, ['no_code']],
    [pinAtHome, ['pin_recently_moved']],
    [clockAhead, ['clock_skew']],
    [textedSelf, ['store_phone_is_staff']],
  ]);
  expect(await flagsOf(...expected.keys())).toEqual([...expected.values()]);

  const queue = (await manager.get('/v1/visits?review=pending')).body.data;
  expect(queue).toHaveLength(expected.size - 1);
  expect((await read(real)).review.status).toBe('none');

  for (const { flags, flagReasons } of queue) {
    for (const flag of flags) expect(flagReasons[flag]).toMatch(/^[A-Z].* .*\.$/);
  }
});
