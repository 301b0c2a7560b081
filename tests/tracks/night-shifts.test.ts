import { HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { at, givenTrack, pointOf } from './setup.ts';

const NIGHTS = { start: '20:00', end: '04:00' };

/** So many hours after 20:00 on the first day. */
const hour = (hours: number) => new Date(at('20:00').getTime() + hours * HOUR_MS);

/** 16 km from 20:00 to 04:00. */
const shift = Array.from({ length: 17 }, (_, index) => pointOf(hour(index / 2), index * 1000));

async function givenNightRep(workingHours?: object) {
  const world = await startWorld({ now: hour(30).toISOString() });
  await succeeded(world.admin.patch('/v1/settings', { workingHours }));
  const rep = await givenUser(world, 'rep');
  const trackerPath = new URL((await rep.post('/v1/me/tracker')).body.url).pathname;

  async function report(points: typeof shift) {
    for (const { latitude: lat, longitude: lon, recordedAt } of points) {
      await world.stranger.post(trackerPath, { lat, lon, timestamp: recordedAt });
    }
  }

  async function days() {
    world.clock.advance(HOUR_MS + MINUTE_MS);
    await world.drain();

    return (await rep.get('/v1/tracks')).body.data.toReversed();
  }

  return { world, rep, report, days };
}

const BOTH_HALVES = [
  {
    date: '2027-03-02',
    pointCount: 8,
    distanceMeters: expect.closeTo(7000, 0),
    carriedOver: false,
  },
  { date: '2027-03-03', pointCount: 9, distanceMeters: expect.closeTo(9000, 0), carriedOver: true },
];

test.each([
  [undefined, ['points', 'end']],
  [undefined, ['end', 'points']],
  [NIGHTS, ['points', 'end']],
])('with the hours %j, a shift sent as %j carries on past midnight', async (hours, order) => {
  const { rep, days } = await givenNightRep(hours);
  const { path } = await givenTrack(rep, hour(0));
  const bodies = { points: { points: shift }, end: { endedAt: hour(8) } };

  for (const step of order) await succeeded(rep.post(`${path}/${step}`, bodies[step]));

  expect(await days()).toMatchObject([
    BOTH_HALVES[0],
    { ...BOTH_HALVES[1], endedAt: hour(8).toISOString() },
  ]);
});

test('a night that is synced after the next has begun is kept, and does not end that one', async () => {
  const { rep, days } = await givenNightRep();
  await givenTrack(rep, hour(24), [pointOf(hour(24), 16_000)]);

  const { path } = await givenTrack(rep, hour(0), shift);
  await rep.post(`${path}/end`, { endedAt: hour(8) });

  expect(await days()).toMatchObject([BOTH_HALVES[0], { pointCount: 10, endedBy: 'midnight' }]);
});

test.each([
  ['in order', shift],
  ['backwards', [...shift.slice(0, -1).toReversed(), shift.at(-1)!]],
])(
  'a tracker that reports %s records the night, and not the sleep after it',
  async (_name, points) => {
    const { report, days } = await givenNightRep(NIGHTS);

    await report([
      pointOf(hour(-1)),
      ...points,
      pointOf(hour(9), 30_000),
      pointOf(hour(16), 30_000),
    ]);

    expect(await days()).toMatchObject(BOTH_HALVES);
  },
);

test('an end holds for its shift, and a tracker starts the next', async () => {
  const { rep, report, days } = await givenNightRep(NIGHTS);
  await report(shift.slice(0, 12));
  await rep.post(`/v1/tracks/${(await days())[1].id}/end`, { endedAt: hour(6) });

  await report([pointOf(hour(7)), pointOf(hour(24)), pointOf(hour(25))]);
  await rep.post(`/v1/tracks/${(await days())[1].id}/end`, { endedAt: hour(26) });
  await report([pointOf(hour(27)), pointOf(hour(29))]);

  expect(await days()).toMatchObject([{ pointCount: 8 }, { pointCount: 6 }]);
});

test('a day route that is forgotten, even after an evening resumption, stops at midnight', async () => {
  const { rep, report, days } = await givenNightRep();
  const { path } = await givenTrack(rep, at('09:00'));
  await rep.post(`${path}/end`, { endedAt: at('17:00') });
  await rep.post(`${path}/resume`, { resumedAt: at('19:00') });

  await rep.post(`${path}/points`, { points: shift });
  await report(shift);

  expect(await days()).toMatchObject([{ pointCount: 8 }]);
});

test('working hours may run overnight, but not end as they start', async () => {
  const { world } = await givenNightRep(NIGHTS);
  const { body } = await world.admin.patch('/v1/settings', { workingHours: { end: '20:00' } });

  expect(body.field).toBe('workingHours');
});
