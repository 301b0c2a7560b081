import { resolve } from 'node:path';
import { readConfig } from '@fieldproof/cli/config/config';
import { type Call, callerOf } from '@fieldproof/cli/demo/caller';
import { sandboxEnv } from '@fieldproof/cli/demo/sandbox-env';
import { say } from '@fieldproof/cli/output';
import { openServices } from '@fieldproof/cli/runtime/services';
import { type Sandbox, startSandbox } from '@fieldproof/sandbox/sandbox';
import { withDeadline } from '@fieldproof/shared/base/db/deadlines';
import type { Services } from '@fieldproof/shared/workflows/services';
import { type Api, type Cluster, startCluster } from '../cluster/cluster.ts';
import type { Program } from '../cluster/program.ts';
import { type Company, foundCompany, growStores } from './company.ts';
import { growHistory } from './history.ts';
import { planForEveryone } from './plans.ts';
import { createTraffic, type Traffic } from './traffic.ts';

/** Retailers, and visits. */
export const SMALL_SIZE = 100_000;

/** What any guide to Postgres sets first. The yardsticks run on the same server. */
export const POSTGRES_SETTINGS = {
  shared_buffers: '2GB',
  max_wal_size: '8GB',
  random_page_cost: 1.1,
};

export interface BenchOptions {
  /** Where BullMQ lives. */
  queue: 'redis' | 'postgres';
  runs: number;
  seconds: number;
  memoryMinutes: number;
  /** Where the API and the worker write CPU profiles as they stop. */
  profileFolder?: string;
}

export interface Bench extends BenchOptions {
  cleanup: AsyncDisposableStack;
  cluster: Cluster;
  sandbox: Sandbox;
  /** For seeding and counting. What is measured goes through `api`. */
  deps: Services;
  api: Api;
  /** Runs only during the measures that need it. */
  worker: Program;
  admin: Call;
  company: Company;
  traffic: Traffic;
}

/** Leaves no vacuum or checkpoint pending from seeding, to fall into the next measure. */
export async function tidyDatabase({ pool }: Services): Promise<void> {
  await withDeadline('bulk', async () => {
    await pool.query('vacuum analyze');
    await pool.query('checkpoint');
  });
}

/** Drops the work that one measure has left, so that the next does not pay for it. */
export async function dropPendingWork({ db, queues }: Services): Promise<void> {
  await db.execute(`truncate outbox`);
  await (queues.redis?.client.flushall() ?? db.execute(`truncate bullmq.job cascade`));
}

export async function withWorker<Value>(
  bench: Bench,
  work: () => Promise<Value>,
  worker = bench.worker,
): Promise<Value> {
  await dropPendingWork(bench.deps);
  await worker.start();

  try {
    return await work();
  } finally {
    await worker.stop('SIGTERM');
  }
}

export async function openBench(
  cleanup: AsyncDisposableStack,
  options: BenchOptions,
): Promise<Bench> {
  const sandbox = await startSandbox({ sendsReports: false });
  cleanup.defer(() => sandbox.close());

  const cluster = await startCluster(cleanup, {
    queue: options.queue,
    env: sandboxEnv(sandbox),
    postgresSettings: POSTGRES_SETTINGS,
  });

  const deps = await openServices(readConfig(cluster.env), cleanup);

  say('Seeding');
  const company = await foundCompany(deps);
  await growStores(deps, company, SMALL_SIZE);
  await growHistory(deps, company, SMALL_SIZE);
  await planForEveryone(deps, company);
  await tidyDatabase(deps);

  const profiling = (name: string): Record<string, string> => {
    const folder = options.profileFolder && resolve(options.profileFolder, name);

    return folder ? { NODE_OPTIONS: `--cpu-prof --cpu-prof-dir="${folder}"` } : {};
  };

  const api = await cluster.addApi('api', profiling('api'));
  await api.start();
  cleanup.defer(async () => {
    await api.stop('SIGTERM');
  });

  return {
    ...options,
    cleanup,
    cluster,
    sandbox,
    deps,
    api,
    worker: cluster.addWorker('worker', profiling('worker')),
    admin: callerOf(api.url, cluster.adminToken),
    company,
    traffic: createTraffic(company, api.url),
  };
}
