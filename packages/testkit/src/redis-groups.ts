// Redis servers that work together, each group on loopback and for one test.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { createFolder } from './command.ts';
import { type ServerOptions, startRedis, type TestRedis } from './redis.ts';
import { until } from './until.ts';

const run = promisify(execFile);
const SLOTS = 16_384;

export type Certificate = NonNullable<ServerOptions['certificate']>;

export interface Security {
  password?: string;
  certificate?: Certificate;
}

/** Self-signed, so it is its own authority. `names` are such as `DNS:localhost,IP:127.0.0.1`. */
export async function createCertificate(
  cleanup: AsyncDisposableStack,
  names: string,
): Promise<Certificate> {
  const folder = await createFolder(cleanup);
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test';
  const files = ['-out', certFile, '-keyout', keyFile];

  await run('openssl', [...request.split(' '), '-addext', `subjectAltName=${names}`, ...files]);

  return { certFile, keyFile };
}

/** Runs one command, whose words have spaces between them, and gives what it printed. */
export async function tell(
  { port }: TestRedis,
  command: string,
  { password, certificate }: Security = {},
): Promise<string> {
  const { stdout } = await run('redis-cli', [
    ...`-e -h 127.0.0.1 -p ${port}`.split(' '),
    ...(password ? ['-a', password] : []),
    ...(certificate ? ['--tls', '--cacert', certificate.certFile] : []),
    ...command.split(' '),
  ]);

  return stdout;
}

function passwordLines({ password }: Security): string[] {
  return password ? [`requirepass ${password}`, `masterauth ${password}`] : [];
}

export async function startReplicated(
  cleanup: AsyncDisposableStack,
  security: Security = {},
): Promise<{ primary: TestRedis; replica: TestRedis }> {
  const options = { ...security, config: passwordLines(security) };
  const primary = cleanup.use(await startRedis([], options));
  const follow = ['--replicaof', '127.0.0.1', String(primary.port)];
  const replica = cleanup.use(await startRedis(follow, options));

  await until('the replica', async () =>
    (await tell(primary, 'info replication', security)).includes('state=online'),
  );

  return { primary, replica };
}

/** Watches `primary` as `mymaster`, and decides alone. Its own password is `ownPassword`. */
export async function startSentinel(
  cleanup: AsyncDisposableStack,
  primary: TestRedis,
  { password, certificate, ownPassword }: Security & { password: string; ownPassword: string },
): Promise<TestRedis> {
  const config = [
    `requirepass ${ownPassword}`,
    `sentinel monitor mymaster 127.0.0.1 ${primary.port} 1`,
    `sentinel auth-pass mymaster ${password}`,
    'sentinel down-after-milliseconds mymaster 1000',
    'sentinel failover-timeout mymaster 3000',
  ];
  const sentinel = cleanup.use(
    await startRedis([], { program: 'redis-sentinel', config, certificate }),
  );

  await until('the sentinel to know the replica', async () => {
    const security = { password: ownPassword, certificate };

    return /master-link-status\s+ok/.test(
      await tell(sentinel, 'sentinel replicas mymaster', security),
    );
  });

  return sentinel;
}

/** Primaries only, with an equal share of the slots each. */
export async function startCluster(
  cleanup: AsyncDisposableStack,
  { size = 3, ...security }: Security & { size?: number } = {},
): Promise<TestRedis[]> {
  const nodes: TestRedis[] = [];
  const edge = (index: number): number => Math.floor((index * SLOTS) / size);

  for (let index = 0; index < size; index += 1) {
    const busPort = await findFreePort();
    const config = ['cluster-enabled yes', `cluster-port ${busPort}`, ...passwordLines(security)];
    const node = cleanup.use(await startRedis([], { ...security, config }));

    await tell(node, `cluster addslotsrange ${edge(index)} ${edge(index + 1) - 1}`, security);

    for (const earlier of nodes) {
      await tell(earlier, `cluster meet 127.0.0.1 ${node.port} ${busPort}`, security);
    }

    nodes.push(node);
  }

  for (const node of nodes) {
    await until('the Cluster', async () =>
      (await tell(node, 'cluster info', security)).includes('cluster_state:ok'),
    );
  }

  return nodes;
}

/** Adds a node to the Cluster, as a replica of `primary`. */
export async function startClusterReplica(
  cleanup: AsyncDisposableStack,
  primary: TestRedis,
): Promise<TestRedis> {
  const busPort = await findFreePort();
  const config = ['cluster-enabled yes', `cluster-port ${busPort}`];
  const replica = cleanup.use(await startRedis([], { config }));
  const primaryId = (await tell(primary, 'cluster myid')).trim();

  await tell(primary, `cluster meet 127.0.0.1 ${replica.port} ${busPort}`);
  await until('the meeting', async () =>
    (await tell(replica, 'cluster nodes')).includes(primaryId),
  );
  await tell(replica, `cluster replicate ${primaryId}`);
  await until('the replica', async () =>
    (await tell(primary, 'info replication')).includes('state=online'),
  );

  return replica;
}
