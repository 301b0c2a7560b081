import { once } from 'node:events';
import { createServer } from 'node:http';
import { requireFreePort } from './ports.ts';

/** A worker has no API, so an orchestrator that wants to probe it gets `GET /health` alone. */
export async function serveWorkerHealth(
  host: string,
  port: number,
  cleanup: AsyncDisposableStack,
): Promise<void> {
  await requireFreePort(host, port);

  const server = createServer((request, response) => {
    if (request.url !== '/health') response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': 'application/json' }).end('{"status":"ok"}');
  });

  await once(server.listen({ host, port }), 'listening');
  cleanup.defer(() => server.close().closeAllConnections());
}
