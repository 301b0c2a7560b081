import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { dumpDatabase } from '@fieldproof/shared/ops/backup/dump';
import { restoreDatabase } from '@fieldproof/shared/ops/backup/restore';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { clientOf, succeeded } from '@fieldproof/testkit/client';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { Pool } from 'pg';
import { expect, test } from 'vitest';
import { playSampleDay } from './sample-day.ts';
import { storedRows, verdictOn } from './stored.ts';

const succeeds = { exitCode: 0, output: expect.any(String) };
const failsWith = (words: string) => ({ exitCode: 1, output: expect.stringContaining(words) });

test('a running service is moved into the embedded database and out again, and carries on', async () => {
  const original = await startWorld();
  const { rep, store, erp } = await playSampleDay(original);
  const unprocessed = visitTo(original, store);
  await succeeded(rep.post('/v1/visits', unprocessed));

  const folder = await createFolder(original.cleanup);
  const copyEnv = {
    ...original.env,
    DATABASE_URL: await createDatabase(original.cleanup, 'empty'),
  };
  const embeddedEnv = { APP_SECRET: original.env['APP_SECRET'] };

  expect(await runCommand(folder, ['backup', 'first.gz'], original.env)).toEqual(succeeds);
  expect(await runCommand(folder, ['restore', 'first.gz'])).toEqual(
    failsWith('APP_SECRET_PREVIOUS'),
  );
  expect(await runCommand(folder, ['restore', 'first.gz'], embeddedEnv)).toEqual(succeeds);
  expect(await runCommand(folder, ['backup', 'second.gz'], embeddedEnv)).toEqual(succeeds);
  expect(await runCommand(folder, ['restore', 'second.gz'], copyEnv)).toEqual(succeeds);

  const copy = await startWorld({ env: copyEnv, now: '2027-03-03T09:01:00Z' });
  expect(await storedRows(copy.deps.pool)).toEqual(await storedRows(original.deps.pool));

  await succeeded(clientOf(copy.app, rep.token).post('/v1/visits', visitTo(copy, store)));
  await sweepOutbox(copy.deps);
  await copy.drain();

  expect(erp.received().map(({ data }) => data['submissionId'])).toContain(unprocessed.id);
  expect(await verdictOn(copy)).toMatchObject({ tally: { recheckedVisits: 4 } });
});

test('nothing is overwritten, and a damaged file loads nothing', async () => {
  const world = await startWorld();
  const folder = await createFolder(world.cleanup);
  const emptyEnv = { ...world.env, DATABASE_URL: await createDatabase(world.cleanup, 'empty') };

  await runCommand(folder, ['backup', 'whole.gz'], world.env);
  await writeFile(
    join(folder, 'cut.gz'),
    (await readFile(join(folder, 'whole.gz'))).subarray(0, -4),
  );

  expect(await runCommand(folder, ['backup', 'whole.gz'], world.env)).toEqual(failsWith('exists'));
  expect(await runCommand(folder, ['restore', 'whole.gz'], world.env)).toEqual(
    failsWith('not empty'),
  );
  expect(await runCommand(folder, ['restore', 'cut.gz'], emptyEnv)).toEqual(
    failsWith('Cannot read'),
  );
  expect(await runCommand(folder, ['restore', 'whole.gz'], emptyEnv)).toEqual(succeeds);
});

test('a backup is of one instant, must be whole, and is refused by an older release', async () => {
  const world = await startWorld();
  await givenUser(world, 'rep', { email: 'early@example.com' });

  const chunks = dumpDatabase(world.deps.pool, world.clock.now());
  const manifest = (await chunks.next()).value;
  await givenUser(world, 'rep', { email: 'late@example.com' });
  const dump = manifest + (await Array.fromAsync(chunks)).join('');

  expect(dump).toContain('early@');
  expect(dump).not.toContain('late@');

  const cleanup = testCleanup();
  const pool = new Pool({ connectionString: await createDatabase(cleanup, 'empty') });
  cleanup.defer(() => pool.end());
  const secrets = { current: world.env['APP_SECRET']!, previous: null };
  const restore = (text: string) =>
    restoreDatabase(pool, splitLines(Readable.from([Buffer.from(text)])), secrets);

  await expect(restore('{ not JSON')).rejects.toThrow('not a Fieldproof backup');
  await expect(restore(dump.replace('"migrations":[', '"migrations":[1,'))).rejects.toThrow(
    'newer',
  );
  await expect(restore(dump.replace(/.*\n$/, ''))).rejects.toThrow('cut short');
  expect(Object.values(await storedRows(pool)).flat()).toEqual([]);
});
