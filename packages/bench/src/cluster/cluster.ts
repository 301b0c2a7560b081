import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nextFreePort } from './ports.ts';
import { type Postgres, type PostgresSettings, runPostgres } from './postgres.ts';
import { defineProgram, type Program } from './program.ts';
import { type RedisServer, runRedis } from './redis.ts';

const FIELDPROOF = fileURLToPath(import.meta.resolve('@fieldproof/cli/main'));

type Env = Record<string, string>;

export interface ClusterOptions {
  /** Where BullMQ lives. */
  queue: 'redis' | 'postgres';
  /** For every API and worker, over the cluster's own. Nothing is inherited from ours. */
  env?: Env;
  postgresSettings?: PostgresSettings;
  /** Redis keeps nothing on disk, unless these say so. */
  redisFlags?: string[];
}

export type Api = Program & { url: string };

/** A migrated Postgres and a Redis on loopback, for real `fieldproof` processes. */
export interface Cluster {
  /** Holds the data, and each program's log. `cleanup` removes it. */
  folder: string;
  /** What the processes run with: `readConfig(env)` joins the cluster from this process. */
  env: Env;
  adminToken: string;
  postgres: Postgres;
  redis: RedisServer | null;
  /** Neither is running until its `start()`. An API keeps its port when it is started again. */
  addApi(name: string, env?: Env): Promise<Api>;
  addWorker(name: string, env?: Env): Program;
}

export async function startCluster(
  cleanup: AsyncDisposableStack,
  options: ClusterOptions,
): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldproof-cluster-'));
  cleanup.defer(() => rmSync(folder, { recursive: true, force: true }));

  const postgres = await runPostgres(cleanup, folder, options.postgresSettings);
  const redis =
    options.queue === 'redis'
      ? await runRedis(cleanup, { name: 'redis', folder, flags: options.redisFlags })
      : null;

  const adminToken = randomBytes(32).toString('hex');
  const env = {
    DATABASE_URL: postgres.url,
    ...(redis && { REDIS_URL: redis.url }),
    APP_SECRET: randomBytes(32).toString('hex'),
    ADMIN_TOKEN: adminToken,
    WEBHOOK_ALLOWED_CIDRS: '127.0.0.1/32',
    ...options.env,
  };

  await promisify(execFile)(process.execPath, [FIELDPROOF, 'migrate'], { env, cwd: folder });

  const fieldproof = (name: string, role: string, readyText: string, ownEnv?: Env): Program =>
    defineProgram(cleanup, {
      name,
      command: [process.execPath, FIELDPROOF, role],
      env: { ...env, ...ownEnv },
      folder,
      readyText,
    });

  return {
    folder,
    env,
    adminToken,
    postgres,
    redis,

    async addApi(name, ownEnv) {
      const port = String(await nextFreePort());
      const api = fieldproof(name, 'api', 'is listening', { ...ownEnv, PORT: port });

      return { ...api, url: `http://127.0.0.1:${port}` };
    },

    addWorker: (name, ownEnv) => fieldproof(name, 'worker', 'worker is running', ownEnv),
  };
}
