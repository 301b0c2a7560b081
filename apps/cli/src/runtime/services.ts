import { dbOn, openPool } from '@fieldproof/shared/base/db/database';
import { migrate, requireCurrentSchema } from '@fieldproof/shared/base/db/migrate';
import type { Deps } from '@fieldproof/shared/base/deps';
import { type Clock, systemClock } from '@fieldproof/shared/base/kernel/clock';
import { createLog, type Log } from '@fieldproof/shared/base/kernel/log';
import { openQueues } from '@fieldproof/shared/base/outbox/queues';
import { openKeys } from '@fieldproof/shared/base/settings/root-key';
import { ensureOperator } from '@fieldproof/shared/org/people/users';
import type { Services } from '@fieldproof/shared/workflows/services';
import { destination } from 'pino';
import type { Config } from '../config/config.ts';
import { addCapabilities } from './capabilities.ts';
import { requireConnection } from './connection.ts';
import { openStorage } from './storage.ts';

/** Lines are written together, a tenth of a second late at most. Pino flushes them at exit. */
const LOG_BUFFERING = { sync: false, minLength: 8192, periodicFlush: 100 };

export interface OpenOptions {
  /** Otherwise the schema must be current already, unless we started its Postgres ourselves. */
  migrates?: boolean;
  whenRunning?: 'own' | 'join';
  clock?: Clock;
  log?: Log;
}

/** Wires everything that the API, the worker and the commands need. `cleanup` closes it again. */
export async function openServices(
  config: Config,
  cleanup: AsyncDisposableStack,
  options: OpenOptions = {},
): Promise<Services> {
  const { clock = systemClock, whenRunning = 'join' } = options;
  const log = options.log ?? createLog(config.logLevel, destination(LOG_BUFFERING));
  const { databaseUrl, secrets, isOurs } = await openStorage(config, cleanup, whenRunning);

  const pool = openPool({ url: databaseUrl, size: config.databasePoolSize, log });
  cleanup.defer(() => pool.end());

  await requireConnection(pool);
  await (options.migrates || isOurs ? migrate(pool) : requireCurrentSchema(pool));

  const db = dbOn(pool);
  const keys = await openKeys(db, secrets, clock.now());
  await ensureOperator(db, clock.now());

  // Two databases that share a Redis must never take each other's jobs.
  const redisPrefix = `${config.redisPrefix}-${keys.derive('redis-prefix', '').toString('hex', 0, 4)}`;
  const queues = await openQueues({ databaseUrl, redis: config.redis, redisPrefix }, log);
  cleanup.defer(() => queues.close());

  const deps: Deps = {
    db,
    pool,
    queues,
    clock,
    random: Math.random,
    keys,
    log,
    site: config.site,
  };

  return addCapabilities(deps, config, cleanup);
}
