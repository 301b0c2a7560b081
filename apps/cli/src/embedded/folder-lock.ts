import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A socket's path is limited to about 100 bytes, so it cannot sit in the folder itself. */
function socketPathFor(folder: string): string {
  const hash = createHash('sha256').update(realpathSync(folder)).digest('hex');

  return join(tmpdir(), `fieldproof-${hash.slice(0, 16)}.lock`);
}

async function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);

  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/**
 * Null while another process holds the folder. The lock is a listening socket, which ends with its
 * process however that dies: a pid file can outlive it, or come to name another.
 */
export async function lockFolder(folder: string): Promise<AsyncDisposable | null> {
  const path = socketPathFor(folder);
  if (await isAnswered(path)) return null;

  rmSync(path, { force: true });

  const server = createServer((socket) => socket.destroy()).listen(path);
  await once(server, 'listening');

  return server.unref();
}
