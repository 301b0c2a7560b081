import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { until } from './until.ts';

const isMissing = (program: string): boolean =>
  spawnSync(program, ['--version']).error !== undefined;

/** Tests that need a program skip without it, except in CI. */
export function lacksProgram(program: string): boolean {
  return !process.env['CI'] && isMissing(program);
}

/** What Debian does not have, CI has only where it has micromamba. */
export function lacksCondaProgram(program: string): boolean {
  return isMissing('micromamba') ? isMissing(program) : lacksProgram(program);
}

export function lacksValkey(): boolean {
  return lacksCondaProgram('valkey-server');
}

export const lacksRedis = lacksProgram('redis-server');

export interface TestRedis extends AsyncDisposable {
  url: string;
  port: number;
  stop(): Promise<void>;
  /** On the same port, and empty unless `flags` made it persistent. */
  start(): Promise<void>;
}

export interface ServerOptions {
  program?: 'redis-server' | 'redis-sentinel' | 'valkey-server';
  /** Lines of its configuration file, which a sentinel must have. */
  config?: string[];
  /** It then speaks only TLS. */
  certificate?: { certFile: string; keyFile: string };
}

function listeningFlags(port: number, certificate: ServerOptions['certificate']): string[] {
  if (!certificate) return ['--port', String(port)];

  return Object.entries({
    port: '0',
    'tls-port': String(port),
    'tls-cert-file': certificate.certFile,
    'tls-key-file': certificate.keyFile,
    'tls-ca-cert-file': certificate.certFile,
    'tls-auth-clients': 'no',
    'tls-replication': 'yes',
    'tls-cluster': 'yes',
  }).flatMap(([name, value]) => [`--${name}`, value]);
}

/** A Redis of our own, on loopback. */
export async function startRedis(
  flags: string[] = [],
  { program = 'redis-server', config = [], certificate }: ServerOptions = {},
): Promise<TestRedis> {
  const port = await findFreePort();
  const folder = await mkdtemp(join(tmpdir(), 'fieldproof-redis-'));
  const configFile = join(folder, 'server.conf');
  const args = [configFile, '--bind', '127.0.0.1', ...listeningFlags(port, certificate), ...flags];
  let server: ChildProcess | null = null;

  async function start(): Promise<void> {
    const starting = spawn(program, args, { cwd: folder, stdio: 'pipe' });
    let output = '';

    await once(starting, 'spawn');
    server = starting;
    starting.stdout.on('data', (chunk) => (output += String(chunk)));
    starting.stderr.on('data', (chunk) => (output += String(chunk)));

    await until(program, () => {
      if (starting.exitCode !== null) throw new Error(`${program} did not start:\n${output}`);

      return /Ready to accept connections|Sentinel ID is/.test(output);
    });
  }

  async function stop(): Promise<void> {
    const stopping = server;
    server = null;

    if (stopping?.kill('SIGKILL')) await once(stopping, 'exit');
  }

  await writeFile(configFile, ['save ""', 'repl-diskless-sync-delay 0', ...config, ''].join('\n'));
  await start();

  return {
    url: `${certificate ? 'rediss' : 'redis'}://127.0.0.1:${port}`,
    port,
    start,
    stop,

    async [Symbol.asyncDispose]() {
      await stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
