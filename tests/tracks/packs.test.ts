import { routePacks, trackPoints } from '@fieldproof/shared/base/db/schema/tracks';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { readFixes } from '@fieldproof/shared/field/tracks/measure';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import { givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

test('a finished route is packed with no value changed, and still takes late points once', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const startMs = world.clock.now().getTime() - HOUR_MS;
  const { db } = world.deps;

  const points = Array.from({ length: 40 }, (_, step) => ({
    latitude: 12.9 + step / 7001,
    longitude: -77.6 - step / 3001,
    accuracyMeters: step % 5 === 0 ? undefined : 4 + step / 3,
    recordedAt: new Date(startMs + step * 60_001).toISOString(),
  }));

  const { id } = await succeeded(
    rep.post('/v1/tracks', { startedAt: new Date(startMs).toISOString() }),
  );
  const send = (some) => succeeded(rep.post(`/v1/tracks/${id}/points`, { points: some }));

  await send(points.slice(0, 30));
  const before = await readFixes(db, id);

  await succeeded(rep.post(`/v1/tracks/${id}/end`));
  await world.drain();

  expect([await db.$count(trackPoints), await db.$count(routePacks)]).toEqual([0, 1]);
  expect(await readFixes(db, id)).toEqual(before);
  expect(await send(points.slice(20))).toMatchObject({ accepted: 10, discarded: 10 });

  world.clock.advance(2 * MINUTE_MS);
  await world.drain();

  expect(await db.$count(trackPoints)).toBe(0);
  expect((await readFixes(db, id)).map(({ latitude }) => latitude)).toEqual(
    points.map(({ latitude }) => latitude),
  );

  world.clock.advance(92 * DAY_MS);
  await world.runJob(retentionJob, {});

  expect(await readFixes(db, id)).toEqual([]);
});
