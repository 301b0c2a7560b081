import { randomInt } from 'node:crypto';
import { requireFreePort } from '@fieldproof/cli/runtime/ports';

/** Below the ports that the system hands out, so nothing takes one while its server is down. */
let lastPort = randomInt(20_000, 30_000);

export async function nextFreePort(): Promise<number> {
  const port = ++lastPort;

  return requireFreePort('127.0.0.1', port).then(() => port, nextFreePort);
}
