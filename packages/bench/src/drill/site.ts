import { cpSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import { type Sandbox, startSandbox } from '@fieldproof/sandbox/sandbox';
import { type Receiver, startReceiver } from '@fieldproof/testkit/receiver';
import { type Api, type Cluster, type ClusterOptions, startCluster } from '../cluster/cluster.ts';
import { nextFreePort } from '../cluster/ports.ts';
import type { Program } from '../cluster/program.ts';
import { type Client, createClient } from './client.ts';
import { prepareFullDisk } from './faults/triggers.ts';
import { type Network, openNetwork } from './network.ts';

/** All that differs from a default installation. The sweep, locks and leases are as shipped. */
const SETTINGS = {
  RATE_LIMIT_PER_MINUTE: '100000',
  SMS_TIMEOUT_MS: '5000',
  WEBHOOK_RETRY_SECONDS: '2,2,5,5,5,10,10,10,10,10',
  // Much of the drill's work is starting processes.
  NODE_COMPILE_CACHE: join(import.meta.dirname, '../../node_modules/.cache/drill'),
};

/** A silenced connection keeps its place on the server. */
const POSTGRES_SETTINGS = { max_connections: 400 };

/** `url` is where it answers for its health. */
export type Worker = Program & { url: string };

/** A running installation, and the outside world that it talks to. */
export interface Site {
  cluster: Cluster;
  apis: Api[];
  workers: Worker[];
  network: Network;
  sandbox: Sandbox;
  receiver: Receiver;
  client: Client;
}

export async function startAll(programs: Program[]): Promise<void> {
  await Promise.all(programs.map((program) => program.start()));
}

async function addWorker(cluster: Cluster, name: string, env: Network['env']): Promise<Worker> {
  const port = String(await nextFreePort());
  const worker = cluster.addWorker(name, { ...env, WORKER_HEALTH_PORT: port });

  return { ...worker, url: `http://127.0.0.1:${port}` };
}

export async function openSite(
  cleanup: AsyncDisposableStack,
  queue: ClusterOptions['queue'],
): Promise<Site> {
  // The drill delivers the delivery reports itself, to know which of them were acknowledged.
  const sandbox = cleanup.adopt(await startSandbox({ sendsReports: false }), (it) => it.close());
  const receiver = cleanup.adopt(await startReceiver(), (it) => it.stop());

  const env = { ...sandboxEnvironment(sandbox.url), ...SETTINGS };
  const cluster = await startCluster(cleanup, { queue, env, postgresSettings: POSTGRES_SETTINGS });
  const network = await openNetwork(cleanup, cluster);

  await prepareFullDisk(cluster.postgres);

  const apis = [
    await cluster.addApi('api-1', network.env),
    await cluster.addApi('api-2', network.env),
  ];
  const workers = [
    await addWorker(cluster, 'worker-1', network.env),
    await addWorker(cluster, 'worker-2', network.env),
  ];
  await startAll([...apis, ...workers]);

  const closing = cleanup.adopt(new AbortController(), (it) => it.abort());
  const client = createClient(apis, cluster.adminToken, closing.signal);

  return { cluster, apis, workers, network, sandbox, receiver, client };
}

export function copyLogs({ cluster }: Site, toFolder: string): void {
  mkdirSync(toFolder, { recursive: true });

  for (const name of readdirSync(cluster.folder).filter((file) => file.endsWith('.log'))) {
    cpSync(join(cluster.folder, name), join(toFolder, name));
  }
}
