import { heldPoints } from '@fieldproof/shared/base/db/schema/tracks';
import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { removeExpiredData } from '@fieldproof/shared/workflows/privacy/retention';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';
import { at, drive, givenTrack } from './setup.ts';

const NEXT_DAY = '2027-03-03T08:00:00Z';
const afternoon = drive(at('14:00'), 10, 500, 5000);

async function givenMorning(world: World) {
  const rep = await givenUser(world, 'rep');
  const { path } = await givenTrack(rep, at('08:00'), drive(at('08:00'), 10));
  await succeeded(rep.post(`${path}/end`, { endedAt: at('09:00') }));

  return { rep, path };
}

async function reportedMeters(world: World) {
  const report = await world.admin.get('/v1/reports/activity?from=2027-03-02&to=2027-03-02');

  return report.body.totals.distanceMeters;
}

test.each([undefined, { resumedAt: at('13:30') }])(
  'an afternoon is kept, in any order of its points, its end and the resumption %j',
  async (resumption) => {
    const world = await startWorld();
    const bodies = {
      resume: resumption,
      points: { points: afternoon },
      end: { endedAt: at('17:00') },
    };
    const steps = ['resume', 'points', 'end'] as const;
    const orders = steps.flatMap((first) => {
      const rest = steps.filter((step) => step !== first);

      return [
        [first, ...rest],
        [first, ...rest.toReversed()],
      ];
    });
    const mornings = await Promise.all(orders.map(() => givenMorning(world)));

    world.clock.set(NEXT_DAY);
    await world.drain();

    for (const [index, { rep, path }] of mornings.entries()) {
      for (const step of orders[index]!) await succeeded(rep.post(`${path}/${step}`, bodies[step]));

      expect((await rep.get(path)).body, orders[index]!.join()).toMatchObject({
        pointCount: 22,
        distanceMeters: expect.closeTo(10_000, 0),
        endedAt: at('17:00').toISOString(),
        late: false,
      });
    }
  },
);

test('a past day that is resumed ends again, and its lunch break cannot end it twice', async () => {
  const world = await startWorld();
  const endpoint = await givenEndpoint(world);
  const { rep, path } = await givenMorning(world);

  world.clock.set(NEXT_DAY);
  await world.drain();
  await rep.post(`${path}/resume`, { resumedAt: at('13:30') });
  await rep.post(`${path}/points`, { points: afternoon });
  await rep.post(`${path}/end`, { endedAt: at('09:00') });
  world.clock.advance(2 * MINUTE_MS);
  await world.drain();

  expect(endpoint.received().at(-1)).toMatchObject({
    data: { endedBy: 'midnight', pointCount: 22 },
  });
});

test('points after an end that nothing claims are removed', async () => {
  const world = await startWorld();
  const { rep, path } = await givenMorning(world);

  world.clock.set(NEXT_DAY);
  await rep.post(`${path}/points`, { points: afternoon });
  await removeExpiredData(world.deps);
  expect(await world.deps.db.$count(heldPoints)).toBe(11);

  world.clock.advance(11 * DAY_MS);
  await removeExpiredData(world.deps);
  expect(await world.deps.db.$count(heldPoints)).toBe(0);
});

test('a route that is sent, added to or cut short 200 days late leaves the report as it was', async () => {
  const world = await startWorld();
  await world.admin.patch('/v1/settings', { retentionDays: 365 });
  const [sender, adder, cutter] = await Promise.all([1, 2, 3].map(() => givenUser(world, 'rep')));
  const morning = drive(at('08:00'), 10);
  const added = await givenTrack(adder!, at('08:00'), morning);
  const cut = await givenTrack(cutter!, at('08:00'), morning);

  world.clock.advance(200 * DAY_MS);
  await cutter!.post(`${cut.path}/points`, { points: morning });
  expect((await cutter!.get(cut.path)).body.late).toBe(false);

  const sent = await givenTrack(sender!, at('08:00'), morning);
  await adder!.post(`${added.path}/points`, { points: afternoon });
  await cutter!.post(`${cut.path}/end`, { endedAt: at('08:02') });
  world.clock.advance(2 * MINUTE_MS);
  await world.drain();

  const listed = (await world.admin.get('/v1/tracks')).body.data;

  for (const [{ id, path }, drawn, counted] of [
    [sent, 5000, 0],
    [added, 10_000, 5000],
    [cut, 1000, 5000],
  ] as const) {
    const figures = {
      late: true,
      distanceMeters: expect.closeTo(drawn, 0),
      countedMeters: expect.closeTo(counted, 0),
    };

    expect((await world.admin.get(path)).body).toMatchObject(figures);
    expect(listed.find((track) => track.id === id)).toMatchObject(figures);
  }
  expect(await reportedMeters(world)).toBeCloseTo(10_000, 0);
});

test.each([
  [1, true],
  [200, false],
])(
  'a route from elsewhere that comes after %i days flags the visit: %s',
  async (days, isFlagged) => {
    const world = await startWorld();
    const rep = await givenUser(world, 'rep');
    const store = await givenStore(world, { repEmail: rep.email });
    const { id } = await succeeded<{ id: string }>(rep.post('/v1/visits', visitTo(world, store)));
    const flags = async () => (await world.admin.get(`/v1/visits/${id}`)).body.flags;
    await world.drain();
    const before = await flags();

    world.clock.advance(days * DAY_MS);
    await givenTrack(rep, at('08:00'), drive(at('08:50'), 20, 0, 50_000));
    await world.drain();

    expect((await flags()).length > before.length).toBe(isFlagged);
  },
);
