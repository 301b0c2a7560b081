import { readConfig } from '@fieldproof/cli/config/config';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { runWorker } from '@fieldproof/cli/runtime/roles';
import { openServices } from '@fieldproof/cli/runtime/services';
import { serveWorkerHealth } from '@fieldproof/cli/runtime/worker-health';
import { workerHeartbeats, writeProbe } from '@fieldproof/shared/base/db/schema/health';
import { outbox } from '@fieldproof/shared/base/db/schema/outbox';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { QUEUE_NAMES } from '@fieldproof/shared/contracts/queues';
import { recordHeartbeat } from '@fieldproof/shared/ops/monitoring/heartbeats';
import { createClock } from '@fieldproof/testkit/clock';
import { createDatabase } from '@fieldproof/testkit/databases';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { startRelay } from '@fieldproof/testkit/relay';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { watchIntake } from '@fieldproof/worker/intake';
import { startHeartbeat } from '@fieldproof/worker/start-heartbeat';
import { startWorker } from '@fieldproof/worker/start-worker';
import { describe, expect, test } from 'vitest';
import { fillDisk, makeReadOnly } from './database-faults.ts';

const ready = async ({ stranger }: World) => (await stranger.get('/ready')).body;
const becomes = (world: World, status: string | number) =>
  until(String(status), async () => (await ready(world)).status === status);

/** A worker as on another machine, with its own connections and a clock that is far out. */
async function givenWorker(world: World) {
  const cleanup = world.cleanup.use(new AsyncDisposableStack());
  const clock = createClock('2001-01-01T00:00:00Z', true);
  const deps = await openServices(readConfig(world.env), cleanup, { clock, log: world.deps.log });
  const address = { host: '127.0.0.1', port: await findFreePort() };

  await serveWorkerHealth(address, await runWorker(deps, cleanup), cleanup);

  async function health() {
    const response = await fetch(`http://${address.host}:${address.port}/health`);

    return [response.status, await response.json()];
  }

  return { health, stop: () => cleanup.disposeAsync() };
}

async function behindRelay(url: string) {
  const relay = await startRelay({ port: Number(new URL(url).port) });
  testCleanup().defer(() => relay.close());

  return { relay, url: Object.assign(new URL(url), { port: relay.port }).href };
}

const failing = (detail: RegExp) => [
  503,
  { status: 'failing', detail: expect.stringMatching(detail) },
];

for (const backend of ['postgres', 'redis']) {
  async function givenWorld() {
    const redis = backend === 'redis' ? testCleanup().use(await startRedis()) : undefined;
    const world = await startWorld({ env: { REDIS_URL: redis?.url } });
    await until('the queue', () => world.deps.queues.isReachable());

    return world;
  }

  describe.skipIf(backend === 'redis' && lacksRedis)(`BullMQ on ${backend}`, () => {
    test('workers count from their start until their stop, and leave nothing behind', async () => {
      const world = await givenWorld();
      const alone = {
        status: 'degraded',
        database: 'up',
        queue: { backend, status: 'up' },
        workers: { status: 'down', live: 0 },
        detail: 'No worker is taking jobs.',
      };
      expect(await ready(world)).toEqual(alone);

      const [first, second] = [await givenWorker(world), await givenWorker(world)];
      await until('both', async () => (await ready(world)).workers.live === 2);
      expect(await first.health()).toEqual([200, { status: 'ok' }]);

      await first.stop();
      expect(await ready(world)).toEqual({
        ...alone,
        status: 'ready',
        workers: { status: 'up', live: 1 },
        detail: null,
      });

      await second.stop();
      expect(await ready(world)).toEqual(alone);
      expect(await world.deps.db.$count(workerHeartbeats)).toBe(0);
    });

    test('a paused queue is named, and fails a worker only when all are paused', async () => {
      const world = await givenWorld();
      const queues = Object.values(world.deps.queues.byName);
      await world.deps.queues.byName.codes.pause();

      const worker = await givenWorker(world);
      await until('the worker', async () => (await ready(world)).workers.live);

      expect(await ready(world)).toMatchObject({
        status: 'degraded',
        detail: 'No worker is taking jobs from codes. Paused: codes.',
      });
      expect(await worker.health()).toEqual([200, { status: 'ok' }]);

      await Promise.all(queues.map((queue) => queue.pause()));
      await until('the pause', async () => (await ready(world)).workers.live === 0);
      expect(await worker.health()).toEqual(failing(/paused/));

      await Promise.all(queues.map((queue) => queue.resume()));
      await becomes(world, 'ready');
    });

    test('a worker that lives on but no longer asks for jobs does not count', async () => {
      const world = await givenWorld();
      const worker = startWorker(world.deps, { silentMs: 50, busyMs: 50 });
      await Promise.all([...worker.intakes.values()].map(({ opened }) => opened));
      await worker.stop();
      await until('silence', () => ![...worker.intakes.values()].some((one) => one.isTakingJobs()));

      const heartbeat = await startHeartbeat(world.deps, worker);
      world.cleanup.defer(() => heartbeat.stop());
      await until('a beat', () => world.deps.db.$count(workerHeartbeats));

      expect(heartbeat.intakeFault()).toMatch(/not taking jobs from codes, /);
      expect((await ready(world)).workers).toEqual({ status: 'down', live: 0 });
    });

    test('full hands are no fault, and an idle worker asks again though its next job is far off', async () => {
      const { deps, cleanup } = await givenWorld();
      const queue = deps.queues.byName.directory;
      const release = Promise.withResolvers<void>();
      let jobsInHand = 0;

      await queue.add('now', { payload: {} });
      await queue.add('later', { payload: {} }, { delay: DAY_MS });

      const work = async () => {
        jobsInHand += 1;
        await release.promise;
        jobsInHand -= 1;
      };
      const worker = deps.queues.startWorker('directory', work, 1).on('error', () => {});
      cleanup.defer(() => worker.close(true));

      const patient = watchIntake(worker, () => jobsInHand, { silentMs: 1000, busyMs: DAY_MS });
      const impatient = watchIntake(worker, () => jobsInHand, { silentMs: DAY_MS, busyMs: 1000 });

      await until('a job that is stuck', () => jobsInHand && !impatient.isTakingJobs());
      expect(patient.isTakingJobs()).toBe(true);

      release.resolve();
      await until('the job', () => queue.getCompletedCount());
      await until('a quiet spell', () => !patient.isTakingJobs());
      await until('the next ask', () => patient.isTakingJobs());
    });
  });
}

test('a worker that vanished stops counting, and its row leaves after an hour', async () => {
  const world = await startWorld();
  const { db } = world.deps;
  const beat = { queues: [...QUEUE_NAMES], pausedQueues: [], msSinceJobTaken: null };
  const age = (by: string) =>
    db.execute(`update worker_heartbeats set beat_at = beat_at - interval '${by}'`);

  await recordHeartbeat(db, crypto.randomUUID(), beat);
  expect((await ready(world)).status).toBe('ready');

  await age('21 seconds');
  expect((await ready(world)).status).toBe('degraded');

  await age('1 hour');
  await recordHeartbeat(db, crypto.randomUUID(), beat);
  expect(await db.$count(workerHeartbeats)).toBe(1);
});

test('a crowd of callers shares a write, which adds no row and no job', async () => {
  const world = await startWorld();
  const { db, queues } = world.deps;

  await db.execute(`
    create sequence probes;
    create function count_probe() returns trigger language plpgsql
      as $$ begin perform nextval('probes'); return null; end $$;
    create trigger counted after insert on write_probe execute function count_probe()`);
  await ready(world);
  await Promise.all(Array.from({ length: 100 }, () => ready(world)));

  const { rows } = await db.execute('select last_value::int as probes from probes');
  const jobs = await Promise.all(Object.values(queues.byName).map((queue) => queue.getJobs()));

  expect(rows[0]!['probes']).toBeOneOf([2, 3]);
  expect([await db.$count(writeProbe), await db.$count(outbox), jobs.flat()]).toEqual([1, 0, []]);
});

test('a read-only database fails the API and the worker until it takes writes again', async () => {
  const world = await startWorld();
  const worker = await givenWorker(world);
  const mend = await makeReadOnly(world);

  expect(await ready(world)).toMatchObject({ status: 503, code: 'database_unavailable' });
  await until('the reason', async () =>
    JSON.stringify(await worker.health()).includes('read-only'),
  );

  await mend();
  await becomes(world, 'ready');
  await until('the worker', async () => (await worker.health())[0] === 200);
});

test('a full disk fails /ready, though its own small write still fits', async () => {
  const world = await startWorld();
  await fillDisk(world, 'users');
  expect((await ready(world)).database).toBe('up');

  const user = { email: 'rep@example.com', name: 'Rep', role: 'rep' };

  expect((await world.admin.post('/v1/users', user)).status).toBe(503);
  expect((await ready(world)).status).toBe(503);
});

test('while Postgres is silent, /ready, the worker and the metrics all answer', async () => {
  const { relay, url } = await behindRelay(await createDatabase(testCleanup()));
  const world = await startWorld({ env: { DATABASE_URL: url } });
  const worker = await givenWorker(world);

  relay.silenceAll();
  const [api, ofWorker, metrics] = await Promise.all([
    ready(world),
    worker.health(),
    world.admin.get('/metrics'),
  ]);
  await relay.close();

  expect(api.status).toBe(503);
  expect(ofWorker).toEqual(failing(/^Postgres takes no write/));
  expect(metrics.text).toMatch(/^fieldproof_database_writable 0$/m);
  expect(metrics.text).not.toMatch(/^fieldproof_workers_live /m);
});

test.skipIf(lacksRedis)(
  'a Redis that is full or silent degrades the API and fails the worker',
  async () => {
    const redis = testCleanup().use(await startRedis());
    const { relay, url } = await behindRelay(redis.url);
    const world = await startWorld({ env: { REDIS_URL: url } });
    const worker = await givenWorker(world);
    const limitMemory = (bytes: string) =>
      world.deps.queues.redis!.client.config('SET', 'maxmemory', bytes);

    async function expectNoWrite() {
      const [api, ofWorker] = await Promise.all([ready(world), worker.health()]);

      expect(api).toMatchObject({
        status: 'degraded',
        queue: { status: 'down' },
        detail: expect.stringContaining('Work waits in Postgres'),
      });
      expect(ofWorker).toEqual(failing(/^The queue takes no write/));
    }

    await becomes(world, 'ready');
    await limitMemory('1');
    await expectNoWrite();

    await limitMemory('0');
    await becomes(world, 'ready');

    relay.silenceAll();
    await expectNoWrite();
    await relay.close();
  },
);
