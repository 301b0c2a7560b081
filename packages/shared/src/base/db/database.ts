import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { Pool, type PoolClient } from 'pg';
import type { Log } from '../kernel/log.ts';

/** The pool, or one transaction: queries read the same on both. */
export type Db = NodePgDatabase;

/** Also bounds the wait for a free connection, so a request fails fast instead of hanging. */
const CONNECT_TIMEOUT_MS = 4000;

export interface PoolOptions {
  url: string;
  size: number;
  log: Log;
  searchPath?: string;
}

export function openPool({ url, size, log, searchPath }: PoolOptions): Pool {
  // Our statements are short: compiling one takes longer than running it.
  const settings = ["set time zone 'UTC'", 'set jit = off'];
  if (searchPath) settings.push(`set search_path = ${searchPath}`);

  const pool = new Pool({
    connectionString: url,
    max: size,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    application_name: 'fieldproof',

    // oxlint-disable-next-line typescript/no-misused-promises -- pg awaits it; its types lag
    async onConnect(client) {
      // Without a listener, a connection that dies between two statements ends the process.
      client.on('error', (err) => log.debug({ err }, 'database connection lost'));
      await client.query(settings.join('; '));
    },
  });

  pool.on('error', (err) => log.debug({ err }, 'idle database connection lost'));

  return pool;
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
