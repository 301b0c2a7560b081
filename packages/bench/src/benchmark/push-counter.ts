import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { EndpointWithSecret } from '@fieldproof/shared/contracts/webhooks';
import type { Bench } from './bench.ts';

export interface PushCounter extends AsyncDisposable {
  /** Distinct pushes so far. */
  count(): number;
}

/** An endpoint that only counts, since it shares its cores with what is measured. */
export async function countPushes({ admin }: Bench): Promise<PushCounter> {
  const ids = new Set<unknown>();

  const server = createServer((request, response) => {
    request.resume().on('end', () => {
      ids.add(request.headers['webhook-id']);
      response.writeHead(204).end();
    });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const { id } = await admin<EndpointWithSecret>('POST', '/v1/endpoints', { url });

  return {
    count: () => ids.size,

    async [Symbol.asyncDispose]() {
      await admin('DELETE', `/v1/endpoints/${id}`);
      server.close().closeAllConnections();
    },
  };
}
