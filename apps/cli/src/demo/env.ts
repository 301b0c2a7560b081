import { join } from 'node:path';
import { dataDirOf } from '../config/config.ts';
import type { Env } from '../config/env.ts';
import { prepareDataDir } from '../embedded/data-dir.ts';

/** A list of what is kept, so that no setting can ever lead the demo to a real database or provider. */
const KEPT = [
  'PORT',
  'LOG_LEVEL',
  'CORS_ORIGINS',
  'RATE_LIMIT_PER_MINUTE',
  'POSTGRES_BIN',
  'REDIS_URL',
  'REDIS_SENTINELS',
  'REDIS_SENTINEL_USERNAME',
  'REDIS_SENTINEL_PASSWORD',
  'REDIS_CLUSTER_NODES',
  'REDIS_TLS_CA_FILE',
  'REDIS_TLS_SERVER_NAME',
  'ADMIN_TOKEN',
  'DEFAULT_COUNTRY',
  'MAP_TILE_URL',
  'MAP_TILE_ATTRIBUTION',
  'WEBHOOK_RETRY_SECONDS',
];

/** The demo's settings: loopback, and a data folder and Redis prefix of its own. */
export function demoEnv(env: Env): Env {
  const dataDir = dataDirOf(env);
  prepareDataDir(dataDir);

  return {
    LOG_LEVEL: 'warn',
    ...Object.fromEntries(KEPT.filter((name) => env[name]).map((name) => [name, env[name]])),
    HOST: '127.0.0.1',
    DATA_DIR: join(dataDir, 'demo'),
    REDIS_PREFIX: 'fieldproof-demo',
    WEBHOOK_ALLOWED_CIDRS: ['127.0.0.1/32', env['WEBHOOK_ALLOWED_CIDRS']].filter(Boolean).join(','),
  };
}
