// Saves what this release stores, and what it answers about it, for later releases to be held to.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dumpDatabase } from '@fieldproof/shared/ops/backup/dump';
import { visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import setUpPostgres from '@fieldproof/testkit/global-setup';
import { openWorld } from '@fieldproof/testkit/world';
import manifest from '../../package.json' with { type: 'json' };
import { playSampleDay } from '../ops/sample-day.ts';

await using cleanup = new AsyncDisposableStack();
cleanup.defer(await setUpPostgres());

const world = await openWorld(cleanup, { sendsReports: false });
const { rep, manager, store, track, erp } = await playSampleDay(world);
const now = world.clock.now();

// Left for the release that loads the dump: work in the outbox, and a visit still on the phone.
await succeeded(rep.post('/v1/visits', visitTo(world, store)));
const offlineVisit = visitTo(world, store, { capturedAt: new Date(now.getTime() - 3_600_000) });

const paths = [
  '/v1/settings',
  '/v1/users',
  `/v1/users/${rep.id}/export`,
  `/v1/users/${manager.id}/export`,
  '/v1/regions',
  '/v1/retailers',
  '/v1/retailers/erp:4711/history',
  '/v1/imports',
  '/v1/visits',
  '/v1/attempts',
  track.path,
  '/v1/messages',
  '/v1/replies',
  '/v1/opt-outs',
  '/v1/endpoints',
  '/v1/deliveries',
];
const answers: Record<string, unknown> = {};
for (const path of paths) answers[path] = await succeeded(world.admin.get(path));

const expected = {
  now,
  repToken: rep.token,
  endpoint: { path: erp.path, secret: erp.secret },
  publicKey: (await world.admin.get('/v1/evidence/key')).text,
  offlineVisit,
  answers,
};

const folder = join(import.meta.dirname, '../fixtures/releases', manifest.version);

await mkdir(folder, { recursive: true });
await writeFile(join(folder, 'dump.jsonl'), dumpDatabase(world.deps.pool, now));
await writeFile(
  join(folder, 'evidence.jsonl'),
  (await world.admin.get('/v1/evidence/export')).text,
);
await writeFile(join(folder, 'expected.json'), `${JSON.stringify(expected, null, 1)}\n`);

process.stdout.write(`Wrote ${folder}\n`);
