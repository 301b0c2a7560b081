// Installs the package outside the checkout as a user would, and tries its demo.
// It packs the working tree; with --git, it installs the last commit from Git instead.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { findFreePort } from '../apps/cli/src/runtime/ports.ts';

const ROOT = join(import.meta.dirname, '..');
const GIVE_UP_MS = 5 * 60_000;

using folder = mkdtempDisposableSync(join(tmpdir(), 'fieldproof-package-'));

// As root, the embedded Postgres runs as another user.
chmodSync(folder.path, 0o711);

// Without the checkout's own Node 24, which a user does not have.
const PATH = process.env['PATH']
  ?.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter);

const port = await findFreePort();
const command = join(folder.path, 'node_modules/.bin/fieldproof');
const options = {
  cwd: folder.path,
  // The tests run on the machine's Postgres, so this tries the one for machines that have none.
  env: { PATH, PORT: String(port), DATA_DIR: join(folder.path, 'data'), POSTGRES_BIN: 'packaged' },
};

function npm(cwd: string, ...args: string[]): string {
  const env = { ...process.env, PATH };

  return execFileSync('npm', args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function install(): void {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL(ROOT).href}`
    : `./${npm(ROOT, 'pack', '--silent', '--pack-destination', folder.path).trim()}`;

  writeFileSync(join(folder.path, 'package.json'), '{}');
  npm(folder.path, 'install', '--no-audit', '--no-fund', source);
}

async function read(path: string, token: string): Promise<string> {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers });
  assert.equal(response.status, 200, `GET ${path} answered ${response.status}`);

  return response.text();
}

/** A page is whole only if its scripts were shipped too. */
async function checkPage(path: string, token: string): Promise<void> {
  const scripts = [...(await read(path, token)).matchAll(/<script[^>]* src="([^"]+)"/g)];
  assert.ok(scripts.length > 0, `${path} loads no script`);

  for (const [, source = ''] of scripts) {
    await read(new URL(source, `http://127.0.0.1${path}`).pathname, token);
  }
}

async function checkDemo(token: string): Promise<void> {
  for (const page of ['/', '/docs/', '/admin/queues/']) await checkPage(page, token);
  assert.match(await read('/admin/queues/api/queues', token), /"webhooks"/);

  // The demo drew and decoded its photos with sharp, which the bundle leaves to npm.
  const sha256 = /"sha256":"(\w+)"/.exec(await read('/v1/visits?limit=200', token))?.[1];
  await read(`/v1/photos/${sha256}?size=thumb`, token);

  writeFileSync(join(folder.path, 'log.jsonl'), await read('/v1/evidence/export', token));
  writeFileSync(join(folder.path, 'key.pem'), await read('/v1/evidence/key', token));

  const report = execFileSync(command, ['verify', 'log.jsonl', '--public-key', 'key.pem'], options);
  assert.match(String(report), /Visits rechecked +[1-9]/);
}

install();

const demo = spawn(command, ['start', '--demo'], {
  ...options,
  stdio: ['ignore', 'pipe', 'inherit'],
  timeout: GIVE_UP_MS,
});
const exited = once(demo, 'exit');

try {
  // The demo ends its story with a curl line.
  let token: string | undefined;

  for await (const line of createInterface(demo.stdout)) {
    token = /Bearer ([\w-]+)/.exec(line)?.[1];
    if (token) break;
  }

  assert.ok(token, 'The demo ended without printing its curl line.');
  demo.stdout.resume();
  await checkDemo(token);
} finally {
  demo.kill();
  await exited;
}

assert.equal(demo.exitCode, 0, 'The demo did not stop cleanly.');
process.stdout.write(
  'The installed package runs its demo, web app, photos, Bull Board and verifier.\n',
);
