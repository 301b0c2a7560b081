import { randomBytes } from 'node:crypto';
import { readConfig } from '@fieldproof/cli/config/config';
import { runDueJobs, servicesAt } from '@fieldproof/cli/demo/history/jobs';
import { sandboxEnv } from '@fieldproof/cli/demo/sandbox-env';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { runApi } from '@fieldproof/cli/runtime/roles';
import { openServices } from '@fieldproof/cli/runtime/services';
import { startSandbox } from '@fieldproof/sandbox/sandbox';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import { smsCodeOf } from '@fieldproof/shared/proof/codes/sms-code';
import { type Client, clientOf } from '@fieldproof/testkit/client';
import { createClock, type SettableClock } from '@fieldproof/testkit/clock';
import { createDatabase } from '@fieldproof/testkit/databases';

/** The API and the worker's handlers in this process, with the default settings. */
export interface Product {
  clock: SettableClock;
  admin: Client;
  clientFor(token: string): Client;
  /** What the store would read in its text. */
  textedCodeOf(verificationId: string): string;
  runDueJobs(): Promise<void>;
}

export async function openProduct(cleanup: AsyncDisposableStack, now: Date): Promise<Product> {
  const clock = createClock(now);
  const adminToken = randomBytes(24).toString('hex');
  const sandbox = await startSandbox({ now: () => clock.now() });
  cleanup.defer(() => sandbox.close());

  const config = readConfig({
    ...sandboxEnv(sandbox),
    DATABASE_URL: await createDatabase(cleanup),
    APP_SECRET: randomBytes(24).toString('hex'),
    ADMIN_TOKEN: adminToken,
    RATE_LIMIT_PER_MINUTE: '1000000',
    PORT: String(await findFreePort()),
  });

  const opened = await openServices(config, cleanup, {
    clock,
    log: createLog('error', process.stderr),
  });
  const services = { ...servicesAt(opened, now), clock };
  const app = await runApi(services, config, cleanup);

  return {
    clock,
    admin: clientOf(app, adminToken),
    clientFor: (token) => clientOf(app, token),
    textedCodeOf: (verificationId) => smsCodeOf(services.keys, verificationId),
    runDueJobs: () => runDueJobs(services),
  };
}
