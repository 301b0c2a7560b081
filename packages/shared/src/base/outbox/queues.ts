import { type Job, Queue, withBackend, Worker } from 'bullmq';
import type { Pool } from 'pg';
import { QUEUE_NAMES, type QueueName } from '../../contracts/queues.ts';
import { openPool } from '../db/database.ts';
import { QUEUE_SCHEMA } from '../db/migrate.ts';
import { SECOND_MS } from '../kernel/clock.ts';
import { giveUpAfter } from '../kernel/give-up.ts';
import { type Log, summariseError } from '../kernel/log.ts';
import { PlainError } from '../kernel/plain-error.ts';
import type { JobData } from './job.ts';
import { createForgivingBackend } from './postgres-backend.ts';
import { connectRedis, type RedisClient } from './redis/clients.ts';
import { openRedisLink, type RedisLink } from './redis/link.ts';
import type { RedisSettings } from './redis/settings.ts';

export type JobQueue = Queue<JobData>;
export type JobWorker = Worker<JobData>;
export type Processor = (job: Job<JobData>, token?: string) => Promise<void>;

/** The one place that knows where BullMQ lives. */
export interface Queues {
  backend: 'redis' | 'postgres';
  byName: Record<QueueName, JobQueue>;
  /** A connection whose commands fail at once while Redis is away, and our prefix for keys. */
  redis: { client: RedisClient; prefix: string } | null;
  /** On Redis, true only while it takes writes. Never waits. */
  isReachable(): boolean;
  /** Writes to the queue's own store now. Throws the reason, in plain words, within seconds. */
  checkWrite(): Promise<void>;
  startWorker(name: QueueName, processor: Processor, concurrency: number): JobWorker;
  close(): Promise<void>;
}

export interface QueueSettings {
  databaseUrl: string;
  redis: RedisSettings | null;
  redisPrefix: string;
}

/** A killed worker's jobs are running again after about 25 s. */
const WORKER_TIMING = { lockDuration: 15_000, stalledInterval: 5000, maxStalledCount: 10 };

/** Each Postgres worker keeps one connection for listening. These are for everything else. */
const SPARE_CONNECTIONS = { codes: 2, others: 3 };

const CHECK_TIMEOUT_MS = 4 * SECOND_MS;

function queuesByName(open: (name: QueueName) => JobQueue, log: Log): Queues['byName'] {
  const entries = QUEUE_NAMES.map((name) => [
    name,
    open(name).on('error', (err) => log.debug({ err, queue: name }, 'queue error')),
  ]);

  return Object.fromEntries(entries) as Queues['byName'];
}

function openOnRedis(link: RedisLink, log: Log): Queues {
  const { client, prefix } = link;

  // Not by `lazyConnect`: BullMQ would then connect by itself, once, and never get over a failure.
  let patient: RedisClient | undefined;

  function connectPatiently(): RedisClient {
    if (!patient) {
      patient = connectRedis(link.settings, 'patient', link.detour);
      patient.on('error', () => {});
    }

    return patient;
  }

  // The version check is one command at start. If that failed, the queue would be useless for good.
  const options = { connection: client, prefix, skipVersionCheck: true, skipWaitingForReady: true };
  const byName = queuesByName((name) => new Queue(name, options), log);

  return {
    backend: 'redis',
    byName,
    redis: { client, prefix },
    isReachable: () => link.problem() === null,
    checkWrite: () => link.checkWrite(),

    startWorker: (name, processor, concurrency) =>
      new Worker(name, processor, {
        ...WORKER_TIMING,
        runRetryDelay: SECOND_MS,
        connection: connectPatiently(),
        prefix,
        concurrency,
      }),

    async close() {
      link.close();
      patient?.disconnect();
    },
  };
}

function openOnPostgres(url: string, log: Log): Queues {
  const poolOf = (size: number): Pool =>
    openPool({ url, size, log, searchPath: QUEUE_SCHEMA }).setMaxListeners(0);

  // Codes have connections of their own, or they would wait in line behind every job of a backlog.
  const forCodes = poolOf(1 + SPARE_CONNECTIONS.codes);
  const forOthers = poolOf(QUEUE_NAMES.length - 1 + SPARE_CONNECTIONS.others);
  const poolFor = (name: QueueName): Pool => (name === 'codes' ? forCodes : forOthers);

  // The classes are the same on both backends. Only their types name one.
  const onPostgres = withBackend(createForgivingBackend);
  const byName = queuesByName(
    (name) => new onPostgres.Queue(name, { connection: poolFor(name) }) as unknown as JobQueue,
    log,
  );

  return {
    backend: 'postgres',
    byName,
    redis: null,
    isReachable: () => true,

    async checkWrite() {
      try {
        await giveUpAfter(CHECK_TIMEOUT_MS, byName.upkeep.backend.setQueueMeta({ heartbeat: 1 }));
      } catch (error) {
        throw new PlainError(
          `Cannot write to the queue in Postgres: ${summariseError(error).message}.`,
        );
      }
    },

    startWorker: (name, processor, concurrency) =>
      new onPostgres.Worker(name, processor, {
        ...WORKER_TIMING,
        connection: poolFor(name),
        concurrency,
      }) as unknown as JobWorker,

    async close() {
      await Promise.allSettled(Object.values(byName).map((queue) => queue.close()));
      await Promise.all([forCodes.end(), forOthers.end()]);
    },
  };
}

export async function openQueues(settings: QueueSettings, log: Log): Promise<Queues> {
  return settings.redis
    ? openOnRedis(await openRedisLink(settings.redis, settings.redisPrefix, log), log)
    : openOnPostgres(settings.databaseUrl, log);
}
