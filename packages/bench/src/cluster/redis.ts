import { until } from '@fieldproof/testkit/until';
import { Redis } from 'ioredis';
import { nextFreePort } from './ports.ts';
import { defineProgram, type Program } from './program.ts';

/** A replica's copy stays off the disk, so that a server which is killed comes back empty. */
const REPLICATION_FLAGS = [
  ['--repl-diskless-sync', 'yes'],
  ['--repl-diskless-sync-delay', '0'],
  ['--repl-diskless-load', 'swapdb'],
].flat();

export type RedisServer = Program & { port: number; url: string };

export interface RedisSpec {
  name: string;
  folder: string;
  flags?: string[] | undefined;
}

export async function runRedis(
  cleanup: AsyncDisposableStack,
  { name, folder, flags = [] }: RedisSpec,
): Promise<RedisServer> {
  const port = await nextFreePort();
  const address = ['--bind', '127.0.0.1', '--port', String(port)];
  const redis = defineProgram(cleanup, {
    name,
    command: ['redis-server', ...address, '--save', '', ...REPLICATION_FLAGS, ...flags],
    folder,
    readyText: 'Ready to accept connections',
  });

  await redis.start();

  return { ...redis, port, url: `redis://127.0.0.1:${port}` };
}

async function command({ url }: RedisServer, name: string, ...args: string[]): Promise<string> {
  const client = new Redis(url, { retryStrategy: null });

  try {
    return String(await client.call(name, ...args));
  } finally {
    client.disconnect();
  }
}

async function untilReplicationShows(server: RedisServer, line: string): Promise<void> {
  await until(`${server.name} to show ${line}`, async () =>
    (await command(server, 'info', 'replication')).includes(line),
  );
}

export async function replicate(primary: RedisServer, replica: RedisServer): Promise<void> {
  await command(replica, 'replicaof', '127.0.0.1', String(primary.port));
  await untilReplicationShows(replica, 'master_link_status:up');
  await untilReplicationShows(primary, 'state=online');
}

/** The two change places. The old primary keeps its clients, and refuses their writes. */
export async function failOver(primary: RedisServer, replica: RedisServer): Promise<void> {
  await command(primary, 'failover', 'to', '127.0.0.1', String(replica.port));
  await untilReplicationShows(replica, 'role:master');
}
