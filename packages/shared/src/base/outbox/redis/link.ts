import { Cluster, ReplyError } from 'ioredis';
import { MINUTE_MS } from '../../kernel/clock.ts';
import { giveUpAfter } from '../../kernel/give-up.ts';
import { type Log, summariseError } from '../../kernel/log.ts';
import { PlainError } from '../../kernel/plain-error.ts';
import { connectRedis, type Detour, type RedisClient } from './clients.ts';
import { hashTagged, type RedisSettings } from './settings.ts';

/** The fields of INFO. */
export type ServerInfo = Partial<Record<string, string>>;

/** A connection that proves with a write, every second, that Redis can be used. */
export interface RedisLink {
  /** As given, or with the Cluster that was found at the address. */
  settings: RedisSettings;
  prefix: string;
  client: RedisClient;
  detour: Detour;
  /** What the server last said of itself. Empty when it forbids INFO. */
  info(): ServerInfo;
  /** Why nothing can be written, or null. */
  problem(): string | null;
  checkWrite(): Promise<void>;
  close(): void;
}

/** A script, as all of BullMQ's writes are: a user who may not run one can run no job. */
const WRITE_HEARTBEAT = `return redis.call('SET', KEYS[1], 1, 'PX', ${MINUTE_MS})`;

const CONNECTION_LOST = 'the connection was lost';

const LATE_CLUSTER =
  'it is a Cluster node, which could not be seen at start. Restart, or set REDIS_CLUSTER_NODES';

async function readInfo(client: RedisClient): Promise<ServerInfo> {
  try {
    const lines = (await client.info()).matchAll(/^(\w+):(.*)$/gm);

    return Object.fromEntries([...lines].map(([, name = '', value]) => [name, value]));
  } catch (error) {
    if (error instanceof ReplyError) return {};
    throw error;
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof Error && error.name === 'MaxRetriesPerRequestError') return CONNECTION_LOST;

  // A Cluster's own error says only that no node answered.
  const cause = error instanceof Error && 'lastNodeError' in error ? error.lastNodeError : null;

  return summariseError(cause ?? error).message.replace(/\.$/, '');
}

/** Resolves once the first try to connect and write has gone either way. */
async function watch(settings: RedisSettings, prefix: string, log: Log): Promise<RedisLink> {
  const { form, timing } = settings;
  const detour: Detour = { to: null };
  const client = connectRedis(settings, 'prompt', detour);
  const firstTry = Promise.withResolvers<void>();

  let info: ServerInfo = {};
  let problem: string | null = 'it has not answered yet';
  let hasWritten = false;
  let isStarting = true;
  let isClosed = false;
  let replicaSinceMs: number | null = null;
  let isLeavingReplica = false;
  let beating: Promise<void> | null = null;
  const loggedReasons = new Set<string>();

  function fail(reason: string): void {
    // At start, a Cluster node is no fault: it is connected to again as what it is.
    const isExpected = isClosed || (isStarting && reason === LATE_CLUSTER);

    problem = reason;
    firstTry.resolve();
    if (isExpected || loggedReasons.has(reason)) return;

    loggedReasons.add(reason);
    log.warn({ reason }, 'Redis is unreachable: work waits in Postgres');
  }

  /** Only after a failover that we saw: a replica that was named by mistake leads nowhere. */
  function considerDetour(): void {
    replicaSinceMs ??= performance.now();

    const { master_host: host, master_port: port, master_link_status: linkStatus } = info;
    const isOverdue = performance.now() - replicaSinceMs >= timing.followAfterMs;
    if (form.kind !== 'single' || !hasWritten || !isOverdue || !host || linkStatus !== 'up') return;

    detour.to = { host, port: Number(port) };
    log.warn(detour.to, 'REDIS_URL still leads to a replica: following it to its primary');
  }

  /** Throws for a server that answers, and yet can run no job. */
  async function examineServer(): Promise<void> {
    info = await readInfo(client);
    if (client instanceof Cluster) return;

    if (info['cluster_enabled'] === '1') throw new Error(LATE_CLUSTER);

    if (info['role'] === 'slave') {
      considerDetour();
      isLeavingReplica = true;
      client.disconnect(true);

      throw new Error(
        `it is a read-only replica of ${info['master_host']}:${info['master_port']}. REDIS_URL must lead to the primary`,
      );
    }
  }

  async function write(): Promise<void> {
    if (problem !== null) await examineServer();

    await client.eval(WRITE_HEARTBEAT, 1, `${prefix}:heartbeat`);
  }

  async function beat(): Promise<void> {
    try {
      await giveUpAfter(timing.answerMs, write());
    } catch (error) {
      return fail(reasonOf(error));
    }

    if (loggedReasons.size > 0) log.info('Redis takes writes again');

    loggedReasons.clear();
    problem = null;
    hasWritten = true;
    replicaSinceMs = null;
    firstTry.resolve();
  }

  /** Callers that come together share one write. */
  async function beatIfConnected(): Promise<void> {
    // A connection that we are closing still says `ready`, and its failure would hide the reason.
    if (client.status === 'ready' && !isLeavingReplica)
      await (beating ??= beat().finally(() => (beating = null)));
  }

  const currentProblem = (): string | null =>
    problem ?? (client.status === 'ready' ? null : CONNECTION_LOST);

  client.on('ready', () => void beatIfConnected());
  client.on('close', () => {
    isLeavingReplica = false;
    problem ??= CONNECTION_LOST;
  });
  client.on('error', (error: unknown) => {
    detour.to = null;
    fail(reasonOf(error));
  });

  const heartbeat = setInterval(() => void beatIfConnected(), timing.heartbeatMs).unref();
  await giveUpAfter(timing.answerMs, firstTry.promise).catch((error) => fail(reasonOf(error)));
  isStarting = false;

  return {
    settings,
    prefix,
    client,
    detour,
    info: () => info,
    problem: currentProblem,

    async checkWrite() {
      await beatIfConnected();

      const reason = currentProblem();
      if (reason !== null) throw new PlainError(`Cannot write to Redis: ${reason}.`);
    },

    close() {
      isClosed = true;
      clearInterval(heartbeat);
      client.disconnect();
    },
  };
}

/** Succeeds also while Redis is away. Only a Cluster changes the prefix. */
export async function openRedisLink(
  settings: RedisSettings,
  prefix: string,
  log: Log,
): Promise<RedisLink> {
  if (settings.form.kind === 'cluster') return watch(settings, hashTagged(prefix), log);

  const link = await watch(settings, prefix, log);
  if (settings.form.kind === 'sentinel' || link.problem() !== LATE_CLUSTER) return link;

  link.close();

  return openRedisLink({ ...settings, form: { kind: 'cluster', otherSeeds: [] } }, prefix, log);
}
