import { type AnswerLoser, createAnswerLoser } from '@fieldproof/testkit/lost-answers';
import { type Relay, type RelayOptions, startRelay, urlThrough } from '@fieldproof/testkit/relay';
import type { Cluster } from '../cluster/cluster.ts';
import { type RedisServer, runRedis } from '../cluster/redis.ts';

/** One address for Redis, and the servers that may stand behind it. */
export interface RedisAddress {
  relay: Relay;
  primary: RedisServer;
  addServer(): Promise<RedisServer>;
  /** New connections reach this server from now on. */
  pointAt(primary: RedisServer): void;
}

/** The relays through which the APIs and workers reach their servers. */
export interface Network {
  env: Record<string, string>;
  postgres: { relay: Relay; loseNextAnswer: AnswerLoser['loseNext'] };
  redis: RedisAddress | null;
}

async function openRelay(cleanup: AsyncDisposableStack, options: RelayOptions): Promise<Relay> {
  return cleanup.adopt(await startRelay(options), (relay) => relay.close());
}

async function openRedisAddress(
  cleanup: AsyncDisposableStack,
  first: RedisServer,
  folder: string,
): Promise<RedisAddress> {
  let serverCount = 1;

  const address: RedisAddress = {
    relay: await openRelay(cleanup, { port: first.port }),
    primary: first,
    addServer: () => runRedis(cleanup, { name: `redis-${++serverCount}`, folder }),

    pointAt(primary) {
      address.primary = primary;
      address.relay.retarget(primary.port);
    },
  };

  return address;
}

export async function openNetwork(
  cleanup: AsyncDisposableStack,
  cluster: Cluster,
): Promise<Network> {
  const { tap, loseNext } = createAnswerLoser();
  const relay = await openRelay(cleanup, { port: cluster.postgres.port, tap });
  const redis = cluster.redis && (await openRedisAddress(cleanup, cluster.redis, cluster.folder));

  return {
    env: {
      DATABASE_URL: urlThrough(relay, cluster.postgres.url),
      ...(redis && { REDIS_URL: urlThrough(redis.relay, redis.primary.url) }),
    },
    postgres: { relay, loseNextAnswer: loseNext },
    redis,
  };
}

export function requireRedis({ redis }: Network): RedisAddress {
  if (!redis) throw new Error('This fault needs Redis.');

  return redis;
}
