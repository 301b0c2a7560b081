import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 50;
const START_TIMEOUT_MS = 180_000;

/**
 * Becomes the program, leaving a child behind that kills their own process group when our pipe
 * closes. So nothing outlives us, however we end.
 */
const RUN_UNTIL_PIPE_CLOSES = 'exec 3<&0; (read _ <&3; kill -KILL 0) & exec "$@" </dev/null';

export interface ProgramSpec {
  name: string;
  command: string[];
  env?: Record<string, string>;
  /** Its working folder, which also gets its log, `NAME.log`. */
  folder: string;
  /** What it prints once it is ready. */
  readyText: string;
}

/** A process of our own that can be stopped and started again. */
export interface Program {
  name: string;
  /** Null while it is stopped. */
  pid(): number | null;
  /** Its process id, from when it is ready until it is told to stop. Otherwise null. */
  servingPid(): number | null;
  /** Resolves once it is ready. */
  start(): Promise<void>;
  /** Resolves once it has ended, with its exit code, or null if the signal ended it. */
  stop(signal: 'SIGTERM' | 'SIGKILL'): Promise<number | null>;
}

/** Does not start it. `cleanup` kills it. */
export function defineProgram(cleanup: AsyncDisposableStack, spec: ProgramSpec): Program {
  const { name, command, env, folder, readyText } = spec;
  const logFile = join(folder, `${name}.log`);
  let child: ChildProcess | null = null;
  let isServing = false;

  const pid: Program['pid'] = () =>
    child?.exitCode === null && child.signalCode === null ? (child.pid ?? null) : null;

  async function start(): Promise<void> {
    if (cleanup.disposed || pid()) throw new Error(`${name} cannot be started now.`);

    const log = openSync(logFile, 'a');
    const earlierBytes = statSync(logFile).size;
    const output = (): string => readFileSync(logFile).toString('utf8', earlierBytes);
    const deadline = Date.now() + START_TIMEOUT_MS;

    child = spawn('/bin/sh', ['-c', RUN_UNTIL_PIPE_CLOSES, 'sh', ...command], {
      cwd: folder,
      env: { PATH: process.env['PATH'], ...env },
      detached: true,
      stdio: ['pipe', log, log],
    });
    closeSync(log);

    while (!output().includes(readyText)) {
      if (!pid() || Date.now() > deadline) throw new Error(`${name} did not start:\n${output()}`);
      await sleep(POLL_MS);
    }

    isServing = true;
  }

  const stop: Program['stop'] = async (signal) => {
    const stopping = child;
    isServing = false;

    if (pid() && stopping?.kill(signal)) await once(stopping, 'exit');

    return stopping?.exitCode ?? null;
  };

  cleanup.defer(async () => {
    await stop('SIGKILL');
  });

  return { name, pid, servingPid: () => (isServing ? pid() : null), start, stop };
}
