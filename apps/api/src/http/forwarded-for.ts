import { isIP } from 'node:net';
import type { App } from '../app.ts';

function withoutPort(hop: string): string {
  if (isIP(hop)) return hop;

  const address = hop.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');

  return isIP(address) ? address : hop;
}

/**
 * Some proxies write each hop with its port. Fastify would take every port for another client, and
 * a trusted proxy for a stranger. It reads the header when `request.ip` is asked for.
 */
export function dropForwardedPorts(app: App): void {
  app.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const hops = headers['x-forwarded-for'];

    if (typeof hops === 'string') {
      headers['x-forwarded-for'] = hops.replaceAll(/[^\s,]+/g, withoutPort);
    }

    done();
  });
}
