import { outbox } from '@fieldproof/shared/base/db/schema/outbox';
import { addMs, DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { afterVisitJob } from '@fieldproof/shared/field/visits/jobs';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';

const NOTHING = { visitIds: [], attemptIds: [] };

for (const backend of ['postgres', 'redis']) {
  async function givenVisit() {
    const redis = backend === 'redis' ? testCleanup().use(await startRedis()) : undefined;
    const world = await startWorld({ env: { REDIS_URL: redis?.url } });
    const queue = world.deps.queues.byName.visits;
    const endpoint = await givenEndpoint(world);
    const visit = visitTo(world, await givenStore(world));

    await until('the queue', () => world.deps.queues.isReachable());
    await (await givenUser(world, 'rep')).post('/v1/visits', visit, { 'x-request-id': 'trace-1' });

    const job = await until('the job', async () => (await queue.getWaiting())[0]);

    return { world, queue, endpoint, visit, job };
  }

  describe.skipIf(backend === 'redis' && lacksRedis)(`BullMQ on ${backend}`, () => {
    test('a job carries ids and its request, and its row leaves when it is done', async () => {
      const { world, endpoint, visit, job } = await givenVisit();

      await world.drain();
      const jobsLogged = world.logs
        .map((line) => JSON.parse(line))
        .filter(({ requestIds, job }) => job && requestIds?.includes('trace-1'));

      expect((await world.stranger.get('/ready')).body.queue).toEqual({ backend, status: 'up' });
      expect(job.data.payload).toEqual({ visitIds: [visit.id], attemptIds: [] });
      expect(jobsLogged.map(({ job }) => job)).toContain('visits.settle');
      expect(endpoint.received()).toHaveLength(1);
      expect(await world.deps.db.$count(outbox, sql`id = ${job.id}`)).toBe(0);
    });

    test('a transaction that fails promises nothing', async () => {
      const { world } = await givenVisit();

      const failing = (failure) =>
        inTransaction(world.deps, async (unit) => {
          unit.schedule(afterVisitJob, NOTHING);
          await failure(unit.db);
        });

      await expect(failing(() => Promise.reject(new Error('fault')))).rejects.toThrow('fault');
      await expect(failing((db) => db.execute('select 1/0').catch(() => {}))).rejects.toThrow();
      expect(await world.deps.db.$count(outbox)).toBe(1);
    });

    test('the sweep puts a lost job back once, and running it twice changes nothing', async () => {
      const { world, queue, endpoint, job } = await givenVisit();

      await job.remove();
      world.clock.advance(MINUTE_MS);
      await Promise.all([sweepOutbox(world.deps), sweepOutbox(world.deps)]);
      world.clock.advance(MINUTE_MS);
      await sweepOutbox(world.deps);
      expect(await queue.getWaitingCount()).toBe(1);

      await world.runJob(afterVisitJob, job.data.payload);
      expect(endpoint.received()).toHaveLength(1);
    });

    test.each(['Bull Board', 'the sweep'])(
      'a job that has failed for good is revived by %s',
      async (by) => {
        const { world, queue, endpoint, job } = await givenVisit();
        const retry = (client) =>
          client.send('PUT', `/admin/queues/api/queues/visits/${job.id}/retry`);

        await world.deps.db.execute('alter table visits rename to away');
        await expect(world.drain()).rejects.toThrow('relation "visits" does not exist');
        await world.deps.db.execute('alter table away rename to visits');

        const support = await givenUser(world, 'support');
        const board = await support.get(
          '/admin/queues/api/queues?activeQueue=visits&status=failed',
        );

        expect(board.body.queues.find(({ name }) => name === 'visits').jobs).toMatchObject([
          { name: 'visits.settle' },
        ]);
        expect((await retry(support)).status).toBe(403);

        world.clock.advance(MINUTE_MS);
        await (by === 'the sweep' ? sweepOutbox(world.deps) : retry(world.admin));
        await world.drain();

        expect([await queue.getFailedCount(), endpoint.received().length]).toEqual([0, 1]);
      },
    );

    test('a job waits for the worker’s own clock, unless an admin promotes it from afar', async () => {
      const { world, queue } = await givenVisit();
      await world.drain();

      await inTransaction(world.deps, async (unit) => {
        unit.schedule(afterVisitJob, NOTHING, { dueAt: addMs(world.clock.now(), 4 * MINUTE_MS) });
        unit.schedule(afterVisitJob, NOTHING, { dueAt: addMs(world.clock.now(), DAY_MS) });
      });

      await until('both jobs', async () => (await queue.getDelayedCount()) === 2);
      await queue.promoteJobs();
      await queue.resume();
      await until('one to run', async () => (await queue.getCompletedCount()) === 2);

      const waiting = await until('one to wait', async () => (await queue.getDelayed())[0]);
      expect(waiting.data.dueAt).toBe('2027-03-02T09:04:00.000Z');
    });
  });
}
