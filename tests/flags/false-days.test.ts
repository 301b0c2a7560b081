import { addMs, DAY_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { codesOf, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { at, drive, givenTrack, pointOf } from '../tracks/setup.ts';
import { givenRound, givenTeam, smsProof } from './setup.ts';

const each = (visits: unknown[], flags: string[]) => visits.map(() => flags);

test('fixes on two pins are flagged, but not on one, nor where the pins came from a phone', async () => {
  const { world, rep, storeAt, sync, flagsOf, read } = await givenTeam();
  const stores = [await storeAt(0), await storeAt(900)];
  const onPins = (day: string) =>
    stores.map((store, index) =>
      visitTo(world, store, { capturedAt: new Date(`${day}T0${5 + index}:00Z`), metersAway: 0 }),
    );

  const faked = onPins('2027-03-01');
  await sync(rep, faked[0]);
  expect(await flagsOf(faked[0])).toEqual([[]]);

  await sync(rep, faked[1]);
  expect(await flagsOf(...faked)).toEqual(each(faked, ['fix_on_pin']));
  expect((await read(faked[0])).flagReasons.fix_on_pin).toMatch(/^At 2 stores .* within 0.5 m/);

  for (const store of stores) {
    store.latitude += 0.0002;
    await succeeded(
      world.admin.patch(`/v1/retailers/${store.id}`, {
        latitude: store.latitude,
        longitude: store.longitude,
      }),
    );
  }

  const byWifi = onPins('2027-03-02');
  await sync(rep, ...byWifi);
  expect(await flagsOf(...byWifi)).toEqual(each(byWifi, []));
});

test('a route that leaps to two shops is flagged there, and one leap is not', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const stand = (time: string, meters: number) => drive(at(time), 19, 0, meters);
  const visits = [
    visitTo(world, await storeAt(4000), { capturedAt: at('09:30') }),
    visitTo(world, await storeAt(5200), { capturedAt: at('09:50') }),
  ];

  await givenTrack(rep, at('09:00'), [
    ...stand('09:00', 0),
    ...stand('09:20', 4000),
    ...stand('09:40', 5200),
  ]);
  await sync(rep, visits[0]);
  expect(await flagsOf(visits[0])).toEqual([[]]);

  await sync(rep, visits[1]);
  expect(await flagsOf(...visits)).toEqual(each(visits, ['route_leaps']));
});

test.each([
  ['30 in 20 minutes from one spot', 30, 40, 30, ['rushed_visits']],
  ['ten at one store in five minutes', 10, 31, 1, ['rushed_visits']],
  ['ten mall shops at seven minutes each, on one Wi-Fi position', 10, 420, 10, []],
])('%s', async (_name, count, gapSeconds, storeCount, flags) => {
  const { world, rep, storeAt, flagsOf } = await givenTeam();
  const stores = await Promise.all(Array.from({ length: storeCount }, () => storeAt(0)));
  const visits = Array.from({ length: count }, (_, index) =>
    visitTo(world, stores[index % storeCount], {
      capturedAt: addMs(at('09:00'), index * gapSeconds * SECOND_MS),
      metersAway: 21,
      location: { accuracyMeters: 30 },
    }),
  );

  await rep.post('/v1/visits/batch', { visits });
  await world.drain();

  expect(await flagsOf(...visits)).toEqual(each(visits, flags));
});

test('a visit made at 40 km/h is flagged once the points after it arrive, within a minute', async () => {
  const { world, rep, storeAt, sync, read } = await givenTeam();
  const now = world.clock.now();
  const track = await givenTrack(
    rep,
    at('09:00'),
    drive(addMs(now, -10 * MINUTE_MS), 10, 667, -6670),
  );
  const visit = visitTo(world, await storeAt(0));
  await sync(rep, visit);

  world.clock.advance(MINUTE_MS);
  await rep.post(`${track.path}/points`, { points: [pointOf(world.clock.now(), 667)] });
  world.clock.advance(45 * SECOND_MS);
  await world.drain();

  expect((await read(visit)).flagReasons).toEqual({
    driving_past:
      'The phone did not stop: it moved at 40 km/h through the 2 minutes around this visit.',
  });
});

test('two sign-ins on one route are flagged, and a manager who rides along is a joint visit', async () => {
  const team = await givenTeam();
  const { world, manager, rep, sync, read, flagsOf } = team;
  const { stores, play } = await givenRound(team);
  const second = await givenUser(world, 'rep');

  const [own, along] = [await play(rep), await play(manager)];

  expect(await flagsOf(...own, ...along)).toEqual(each([...own, ...along], []));
  expect((await read(own[0])).jointWith).toMatchObject([{ id: manager.id }]);
  expect((await read(along[0])).jointWith).toMatchObject([{ id: rep.id }]);

  const carried = await play(second, { lateSeconds: 35 });
  expect(await flagsOf(...own, ...carried)).toEqual(each([...own, ...carried], ['same_route']));

  const metOnce = visitTo(world, stores[0], {
    capturedAt: addMs(new Date(own[0].capturedAt), 2 * MINUTE_MS),
  });
  await sync(await givenUser(world, 'rep'), metOnce);
  expect(await flagsOf(metOnce)).toEqual([[]]);
});

test('a device that goes back and forth between people is flagged, and one handed on is not', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const other = await givenUser(world, 'rep');
  const visitAt = async (time: string) =>
    visitTo(world, await storeAt(0), { capturedAt: at(time), deviceId: 'one-phone' });
  const visits = [await visitAt('05:00'), await visitAt('08:00'), await visitAt('09:00')];

  await sync(rep, visits[0]);
  await sync(other, visits[1]);
  expect(await flagsOf(visits[0], visits[1])).toEqual([[], []]);

  await sync(rep, visits[2]);
  expect(await flagsOf(...visits)).toEqual(each(visits, ['shared_device']));
});

test('a code from before the store was enrolled is flagged, allowing for a slow clock', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const plain = await storeAt(0);
  const { otpauthUri } = await succeeded(
    world.admin.post(`/v1/retailers/${plain.id}/authenticator`),
  );
  const store = { ...plain, codeAt: codesOf(otpauthUri) };
  const now = world.clock.now();

  const visits = [DAY_MS, 4 * MINUTE_MS].map((ms) =>
    visitTo(world, store, { capturedAt: addMs(now, -ms) }),
  );
  await sync(rep, ...visits);

  expect(await flagsOf(...visits)).toEqual([['code_before_enrolment'], []]);
});

test('working hours go by the store’s clock, and an admin can switch the flag off', async () => {
  const { world, rep, storeAt, sync, read, flagsOf } = await givenTeam();
  const store = await storeAt(0);
  const [night, nextNight] = ['02-28', '03-01'].map((day) =>
    visitTo(world, store, { capturedAt: new Date(`2027-${day}T21:00Z`) }),
  );

  await sync(rep, night);
  expect((await read(night)).flagReasons).toEqual({
    outside_hours: 'It was 02:30 at the store, and working hours are 06:00 to 22:00.',
  });

  await succeeded(world.admin.patch('/v1/settings', { disabledFlags: ['outside_hours'] }));
  await sync(rep, nextNight);

  expect(await flagsOf(night, nextNight)).toEqual([['outside_hours'], []]);
  expect((await world.admin.patch('/v1/settings', { disabledFlags: ['no_code'] })).status).toBe(
    400,
  );
});

test('last week’s gaps flag the later day, whichever syncs first, and a real week does not', async () => {
  const team = await givenTeam();
  const { play } = await givenRound(team);

  const replayed = await play(team.rep, { daysAgo: 1, slipsSeconds: [3, -4, 8, 0, -6] });
  const original = await play(team.rep, { daysAgo: 8 });
  const honest = await play(team.rep, { slipsSeconds: [0, 200, -150, 130, -100] });

  expect(await team.flagsOf(...replayed)).toEqual(each(replayed, ['replayed_day']));
  expect(await team.flagsOf(...original, ...honest)).toEqual(each([...original, ...honest], []));
});

test('one accuracy on every point of a route is flagged', async () => {
  const team = await givenTeam();
  const visits = await (await givenRound(team)).play(team.rep, { accuracyMeters: 5 });

  expect(await team.flagsOf(...visits)).toEqual(each(visits, ['constant_accuracy']));
});

test('a code texted to a number that was just changed is flagged, for two days', async () => {
  const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
  const store = { ...(await storeAt(0)), phone: '+447700900990' };
  await succeeded(world.admin.patch(`/v1/retailers/${store.id}`, { phone: store.phone }));

  const visits = [];

  for (const waitMs of [10 * MINUTE_MS, 2 * DAY_MS]) {
    world.clock.advance(waitMs);
    visits.push(visitTo(world, store, { proof: await smsProof(world, rep, store) }));
    await sync(rep, visits.at(-1));
  }

  expect(await flagsOf(...visits)).toEqual([['phone_recently_changed'], []]);
});

test('one number on 12 stores is flagged until a manager vouches for it, and on three is not', async () => {
  const { world, manager, rep, storeAt, sync, read, flagsOf } = await givenTeam();
  const addStores = (count: number) =>
    Promise.all(Array.from({ length: count }, () => storeAt(0, { phone: '+447700900991' })));

  async function textedVisit(person, store) {
    world.clock.advance(6 * MINUTE_MS);
    const visit = visitTo(world, store, { proof: await smsProof(world, person, store) });
    await sync(person, visit);

    return visit;
  }

  const [first, second, third] = await addStores(3);
  const ofThree = await textedVisit(rep, first);
  await addStores(9);
  const ofTwelve = await textedVisit(rep, second);

  expect(await flagsOf(ofThree, ofTwelve)).toEqual([[], ['shared_phone']]);

  const path = `/v1/retailers/${first.id}/phone`;
  expect((await manager.post(`${path}/vouch`)).body).toMatchObject({
    stores: 12,
    vouch: { by: manager.email },
  });

  expect(await read(ofTwelve)).toMatchObject({ flags: [], review: { status: 'none' } });
  expect(await flagsOf(await textedVisit(rep, third), await textedVisit(manager, first))).toEqual([
    [],
    ['shared_phone'],
  ]);

  await succeeded(manager.delete(`${path}/vouch`));
  expect((await manager.get(path)).body.vouch).toBeNull();
});
