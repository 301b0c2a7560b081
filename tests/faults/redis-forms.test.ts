import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createServer } from 'node:tls';
import { readConfig } from '@fieldproof/cli/config/config';
import type { Env } from '@fieldproof/cli/config/env';
import { checkQueue } from '@fieldproof/cli/doctor/redis';
import { QUEUE_NAMES } from '@fieldproof/shared/contracts/queues';
import { lacksProgram, lacksRedis, lacksValkey, startRedis } from '@fieldproof/testkit/redis';
import {
  createCertificate,
  startCluster,
  startReplicated,
  startSentinel,
  tell,
} from '@fieldproof/testkit/redis-groups';
import { givenMessage, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const lacksTls = lacksRedis || lacksProgram('openssl');

async function diagnose(env: Env): Promise<string> {
  const [finding] = await checkQueue(readConfig(env));

  return `${finding?.level}: ${finding?.detail}`;
}

async function expectTextToLeave(world: World): Promise<void> {
  const before = world.sandbox.textsTo(PHONE).length;

  await givenMessage(world);
  await until('the text', () => world.sandbox.textsTo(PHONE).length > before);

  expect(world.sandbox.textsTo(PHONE)).toHaveLength(before + 1);
}

/** All that uses Redis: jobs, rate counts and Bull Board. */
async function startWorkingWorld(env: Env): Promise<World> {
  const world = await startWorld({ env, live: true });
  const { client, prefix } = world.deps.queues.redis!;

  await expectTextToLeave(world);
  expect((await world.admin.get('/admin/queues/api/queues')).body.queues).toHaveLength(
    QUEUE_NAMES.length,
  );
  expect((await world.admin.get('/admin/queues/api/redis/stats')).status).toBe(200);

  const { id } = (await world.admin.get('/v1/me')).body;
  await until('a shared rate count', () => client.get(`${prefix}:rate:general:${id}`));

  return world;
}

test.skipIf(lacksTls)('TLS works with a private authority, and checks the name', async () => {
  const certificate = await createCertificate(testCleanup(), 'DNS:redis.test');
  const redis = testCleanup().use(await startRedis([], { certificate }));
  const trusting = { REDIS_URL: redis.url, REDIS_TLS_CA_FILE: certificate.certFile };
  const env = { ...trusting, REDIS_TLS_SERVER_NAME: 'redis.test' };

  expect(await diagnose({ REDIS_URL: redis.url })).toMatch(/^fail.*self-signed/);
  expect(await diagnose(trusting)).toMatch(/^fail.*does not match/);
  expect(await diagnose(env)).toMatch(/^ok.*one server, TLS/);

  await startWorkingWorld(env);
});

test.skipIf(lacksTls)("the URL's host is sent as the TLS server name", async () => {
  const { certFile, keyFile } = await createCertificate(testCleanup(), 'DNS:localhost');
  const names = new Set<unknown>();
  const server = createServer(
    { cert: readFileSync(certFile), key: readFileSync(keyFile) },
    (it) => {
      names.add(it.servername);
      it.destroy();
    },
  );

  await once(testCleanup().use(server).listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await diagnose({ REDIS_URL: `rediss://localhost:${port}`, REDIS_TLS_CA_FILE: certFile });

  expect([...names]).toEqual(['localhost']);
});

test.skipIf(lacksTls || lacksProgram('redis-sentinel'))(
  'Sentinel, with passwords and TLS, leads past a dead sentinel to each new primary',
  async () => {
    const certificate = await createCertificate(testCleanup(), 'IP:127.0.0.1');
    const security = { certificate, password: 'for-data', ownPassword: 'for-sentinels' };
    const { primary, replica } = await startReplicated(testCleanup(), security);
    const sentinel = await startSentinel(testCleanup(), primary, security);
    const dead = testCleanup().use(await startRedis());
    await dead.stop();

    const env = {
      REDIS_URL: 'rediss://:for-data@mymaster/2',
      REDIS_SENTINELS: `127.0.0.1:${dead.port},127.0.0.1:${sentinel.port}`,
      REDIS_SENTINEL_PASSWORD: 'for-sentinels',
      REDIS_TLS_CA_FILE: certificate.certFile,
    };

    expect(await diagnose(env)).toMatch(/^ok.*master mymaster through Sentinel, TLS/);
    expect(await diagnose({ ...env, REDIS_URL: 'rediss://other' })).toMatch(/^fail.*master's name/);

    const world = await startWorkingWorld(env);
    expect(world.deps.queues.redis?.prefix).toMatch(/^fieldproof-[\da-f]{8}$/);

    await primary.stop();
    await until('the outage', () => !world.deps.queues.isReachable());
    await until('the failover', () => world.deps.queues.isReachable());
    await expectTextToLeave(world);

    expect(await tell(replica, 'info', security)).toMatch(/role:master[^]*db2:keys/);
  },
);

test.skipIf(lacksRedis).each([1, 3])('a Cluster of %i is found from any node', async (size) => {
  const nodes = await startCluster(testCleanup(), { size });

  for (const { url } of nodes) expect(await diagnose({ REDIS_URL: url })).toMatch(/^ok.*Cluster/);

  await startWorkingWorld({ REDIS_URL: nodes[0]!.url });
});

test.skipIf(lacksTls)('a Cluster with a password and TLS is found past a dead seed', async () => {
  const certificate = await createCertificate(testCleanup(), 'IP:127.0.0.1');
  const nodes = await startCluster(testCleanup(), { certificate, password: 'a/b' });
  const dead = testCleanup().use(await startRedis());
  await dead.stop();

  const env = {
    REDIS_URL: `rediss://:a%2Fb@127.0.0.1:${dead.port}`,
    REDIS_CLUSTER_NODES: nodes.map(({ port }) => `127.0.0.1:${port}`).join(),
    REDIS_TLS_CA_FILE: certificate.certFile,
  };

  expect(await diagnose(env)).toMatch(/^ok.*Cluster, TLS/);
  await startWorkingWorld(env);
});

test.skipIf(lacksValkey())('Valkey works', async () => {
  const { url } = testCleanup().use(await startRedis([], { program: 'valkey-server' }));

  expect(await diagnose({ REDIS_URL: url })).toMatch(/^ok: BullMQ on Valkey \d/);
  await startWorkingWorld({ REDIS_URL: url });
});

test.skipIf(lacksRedis).each([
  ['a replica', ['--replicaof', '127.0.0.1', '0'], /read-only replica/],
  ['a full server', ['--maxmemory', '1'], /OOM/],
  ['a missing password', ['--requirepass', 'secret'], /NOAUTH/],
  ['forbidden scripts', ['--rename-command', 'eval', ''], /unknown command/],
])('doctor fails %s', async (_what, flags, reason) => {
  const { url } = testCleanup().use(await startRedis(flags));
  const diagnosis = await diagnose({ REDIS_URL: url });

  expect(diagnosis).toMatch(/^fail/);
  expect(diagnosis).toMatch(reason);
});

const [PLAIN, SECURE] = [{ REDIS_URL: 'redis://main' }, { REDIS_URL: 'rediss://main' }];

test.each<[Env, string]>([
  [{ REDIS_SENTINELS: 'a' }, 'REDIS_SENTINELS needs REDIS_URL'],
  [{ ...PLAIN, REDIS_SENTINELS: 'a:70000' }, 'REDIS_SENTINELS must be a list'],
  [{ ...PLAIN, REDIS_CLUSTER_NODES: 'redis://a' }, 'REDIS_CLUSTER_NODES must be a list'],
  [{ ...PLAIN, REDIS_SENTINELS: 'a', REDIS_CLUSTER_NODES: 'b' }, 'not both'],
  [{ ...PLAIN, REDIS_SENTINEL_PASSWORD: 'x' }, 'REDIS_SENTINEL_PASSWORD needs REDIS_SENTINELS'],
  [{ REDIS_URL: 'redis://a:6379', REDIS_SENTINELS: 'a' }, "the master's name as its host"],
  [{ REDIS_URL: 'redis://a/3', REDIS_CLUSTER_NODES: 'b' }, 'no database but 0'],
  [{ ...PLAIN, REDIS_TLS_SERVER_NAME: 'a' }, 'REDIS_TLS_SERVER_NAME needs a REDIS_URL that starts'],
  [{ ...SECURE, REDIS_TLS_SERVER_NAME: '10.0.0.1' }, 'REDIS_TLS_SERVER_NAME must be a host name'],
  [{ ...SECURE, REDIS_TLS_CA_FILE: import.meta.filename }, 'REDIS_TLS_CA_FILE must be a readable'],
])('%o is refused by name', (env, mistake) => {
  expect(() => readConfig(env)).toThrow(mistake);
});
