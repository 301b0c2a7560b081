import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { findFreePort } from '../runtime/ports.ts';
import { type Binaries, chooseBinaries, localeFlags } from './binaries.ts';
import { AS_POSTGRES, clusterIn, keptSecret, POSTGRES_USER } from './data-dir.ts';

const POLL_MS = 25;
const LEFTOVER_WAIT_MS = 5000;

/**
 * Becomes Postgres, leaving a child behind that stops it when our pipe closes. So it ends with us
 * even after a SIGKILL.
 */
const RUN_UNTIL_PIPE_CLOSES = 'exec 3<&0; (read _ <&3; kill -INT $$) & exec "$@" </dev/null';

export interface EmbeddedPostgres extends AsyncDisposable {
  url: string;
}

function giveToPostgres(path: string): void {
  if (POSTGRES_USER) chownSync(path, POSTGRES_USER.uid, POSTGRES_USER.gid);
}

/** Made under another name first, so that an interrupted start leaves no half of a cluster. */
function createCluster(dataDir: string, { bin, major }: Binaries): void {
  const draft = `${clusterIn(dataDir)}.partial`;
  const passwordFile = `${draft}.password`;

  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  writeFileSync(passwordFile, keptSecret(dataDir, 'postgres-password'), { mode: 0o600 });
  [draft, passwordFile].forEach(giveToPostgres);

  const login = ['--username=fieldproof', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
  const text = ['--encoding=UTF8', ...localeFlags(major)];
  const initdb = spawnSync(join(bin, 'initdb'), ['-D', draft, ...login, ...text], AS_POSTGRES);

  rmSync(passwordFile);

  if (initdb.status !== 0) {
    throw new PlainError(`Postgres could not be set up: ${String(initdb.error ?? initdb.stderr)}`);
  }

  renameSync(draft, clusterIn(dataDir));
}

/** What a running Postgres says of itself, in its postmaster.pid. */
function readStatus(dataDir: string): { pid: number; port: number; isReady: boolean } | null {
  try {
    const lines = readFileSync(join(clusterIn(dataDir), 'postmaster.pid'), 'utf8').split('\n');

    return { pid: Number(lines[0]), port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' };
  } catch {
    return null;
  }
}

export function runningPostgresUrl(dataDir: string): string {
  const status = readStatus(dataDir);
  if (!status?.isReady) throw new PlainError('Fieldproof is starting or stopping. Try again.');

  const password = keptSecret(dataDir, 'postgres-password');

  return `postgres://fieldproof:${password}@127.0.0.1:${status.port}/postgres`;
}

/** Starts the data folder's own Postgres on loopback. The caller holds the folder's lock. */
export async function startPostgres(
  dataDir: string,
  extraSettings: Record<string, string | number> = {},
  wantedBin: string | null = null,
): Promise<EmbeddedPostgres> {
  const binaries = chooseBinaries(dataDir, wantedBin);
  if (!existsSync(clusterIn(dataDir))) createCluster(dataDir, binaries);

  // The Postgres of a process that was just killed needs a moment to stop.
  for (let ms = 0; readStatus(dataDir) && ms < LEFTOVER_WAIT_MS; ms += POLL_MS)
    await sleep(POLL_MS);

  const settings = {
    listen_addresses: '127.0.0.1',
    port: await findFreePort(),
    unix_socket_directories: '',
    // Both can quote a row, with its phone number.
    log_error_verbosity: 'terse',
    log_min_error_statement: 'panic',
    ...extraSettings,
  };
  const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const command = [join(binaries.bin, 'postgres'), '-D', clusterIn(dataDir), ...flags];

  const logFile = join(dataDir, 'postgres.log');
  const log = openSync(logFile, 'w', 0o600);

  // Detached, or Ctrl-C would stop it before the work in hand is saved.
  const server = spawn('/bin/sh', ['-c', RUN_UNTIL_PIPE_CLOSES, 'sh', ...command], {
    ...AS_POSTGRES,
    detached: true,
    stdio: ['pipe', log, log],
  });
  const exited = once(server, 'exit');
  closeSync(log);

  for (let status = null; !(status?.isReady && status.pid === server.pid);) {
    if (server.exitCode !== null || server.signalCode !== null) {
      throw new PlainError(`Postgres did not start:\n${readFileSync(logFile, 'utf8')}`);
    }

    await sleep(POLL_MS);
    status = readStatus(dataDir);
  }

  return {
    url: runningPostgresUrl(dataDir),

    async [Symbol.asyncDispose]() {
      server.stdin?.end();
      await exited;
    },
  };
}
