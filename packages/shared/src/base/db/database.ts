import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Pool, PoolClient } from 'pg';
import type { Log } from '../kernel/log.ts';
import { GuardedPool, type Timing, TIMING } from './guarded-pool.ts';

/** The pool, or one transaction: queries read the same on both. */
export type Db = NodePgDatabase;

/** Also bounds the wait for a free connection, so a request fails fast instead of hanging. */
const CONNECT_TIMEOUT_MS = 4000;

export interface PoolOptions {
  url: string;
  size: number;
  log: Log;
  searchPath?: string;
  timing?: Timing;
}

export function openPool({ url, size, log, searchPath, timing = TIMING }: PoolOptions): Pool {
  // Our statements are short: compiling one takes longer than running it.
  const settings = ["set time zone 'UTC'", 'set jit = off'];
  if (searchPath) settings.push(`set search_path = ${searchPath}`);

  const config = {
    connectionString: url,
    max: size,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    application_name: 'fieldproof',
  };

  return new GuardedPool(config, settings, log, timing);
}

/** Whether Postgres refused one of this pool's writes for want of space, in the last few seconds. */
export function refusedWritesLately(pool: Pool): boolean {
  return pool instanceof GuardedPool && pool.refusedWritesLately;
}

const dbByConnection = new WeakMap<Pool | PoolClient, Db>();

export function dbOn(connection: Pool | PoolClient): Db {
  let db = dbByConnection.get(connection);

  if (!db) {
    db = drizzle({ client: connection, casing: 'snake_case' });
    dbByConnection.set(connection, db);
  }

  return db;
}
