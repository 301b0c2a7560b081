import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { ApiOptions } from '@fieldproof/api/app';
import type { SiteConfig } from '@fieldproof/shared/base/deps';
import { LOG_LEVELS, type LogLevel } from '@fieldproof/shared/base/kernel/log';
import { isCountryCode } from '@fieldproof/shared/base/kernel/phone';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { RedisSettings } from '@fieldproof/shared/base/outbox/redis/settings';
import type { GeocoderConfig } from '@fieldproof/shared/directory/retailers/geocoder';
import type { SmsConfig } from '@fieldproof/shared/messaging/providers/config';
import type { BucketConfig } from '@fieldproof/shared/proof/photos/bucket';
import { readApiOptions } from './api-options.ts';
import { readBucketConfig } from './bucket.ts';
import { type Env, EnvReader } from './env.ts';
import { readGeocoderConfig } from './geocoder.ts';
import { readPublicUrlVariable } from './public-url.ts';
import { type PushConfig, readPushConfig } from './pushes.ts';
import { readRedisSettings } from './redis.ts';
import { readSmsConfig } from './sms.ts';

export interface Config {
  host: string;
  port: number;
  workerHealthPort: number | null;
  /** The address to print, before any setting can be read. */
  publicUrl: string;
  logLevel: LogLevel;
  site: SiteConfig;
  api: ApiOptions;
  pushes: PushConfig;
  sms: SmsConfig;
  geocoder: GeocoderConfig | undefined;
  bucket: BucketConfig | null;

  /** Null for the embedded Postgres in `dataDir`. */
  databaseUrl: string | null;
  databasePoolSize: number;
  dataDir: string;
  /** The embedded Postgres's programs: a folder, `packaged`, or null to look for them. */
  postgresBin: string | null;
  /** Null for BullMQ on Postgres. */
  redis: RedisSettings | null;
  redisPrefix: string;

  /** Null for the one that is kept in `dataDir`. */
  appSecret: string | null;
  previousAppSecret: string | null;
}

/** Postgres will not run as root, and the user that it runs as cannot enter root's home. */
export function dataDirOf(env: Env): string {
  if (env['DATA_DIR']?.trim()) return resolve(env['DATA_DIR'].trim());
  if (process.getuid?.() === 0) return '/var/lib/fieldproof';

  return join(env['XDG_DATA_HOME'] || join(homedir(), '.local/share'), 'fieldproof');
}

/** Throws one message that names every mistake. */
export function readConfig(env: Env): Config {
  const read = new EnvReader(env);
  const port = read.integer('PORT', 1, 65_535) ?? 3000;

  const defaultCountry = read.parsed('DEFAULT_COUNTRY', 'a country code such as IN', (text) => {
    const code = text.toUpperCase();

    return isCountryCode(code) ? code : null;
  });

  const site = {
    publicUrl: readPublicUrlVariable(read),
    localUrl: `http://127.0.0.1:${port}`,
    country: defaultCountry,
  };

  const config: Config = {
    host: read.text('HOST') ?? '127.0.0.1',
    port,
    workerHealthPort: read.integer('WORKER_HEALTH_PORT', 1, 65_535),
    publicUrl: site.publicUrl ?? site.localUrl,
    logLevel: read.oneOf('LOG_LEVEL', LOG_LEVELS) ?? 'info',
    site,
    api: readApiOptions(read),
    pushes: readPushConfig(read),
    sms: readSmsConfig(read),
    geocoder: readGeocoderConfig(read),
    bucket: readBucketConfig(read),

    databaseUrl: read.url('DATABASE_URL', ['postgres', 'postgresql']),
    databasePoolSize: read.integer('DATABASE_POOL_SIZE', 4, 200) ?? 10,
    dataDir: dataDirOf(env),
    postgresBin: read.text('POSTGRES_BIN'),
    redis: readRedisSettings(read),
    redisPrefix: read.text('REDIS_PREFIX') ?? 'fieldproof',

    appSecret: read.secret('APP_SECRET'),
    previousAppSecret: read.secret('APP_SECRET_PREVIOUS'),
  };

  if (read.text('DATABASE_URL') && !read.text('APP_SECRET')) {
    read.mistakes.push('APP_SECRET is required with DATABASE_URL (try `openssl rand -hex 32`).');
  }

  if (read.mistakes.length > 0) {
    throw new PlainError(['The configuration needs mending:', ...read.mistakes].join('\n  - '));
  }

  return config;
}
