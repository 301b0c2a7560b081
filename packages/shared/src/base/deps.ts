import type { Pool } from 'pg';
import type { Db } from './db/database.ts';
import type { Clock } from './kernel/clock.ts';
import type { Keys } from './kernel/keys.ts';
import type { Log } from './kernel/log.ts';
import type { CountryCode } from './kernel/phone.ts';
import type { Queues } from './outbox/queues.ts';

/**
 * What the environment fixes. An admin may set the rest, so ask `readPublicUrl`,
 * `readDefaultCountry` or `readTypedPhone` in settings/site.ts.
 */
export interface SiteConfig {
  publicUrl: string | null;
  /** This machine's own address, which stands in until there is a public one. */
  localUrl: string;
  country: CountryCode | null;
}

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
  site: SiteConfig;
}
