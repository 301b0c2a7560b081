import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { createFolder } from './command.ts';
import { lacksCondaProgram } from './redis.ts';
import { until } from './until.ts';

const KEY = { accessKey: 'fieldproof-tests', secretKey: 'a-bucket-key-that-only-tests-use' };

export const lacksS3 = lacksCondaProgram('weed');

export interface TestBucket {
  /** The settings that make a world use it. */
  env: Record<string, string>;
  /** The names of the objects in it. */
  list(): Promise<string[]>;
}

/** A bucket in a SeaweedFS of our own, on loopback. It refuses what `KEY` has not signed. */
export async function startBucket(cleanup: AsyncDisposableStack): Promise<TestBucket> {
  const folder = await createFolder(cleanup);
  const ports = new Set<number>();

  while (ports.size < 8) ports.add(await findFreePort());

  const [s3, filer, master, volume, s3Grpc, filerGrpc, masterGrpc, volumeGrpc] = ports;

  const flags = {
    dir: folder,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.port': master,
    'master.port.grpc': masterGrpc,
    'master.peers': 'none',
    'master.telemetry': false,
    'master.volumeSizeLimitMB': 16,
    'volume.port': volume,
    'volume.port.grpc': volumeGrpc,
    'volume.max': 32,
    'volume.minFreeSpace': 0,
    'filer.port': filer,
    'filer.port.grpc': filerGrpc,
    'filer.localSocket': join(folder, 'filer.sock'),
    s3: true,
    's3.ip.bind': '127.0.0.1',
    's3.port': s3,
    's3.port.grpc': s3Grpc,
    's3.port.iceberg': 0,
    's3.localSocket': join(folder, 's3.sock'),
    's3.config': join(folder, 's3.json'),
  };

  const identities = [{ name: 'tests', credentials: [KEY], actions: ['Admin', 'Read', 'Write'] }];
  await writeFile(flags['s3.config'], JSON.stringify({ identities }));

  const server = spawn(
    'weed',
    [
      '-logtostderr=true',
      'server',
      ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`),
    ],
    { cwd: folder, env: { PATH: process.env['PATH'] }, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let output = '';

  server.stderr.on('data', (chunk) => (output += String(chunk)));
  await once(server, 'spawn');

  cleanup.defer(async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  });

  const url = `http://127.0.0.1:${s3}/photos`;

  await until('SeaweedFS', async () => {
    if (server.exitCode !== null) throw new Error(`SeaweedFS did not start:\n${output}`);

    return (await fetch(url, { method: 'HEAD' }).catch(() => null))?.status === 403;
  });

  // A bucket is a folder of the filer.
  const bucketFolder = `http://127.0.0.1:${filer}/buckets/photos/`;
  const made = await fetch(bucketFolder, { method: 'POST' });

  if (!made.ok) throw new Error(`No bucket was made: ${await made.text()}`);

  return {
    env: {
      PHOTO_S3_URL: url,
      PHOTO_S3_ACCESS_KEY_ID: KEY.accessKey,
      PHOTO_S3_SECRET_ACCESS_KEY: KEY.secretKey,
    },

    async list() {
      const response = await fetch(bucketFolder, { headers: { accept: 'application/json' } });
      const { Entries } = (await response.json()) as { Entries: { FullPath: string }[] | null };

      return (Entries ?? []).map(({ FullPath }) => FullPath.replace('/buckets/photos/', ''));
    },
  };
}
