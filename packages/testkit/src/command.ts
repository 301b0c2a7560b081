import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Env } from '@fieldproof/cli/config/env';

const MAIN = join(import.meta.dirname, '../../../apps/cli/src/main.ts');

export interface Finished {
  exitCode: number | null;
  /** Both streams. */
  output: string;
}

/** A folder that `cleanup` removes. The embedded Postgres's own user may enter it. */
export async function createFolder(cleanup: AsyncDisposableStack): Promise<string> {
  const { path } = cleanup.use(await mkdtempDisposable(join(tmpdir(), 'fieldproof-test-')));
  await chmod(path, 0o711);

  return path;
}

export interface Started extends AsyncDisposable {
  finished: Promise<Finished>;
  /** Sends SIGTERM, and waits. */
  stop(): Promise<Finished>;
}

/** Starts `fieldproof` in `folder`, with no settings but these. */
export function startCommand(folder: string, args: string[], env: Env = {}): Started {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd: folder,
    env: { PATH: process.env['PATH'], DATA_DIR: join(folder, 'data'), ...env },
  });

  const finished = Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]).then(
    ([stdout, stderr]) => ({ exitCode: child.exitCode, output: stdout + stderr }),
  );

  function stop(): Promise<Finished> {
    child.kill();

    return finished;
  }

  return { finished, stop, [Symbol.asyncDispose]: async () => void (await stop()) };
}

export function runCommand(folder: string, args: string[], env?: Env): Promise<Finished> {
  return startCommand(folder, args, env).finished;
}
