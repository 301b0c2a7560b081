import { addMs, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { JOB_OPTIONS } from '@fieldproof/shared/base/outbox/enqueue';
import { restoreExhausted } from '@fieldproof/shared/messaging/messages/exhausted';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { givenMessage } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { startSweep } from '@fieldproof/worker/start-sweep';
import { expect, test } from 'vitest';

async function sweepAnHourLater(world: World): Promise<void> {
  world.clock.advance(HOUR_MS);
  await startSweep(world.deps).stop();
  await world.drain();
}

async function passAnHour(world: World): Promise<void> {
  world.clock.advance(HOUR_MS);
  await world.drain();
}

/** A world with one text that is out of sends, and shown as such. */
async function startWithExhaustedText() {
  const redis = testCleanup().use(await startRedis());
  const world = await startWorld({ env: { REDIS_URL: redis.url, SMS_PROVIDERS: 'infobip' } });

  world.sandbox.setFault('infobip', 'error');
  await givenMessage(world, { text: 'exhausted' });
  for (let send = 0; send < 9; send += 1) await passAnHour(world);

  world.sandbox.setFault('infobip', null);

  const { exhausted } = world.deps.queues.byName;
  await exhausted.resume();
  await until('the job', () => exhausted.getFailedCount());
  await exhausted.pause();

  return world;
}

test.skipIf(lacksRedis)('a change of prefix loses nothing and doubles nothing', async () => {
  const before = await startWithExhaustedText();
  const sendAt = addMs(before.clock.now(), 2 * HOUR_MS).toISOString();

  await givenMessage(before, { text: 'waiting' });
  await givenMessage(before, { text: 'delayed', sendAt });

  // Both worlds send to the first one's sandbox.
  const after = await startWorld({
    env: { ...before.env, REDIS_PREFIX: '{moved}' },
    now: before.clock.now().toISOString(),
  });
  const { exhausted, upkeep } = after.deps.queues.byName;
  const sent = () => before.sandbox.texts.map(({ text }) => text);

  await sweepAnHourLater(after);
  expect(sent()).toEqual(['waiting']);
  expect(await upkeep.getJobSchedulersCount()).toBeGreaterThan(0);

  await sweepAnHourLater(after);
  expect(sent()).toEqual(['waiting', 'delayed']);

  await exhausted.resume();
  const shown = await until('the exhausted text', async () => (await exhausted.getFailed())[0]);
  expect(await exhausted.getJobs()).toHaveLength(1);

  await shown.retry();
  await until('the retry', () => shown.isCompleted());
  await after.drain();
  expect(sent()).toEqual(['waiting', 'delayed', 'exhausted']);

  // A worker on the old prefix still has its own copy of each job.
  await before.deps.queues.byName.exhausted.retryJobs();
  for (let hour = 0; hour < 3; hour += 1) await passAnHour(before);
  expect(sent()).toHaveLength(3);
});

test.skipIf(lacksRedis)(
  'an exhausted text that the release showed is not shown twice',
  async () => {
    const world = await startWithExhaustedText();
    const { exhausted } = world.deps.queues.byName;
    const [job] = await exhausted.getJobs();

    await job!.remove();
    await exhausted.add(job!.name, job!.data, JOB_OPTIONS);
    await restoreExhausted(world.deps);

    expect(await exhausted.getJobs()).toHaveLength(1);
  },
);
