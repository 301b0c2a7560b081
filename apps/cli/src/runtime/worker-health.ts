import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { requireFreePort } from './ports.ts';

/** Why the worker cannot work, or null when it can. It answers in time, and never throws. */
export type FindWorkerFault = () => Promise<string | null>;

function answer(response: ServerResponse, fault: string | null): void {
  response
    .writeHead(fault ? 503 : 200, { 'content-type': 'application/json' })
    .end(JSON.stringify(fault ? { status: 'failing', detail: fault } : { status: 'ok' }));
}

/** A worker has no API, so an orchestrator that wants to probe it gets `GET /health` alone. */
export async function serveWorkerHealth(
  address: { host: string; port: number },
  findFault: FindWorkerFault,
  cleanup: AsyncDisposableStack,
): Promise<void> {
  await requireFreePort(address.host, address.port);

  const server = createServer((request, response) => {
    if (request.url !== '/health') response.writeHead(404).end();
    else void findFault().then((fault) => answer(response, fault));
  });

  await once(server.listen(address), 'listening');
  cleanup.defer(() => server.close().closeAllConnections());
}
