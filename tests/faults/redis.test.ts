import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { givenMessage, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { startWorker } from '@fieldproof/worker/start-worker';
import { describe, expect, test } from 'vitest';

// No sweep runs in these worlds, so a job that runs was handed over by the API itself.
describe.skipIf(lacksRedis)('while Redis is down', () => {
  test('an API and a worker can start, and work once it is back', async () => {
    const redis = testCleanup().use(await startRedis());
    await redis.stop();

    const world = await startWorld({ env: { REDIS_URL: redis.url } });
    world.cleanup.adopt(startWorker(world.deps), (worker) => worker.stop());
    expect((await world.stranger.get('/ready')).body.status).toBe('degraded');

    await redis.start();
    await until(
      'Redis',
      async () => (await world.stranger.get('/ready')).body.queue.status === 'up',
    );
    await givenMessage(world);

    await until('the text', () => world.sandbox.textsTo(PHONE).length === 1);
  });

  test('a worker that is told to stop finishes the job in hand', async () => {
    const redis = testCleanup().use(await startRedis());
    const world = await startWorld({
      env: { REDIS_URL: redis.url, SMS_TIMEOUT_MS: '2000' },
      sendsReports: false,
    });
    const worker = startWorker(world.deps);
    await until('Redis', () => world.deps.queues.isReachable());

    world.sandbox.setFault('infobip', 'hang');
    const id = await givenMessage(world);
    await until('the send', () => world.sandbox.textsTo(PHONE).length === 1);

    await redis.stop();
    await until('the outage', () => !world.deps.queues.isReachable());
    await worker.stop();

    expect((await messageOf(world, id)).status).toBe('unknown');
  });
});
