import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';

async function borrowPort(host: string, port: number): Promise<number> {
  const server = createServer().listen({ host, port });
  await once(server, 'listening');

  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');

  return address.port;
}

export function findFreePort(): Promise<number> {
  return borrowPort('127.0.0.1', 0);
}

/** Asked before the slow parts start, so that the answer comes at once. */
export async function requireFreePort(host: string, port: number): Promise<void> {
  try {
    await borrowPort(host, port);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;

    throw new PlainError(
      code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop what is listening there, or set another PORT.`
        : `Cannot listen on ${host} port ${port} (${code}). Check HOST and PORT.`,
    );
  }
}
