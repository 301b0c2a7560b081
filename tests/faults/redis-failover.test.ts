import { randomUUID } from 'node:crypto';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import { openQueues } from '@fieldproof/shared/base/outbox/queues';
import type { RedisForm } from '@fieldproof/shared/base/outbox/redis/settings';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import {
  startCluster,
  startClusterReplica,
  startReplicated,
  tell,
} from '@fieldproof/testkit/redis-groups';
import { startRelay, urlThrough } from '@fieldproof/testkit/relay';
import { until } from '@fieldproof/testkit/until';
import { testCleanup } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';

const NEVER_MS = 1e9;

/** The queues and one worker, with short deadlines. */
async function startQueues(url: string, followAfterMs = NEVER_MS) {
  const timing = { answerMs: 1000, workerAnswerMs: 2000, heartbeatMs: 50, followAfterMs };
  const form: RedisForm = { kind: 'single' };
  const queues = await openQueues(
    { databaseUrl: '', redis: { url, form, tls: null, timing }, redisPrefix: 'test' },
    createLog('silent', process.stderr),
  );
  const ran: string[] = [];
  const worker = queues.startWorker('codes', async ({ name }) => void ran.push(name), 1);
  worker.on('error', () => {});

  testCleanup().defer(async () => {
    await worker.close(true);
    await queues.close();
  });

  return {
    queues,
    outage: () => until('the outage', () => !queues.isReachable()),

    untilProblem: (pattern: RegExp) =>
      until(`a problem like ${pattern}`, () =>
        queues
          .checkWrite()
          .catch((error: Error) => pattern.test(error.message))
          .then(Boolean),
      ),

    /** Gives how many times a new job ran. */
    async runJob() {
      const name = randomUUID();

      await until('Redis', () => queues.isReachable());
      const job = await queues.byName.codes.add(name, { payload: {} });
      await until('the job', () => job.isCompleted());

      return ran.filter((it) => it === name).length;
    },
  };
}

async function relayTo(port: number) {
  return testCleanup().adopt(await startRelay({ port }), (relay) => relay.close());
}

describe.skipIf(lacksRedis)('with no restart', () => {
  test('an idle process notices silent connections, and works on new ones', async () => {
    const redis = testCleanup().use(await startRedis());
    const relay = await relayTo(redis.port);
    const { queues, outage, runJob } = await startQueues(urlThrough(relay, redis.url));
    expect(await runJob()).toBe(1);

    relay.silenceOpenConnections();
    await outage();
    expect(await runJob()).toBe(1);

    relay.silenceAll();
    await expect(queues.byName.codes.add('unheard', { payload: {} })).rejects.toThrow(
      /time|retries/,
    );
    await expect(queues.checkWrite()).rejects.toThrow('Cannot write to Redis');

    relay.heal();
    expect(await runJob()).toBe(1);
  });

  test('after FAILOVER it names the replica, and works once the address has moved', async () => {
    const { primary, replica } = await startReplicated(testCleanup());
    const relay = await relayTo(primary.port);
    const { queues, untilProblem, runJob } = await startQueues(urlThrough(relay, primary.url));
    expect(await runJob()).toBe(1);

    await tell(primary, 'failover');
    await untilProblem(new RegExp(`read-only replica of 127.0.0.1:${replica.port}`));
    expect(queues.isReachable()).toBe(false);

    relay.retarget(replica.port);
    expect(await runJob()).toBe(1);
  });

  test('when the address never moves, it follows the replica to its primary, and back', async () => {
    const { primary, replica } = await startReplicated(testCleanup());
    const { outage, runJob } = await startQueues(primary.url, 200);

    for (const demoted of [primary, replica]) {
      await until('a replica to hand over to', async () =>
        (await tell(demoted, 'info replication')).includes('state=online'),
      );
      await Promise.all([outage(), tell(demoted, 'failover')]);

      expect(await runJob()).toBe(1);
    }
  });

  test('a replica that was named by mistake leads to no write on its primary', async () => {
    const { primary, replica } = await startReplicated(testCleanup());
    const { queues } = await startQueues(replica.url, 0);

    await until('several more tries', async () => {
      const stats = await tell(replica, 'info commandstats');

      return Number(/cmdstat_hello:calls=(\d+)/.exec(stats)?.[1]) > 15;
    });

    await expect(queues.checkWrite()).rejects.toThrow('REDIS_URL must lead to the primary');
    expect((await tell(primary, 'dbsize')).trim()).toBe('0');
  });

  test('a Redis that is full counts as away until it has room', async () => {
    const redis = testCleanup().use(await startRedis());
    const { queues, runJob } = await startQueues(redis.url);

    await tell(redis, 'config set maxmemory 1');
    await until('the outage', () => !queues.isReachable());
    await expect(queues.checkWrite()).rejects.toThrow('OOM');

    await tell(redis, 'config set maxmemory 0');
    expect(await runJob()).toBe(1);
  });

  test("work moves to the replica of a Cluster's node that died", async () => {
    const nodes = await startCluster(testCleanup());
    const slot = Number(await tell(nodes[0]!, 'cluster keyslot {test}'));
    const owner = nodes[Math.floor((slot * nodes.length) / 16_384)]!;
    const replica = await startClusterReplica(testCleanup(), owner);

    for (const node of nodes) {
      await until('each node to know the replica', async () =>
        (await tell(node, 'cluster nodes')).includes('slave'),
      );
    }

    const { outage, runJob } = await startQueues(owner.url);
    expect(await runJob()).toBe(1);

    await owner.stop();
    await outage();
    await tell(replica, 'cluster failover takeover');

    expect(await runJob()).toBe(1);
  });

  test('a Cluster that was down for a while is used again', async () => {
    const nodes = await startCluster(testCleanup());
    const { outage, runJob } = await startQueues(nodes[0]!.url);
    expect(await runJob()).toBe(1);

    await Promise.all(nodes.map((node) => node.stop()));
    await outage();
    await Promise.all(nodes.map((node) => node.start()));

    expect(await runJob()).toBe(1);
  });
});
