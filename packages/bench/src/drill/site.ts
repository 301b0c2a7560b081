import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import { type Sandbox, startSandbox } from '@fieldproof/sandbox/sandbox';
import { type Receiver, startReceiver } from '@fieldproof/testkit/receiver';
import { type Api, type Cluster, type ClusterOptions, startCluster } from '../cluster/cluster.ts';
import type { Program } from '../cluster/program.ts';
import { type Client, createClient } from './client.ts';

/** All that differs from a default installation. The sweep, locks and leases are as shipped. */
const SETTINGS = {
  RATE_LIMIT_PER_MINUTE: '100000',
  SMS_TIMEOUT_MS: '5000',
  WEBHOOK_RETRY_SECONDS: '2,2,5,5,5,10,10,10,10,10',
  // Much of the drill's work is starting processes.
  NODE_COMPILE_CACHE: join(import.meta.dirname, '../../node_modules/.cache/drill'),
};

/** A running installation, and the outside world that it talks to. */
export interface Site {
  cluster: Cluster;
  apis: Api[];
  workers: Program[];
  sandbox: Sandbox;
  receiver: Receiver;
  client: Client;
}

export async function startAll(programs: Program[]): Promise<void> {
  await Promise.all(programs.map((program) => program.start()));
}

export async function openSite(
  cleanup: AsyncDisposableStack,
  queue: ClusterOptions['queue'],
): Promise<Site> {
  // The drill delivers the delivery reports itself, to know which of them were acknowledged.
  const sandbox = cleanup.adopt(await startSandbox({ sendsReports: false }), (it) => it.close());
  const receiver = cleanup.adopt(await startReceiver(), (it) => it.stop());

  const env = { ...sandboxEnvironment(sandbox.url), ...SETTINGS };
  const cluster = await startCluster(cleanup, { queue, env });

  const apis = [await cluster.addApi('api-1'), await cluster.addApi('api-2')];
  const workers = [cluster.addWorker('worker-1'), cluster.addWorker('worker-2')];
  await startAll([...apis, ...workers]);

  const closing = cleanup.adopt(new AbortController(), (it) => it.abort());
  const client = createClient(apis, cluster.adminToken, closing.signal);

  return { cluster, apis, workers, sandbox, receiver, client };
}

export function copyLogs({ cluster }: Site, toFolder: string): void {
  mkdirSync(toFolder, { recursive: true });

  for (const name of readdirSync(cluster.folder).filter((file) => file.endsWith('.log'))) {
    cpSync(join(cluster.folder, name), join(toFolder, name));
  }
}
