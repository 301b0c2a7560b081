import { visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { verdictOn } from '../ops/stored.ts';
import { at, drive, givenTrack } from '../tracks/setup.ts';
import { givenRound, givenTeam } from './setup.ts';

/** A visit that the first points to arrive put 6 km from the rep. */
async function givenOffRoute(beforePoints = async (_team, _visit) => {}) {
  const team = await givenTeam();
  const visit = visitTo(team.world, await team.storeAt(0), { capturedAt: at('10:00') });

  await team.sync(team.rep, visit);
  await beforePoints(team, visit);

  const track = await givenTrack(team.rep, at('09:00'), drive(at('10:01'), 2, 0, 6000));
  await team.world.drain();

  async function sendTruePoints() {
    await team.rep.post(`${track.path}/points`, { points: drive(at('09:50'), 10, 0, 10) });
    await team.world.drain();
  }

  return { ...team, visit, track, sendTruePoints };
}

test('a flag that later points disprove is withdrawn, with its history and its evidence', async () => {
  const { world, rep, visit, read, sendTruePoints } = await givenOffRoute();
  expect(await read(visit)).toMatchObject({ flags: ['off_route'], review: { status: 'pending' } });

  await sendTruePoints();

  const changes = [
    { flag: 'off_route', change: 'raised' },
    { flag: 'off_route', change: 'withdrawn' },
  ];
  const log = (await world.admin.get('/v1/evidence/export')).text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  expect(await read(visit)).toMatchObject({
    flags: [],
    review: { status: 'none' },
    flagHistory: changes,
  });
  expect((await read(visit)).flagHistory[1].detail).toContain('6.0 km away');
  expect((await rep.get(`/v1/visits/${visit.id}`)).body.flagHistory).toEqual([]);
  expect(log.filter(({ kind }) => kind === 'flag').map(({ facts }) => facts)).toMatchObject(
    changes,
  );
  expect(await verdictOn(world)).toMatchObject({ isIntact: true });
});

test('a late flag reopens an approval, and its withdrawal restores it', async () => {
  const { visit, read, sendTruePoints } = await givenOffRoute(({ manager }, { id }) =>
    succeeded(manager.post(`/v1/visits/${id}/review`, { decision: 'approved' })),
  );
  expect((await read(visit)).review.status).toBe('pending');

  await sendTruePoints();
  expect((await read(visit)).review.status).toBe('approved');
});

test('cutting the route short withdraws nothing', async () => {
  const { world, rep, visit, track, flagsOf } = await givenOffRoute();

  await succeeded(rep.post(`${track.path}/end`, { endedAt: at('09:10') }));
  await world.drain();

  expect(await flagsOf(visit)).toEqual([['off_route']]);
});

test('a day gets the same flags in whatever order its visits and points arrive', async () => {
  const team = await givenTeam();
  const { world } = team;
  let daysAgo = 0;

  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 9 }),
      async (order) => {
        // New stores each time, so that no day is a replay of another.
        const { startedAt, visits, points } = (await givenRound(team)).plan({
          daysAgo: (daysAgo += 1),
          accuracyMeters: 5,
        });
        const track = await givenTrack(team.rep, startedAt);

        // Only the last quarter shows that the accuracy varies.
        points.at(-1).accuracyMeters = 9;
        for (const visit of visits.slice(0, 2)) Object.assign(visit.location, visit.pin);

        const quarter = Math.ceil(points.length / 4);
        const arrivals = [
          ...visits.map((visit) => ['/v1/visits', visit]),
          ...[0, 1, 2, 3].map((part) => [
            `${track.path}/points`,
            { points: points.slice(part * quarter, (part + 1) * quarter) },
          ]),
        ];

        for (const index of order) {
          await succeeded(team.rep.post(...arrivals[index]));
          await world.drain();
        }

        expect(await team.flagsOf(...visits)).toEqual([['fix_on_pin'], ['fix_on_pin'], [], [], []]);
      },
    ),
    { numRuns: 4, endOnFailure: true },
  );
});
