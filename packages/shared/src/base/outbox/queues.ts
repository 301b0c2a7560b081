import { createPostgresBackend, type Job, Queue, withBackend, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { QUEUE_NAMES, type QueueName } from '../../contracts/queues.ts';
import { openPool } from '../db/database.ts';
import { QUEUE_SCHEMA } from '../db/migrate.ts';
import type { Log } from '../kernel/log.ts';
import type { JobData } from './job.ts';

export type JobQueue = Queue<JobData>;
export type JobWorker = Worker<JobData>;
export type Processor = (job: Job<JobData>, token?: string) => Promise<void>;

/** The one place that knows where BullMQ lives. */
export interface Queues {
  backend: 'redis' | 'postgres';
  byName: Record<QueueName, JobQueue>;
  /** A connection whose commands fail at once while Redis is away, and our prefix for keys. */
  redis: { client: Redis; prefix: string } | null;
  isReachable(): boolean;
  startWorker(name: QueueName, processor: Processor, concurrency: number): JobWorker;
  close(): Promise<void>;
}

export interface QueueSettings {
  databaseUrl: string;
  redisUrl: string | null;
  redisPrefix: string;
}

/** A killed worker's jobs are running again after about 25 s. */
const WORKER_TIMING = { lockDuration: 15_000, stalledInterval: 5000, maxStalledCount: 10 };

/** Each Postgres worker keeps one connection for listening. These are for everything else. */
const SPARE_CONNECTIONS = 5;

function queuesByName(open: (name: QueueName) => JobQueue, log: Log): Queues['byName'] {
  const entries = QUEUE_NAMES.map((name) => [
    name,
    open(name).on('error', (err) => log.debug({ err, queue: name }, 'queue error')),
  ]);

  return Object.fromEntries(entries) as Queues['byName'];
}

function openOnRedis(url: string, prefix: string, log: Log): Queues {
  const retryStrategy = (tries: number): number => Math.min(tries * 100, 1000);
  const client = new Redis(url, {
    retryStrategy,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 10_000,
  });

  // Workers wait out an outage instead, which BullMQ requires of their connections.
  // Not by `lazyConnect`: BullMQ would then connect by itself, once, and never get over a failure.
  let patient: Redis | undefined;

  const connectPatiently = (): Redis =>
    (patient ??= new Redis(url, { retryStrategy, maxRetriesPerRequest: null }).on(
      'error',
      () => {},
    ));

  let isOutageLogged = false;

  client.on('ready', () => (isOutageLogged = false));
  client.on('error', (err) => {
    if (!isOutageLogged) log.warn({ err }, 'Redis is unreachable: work waits in Postgres');
    isOutageLogged = true;
  });

  // The check is one command at start. If that failed, the queue would be useless for good.
  const byName = queuesByName(
    (name) => new Queue(name, { connection: client, prefix, skipVersionCheck: true }),
    log,
  );

  return {
    backend: 'redis',
    byName,
    redis: { client, prefix },
    isReachable: () => client.status === 'ready',

    startWorker: (name, processor, concurrency) =>
      new Worker(name, processor, {
        ...WORKER_TIMING,
        connection: connectPatiently(),
        prefix,
        concurrency,
      }),

    async close() {
      client.disconnect();
      patient?.disconnect();
    },
  };
}

function openOnPostgres(url: string, log: Log): Queues {
  const size = QUEUE_NAMES.length + SPARE_CONNECTIONS;
  const connection = openPool({ url, size, log, searchPath: QUEUE_SCHEMA });
  connection.setMaxListeners(0);

  // The classes are the same on both backends. Only their types name one.
  const onPostgres = withBackend(createPostgresBackend);
  const byName = queuesByName(
    (name) => new onPostgres.Queue(name, { connection }) as unknown as JobQueue,
    log,
  );

  return {
    backend: 'postgres',
    byName,
    redis: null,
    isReachable: () => true,

    startWorker: (name, processor, concurrency) =>
      new onPostgres.Worker(name, processor, {
        ...WORKER_TIMING,
        connection,
        concurrency,
      }) as unknown as JobWorker,

    async close() {
      await Promise.allSettled(Object.values(byName).map((queue) => queue.close()));
      await connection.end();
    },
  };
}

export function openQueues(settings: QueueSettings, log: Log): Queues {
  return settings.redisUrl
    ? openOnRedis(settings.redisUrl, settings.redisPrefix, log)
    : openOnPostgres(settings.databaseUrl, log);
}
