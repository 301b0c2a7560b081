import type { Pool } from 'pg';
import type { Db } from './db/database.ts';
import type { Clock } from './kernel/clock.ts';
import type { Keys } from './kernel/keys.ts';
import type { Log } from './kernel/log.ts';
import type { CountryCode } from './kernel/phone.ts';
import type { Queues } from './outbox/queues.ts';

/** What every capability may count on. One that needs more extends this in its own folder. */
export interface Deps {
  db: Db;
  pool: Pool;
  queues: Queues;
  clock: Clock;
  /** For jitter, from 0 up to 1. Secrets come from node:crypto. */
  random: () => number;
  keys: Keys;
  log: Log;
  /** Where people and providers reach us, with no slash at the end. */
  publicUrl: string;
  /** For phone numbers typed without a country code. */
  defaultCountry: CountryCode | undefined;
}
