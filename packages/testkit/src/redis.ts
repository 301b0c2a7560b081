import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { until } from './until.ts';

/** Tests that need Redis skip without `redis-server`, except in CI. */
export const lacksRedis =
  !process.env['CI'] && spawnSync('redis-server', ['--version']).status !== 0;

export interface TestRedis extends AsyncDisposable {
  url: string;
  stop(): Promise<void>;
  /** On the same port, and empty unless `flags` made it persistent. */
  start(): Promise<void>;
}

/** A Redis of our own, on loopback. */
export async function startRedis(flags: string[] = []): Promise<TestRedis> {
  const port = await findFreePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...flags];
  let server: ChildProcess | null = null;

  async function start(): Promise<void> {
    const starting = spawn('redis-server', args, { cwd: tmpdir(), stdio: 'pipe' });
    let output = '';

    await once(starting, 'spawn');
    server = starting;
    starting.stdout.on('data', (chunk) => (output += String(chunk)));
    await until('Redis', () => output.includes('Ready to accept connections'));
  }

  async function stop(): Promise<void> {
    const stopping = server;
    server = null;

    if (stopping?.kill('SIGKILL')) await once(stopping, 'exit');
  }

  await start();

  return { url: `redis://127.0.0.1:${port}`, start, stop, [Symbol.asyncDispose]: stop };
}
