import type { App, Routes } from '@fieldproof/api/app';
import { readConfig } from '@fieldproof/cli/config/config';
import type { Env } from '@fieldproof/cli/config/env';
import { sandboxEnv } from '@fieldproof/cli/demo/sandbox-env';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { runApi, runWorker } from '@fieldproof/cli/runtime/roles';
import { openServices } from '@fieldproof/cli/runtime/services';
import { type Sandbox, startSandbox } from '@fieldproof/sandbox/sandbox';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import type { JobKind, PayloadOf } from '@fieldproof/shared/base/outbox/job';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import type { Services } from '@fieldproof/shared/workflows/services';
import { startWorker } from '@fieldproof/worker/start-worker';
import { onTestFinished } from 'vitest';
import { type Client, clientOf } from './client.ts';
import { createClock, type SettableClock } from './clock.ts';
import { createDatabase } from './databases.ts';
import { finishDueWork } from './drain.ts';

export const APP_SECRET = 'an-app-secret-that-only-tests-use';
export const ADMIN_TOKEN = 'an-admin-token-that-only-tests-use';

/** A Tuesday. */
const START = '2027-03-02T09:00:00Z';

export interface WorldOptions {
  now?: string;
  /** Over the defaults. Another world's `env` gives a second process on the same database. */
  env?: Env;
  /** The clock runs, from the real time, and the worker and the sweep work unasked. */
  live?: boolean;
  /** False leaves it to the test to deliver the sandbox's reports. */
  sendsReports?: boolean;
  routes?: Routes[];
}

/** The whole product in this process, wired as `fieldproof start` wires it. */
export interface World {
  url: string;
  env: Env;
  app: App;
  deps: Services;
  clock: SettableClock;
  sandbox: Sandbox;
  /** Every log line so far, down to debug. */
  logs: string[];
  admin: Client;
  stranger: Client;
  /** Runs all work that is due by the clock. Between two calls, no job runs. */
  drain(): Promise<void>;
  /** Runs one job now, such as a repeating one. */
  runJob<Kind extends JobKind>(kind: Kind, payload: PayloadOf<Kind>): Promise<void>;
  /** What is put here is closed before the world is. */
  cleanup: AsyncDisposableStack;
}

/** A world that the caller closes through `cleanup`, for sharing one among a file's tests. */
export async function openWorld(
  cleanup: AsyncDisposableStack,
  options: WorldOptions = {},
): Promise<World> {
  const { live = false, sendsReports = true } = options;
  const clock = createClock(options.now ?? (live ? new Date() : START), live);
  const sandbox = await startSandbox({ now: () => clock.now(), sendsReports });
  cleanup.defer(() => sandbox.close());

  const env = {
    ...sandboxEnv(sandbox),
    DATABASE_URL: options.env?.['DATABASE_URL'] ?? (await createDatabase(cleanup)),
    APP_SECRET,
    ADMIN_TOKEN,
    RATE_LIMIT_PER_MINUTE: '1000000',
    WEBHOOK_ALLOWED_CIDRS: '127.0.0.1/32',
    ...options.env,
    PORT: String(await findFreePort()),
  };

  const logs: string[] = [];
  const log = createLog('debug', {
    write(line) {
      logs.push(line);
      if (process.env['TEST_LOGS'] && !line.startsWith('{"level":20')) process.stderr.write(line);
    },
  });

  const config = readConfig(env);
  const deps = await openServices(config, cleanup, { clock, log });
  const queues = Object.values(deps.queues.byName);

  if (live) await runWorker(deps, cleanup);

  const app = await runApi(deps, config, cleanup, options.routes);
  const url = `http://127.0.0.1:${config.port}`;
  sandbox.subscribe(url);

  let hasWorker = live;

  async function drain(): Promise<void> {
    if (!hasWorker) cleanup.adopt(startWorker(deps), (worker) => worker.stop());
    hasWorker = true;

    await Promise.all(queues.map((queue) => queue.resume()));
    await finishDueWork(deps);
    if (!live) await Promise.all(queues.map((queue) => queue.pause()));
  }

  return {
    url,
    env,
    app,
    deps,
    clock,
    sandbox,
    logs,
    admin: clientOf(app, ADMIN_TOKEN),
    stranger: clientOf(app, null),
    cleanup,
    drain,

    async runJob(kind, payload) {
      await inTransaction(deps, async (unit) => unit.schedule(kind, payload));
      await drain();
    },
  };
}

/** Closes what is put on it when the current test ends. */
export function testCleanup(): AsyncDisposableStack {
  const cleanup = new AsyncDisposableStack();
  onTestFinished(() => cleanup.disposeAsync());

  return cleanup;
}

/** A world with a database of its own, for the current test. */
export function startWorld(options?: WorldOptions): Promise<World> {
  return openWorld(testCleanup(), options);
}
