import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Env } from '@fieldproof/cli/config/env';
import { until } from './until.ts';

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
  /** Waits for this text, and answers all the output so far. */
  printed(text: string): Promise<string>;
  /** Sends the signal, SIGTERM unless given, and waits. */
  stop(signal?: NodeJS.Signals): Promise<Finished>;
}

/** Starts `fieldproof` in `folder`, with no settings but these. */
export function startCommand(folder: string, args: string[], env: Env = {}): Started {
  const child = spawn(process.execPath, [MAIN, ...args], {
    cwd: folder,
    env: { PATH: process.env['PATH'], DATA_DIR: join(folder, 'data'), ...env },
  });

  let output = '';

  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }

  const finished = once(child, 'close').then(() => ({ exitCode: child.exitCode, output }));

  function printed(text: string): Promise<string> {
    return until(`"${text}"`, () => {
      if (output.includes(text)) return output;
      if (child.exitCode !== null) throw new Error(`It ended:\n${output}`);

      return false;
    });
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Finished> {
    child.kill(signal);

    return finished;
  }

  return {
    finished,
    printed,
    stop,

    async [Symbol.asyncDispose]() {
      await stop();
    },
  };
}

export function runCommand(folder: string, args: string[], env?: Env): Promise<Finished> {
  return startCommand(folder, args, env).finished;
}
