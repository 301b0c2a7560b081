import { readConfig } from '@fieldproof/cli/config/config';
import type { Env } from '@fieldproof/cli/config/env';
import { examine } from '@fieldproof/cli/doctor/examine';
import { givenStore } from '@fieldproof/testkit/builders';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { givenMessage } from '@fieldproof/testkit/texts';
import { openWorld, startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fillDisk, makeReadOnly } from './database-faults.ts';

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => void (world = await openWorld(cleanup, { now: '2020-03-02T09:00:00Z' })));
afterAll(() => cleanup.disposeAsync());

async function findings(level: string, env: Env) {
  const all = await examine(readConfig({ ...world.env, ...env }));

  return all
    .filter((finding) => finding.level === level)
    .map(({ detail }) => detail)
    .join('\n');
}

test('the command passes a good set-up without sending a text, and fails a bad one', async () => {
  const folder = await createFolder(testCleanup());

  expect(await runCommand(folder, ['doctor'], world.env)).toEqual({
    exitCode: 0,
    output: expect.stringMatching(/infobip accepts[^]*vonage accepts/),
  });
  expect(world.sandbox.texts).toEqual([]);

  const bad = await runCommand(folder, ['doctor'], {
    ...world.env,
    INFOBIP_API_KEY: 'a-wrong-key',
  });

  expect(bad).toEqual({
    exitCode: 1,
    output: expect.stringMatching(/^fail +SMS +infobip refuses/m),
  });
  expect(bad.output).not.toContain('a-wrong-key');
});

test('pending migrations, a wrong secret and a missing database are each named', async () => {
  const empty = await createDatabase(testCleanup(), 'empty');

  expect(await findings('fail', { DATABASE_URL: empty })).toContain('fieldproof migrate');
  expect(await findings('fail', { APP_SECRET: 'x'.repeat(32) })).toContain('APP_SECRET is not');
  expect(await findings('fail', { DATABASE_URL: `${empty}_absent` })).toContain('does not exist');
});

test('overdue work and a missing webhook secret are warnings', async () => {
  await givenMessage(world);

  expect(await findings('warn', { VONAGE_SIGNATURE_SECRET: '' })).toMatch(
    /worker running[^]*VONAGE_SIGNATURE_SECRET/,
  );
});

test('a database that is read-only, or has no room for a new page, fails', async () => {
  const [readOnly, full] = [await startWorld(), await startWorld()];
  await makeReadOnly(readOnly);
  await fillDisk(full, 'write_probe', 'length(new.ballast) > 8192');

  expect(await findings('fail', readOnly.env)).toMatch(/Postgres takes no write.*read-only/);
  expect(await findings('fail', full.env)).toMatch(/Postgres takes no write.*No space/);
});

test('it warns until a worker is taking jobs', async () => {
  const live = await startWorld({ live: true });

  expect(await findings('warn', {})).toContain('No worker is taking jobs.');
  expect(await findings('ok', live.env)).toContain('1 is taking jobs.');
});

test.skipIf(lacksRedis)('a Redis that answers but takes no write fails', async () => {
  await using full = await startRedis(['--maxmemory', '1']);

  expect(await findings('fail', { REDIS_URL: full.url })).toContain('The queue takes no write');
});

test('the time zone is asked for until it is chosen, with that of the stores', async () => {
  const fresh = await startWorld();
  await givenStore(fresh, { latitude: 12.91, longitude: 77.63 });

  expect(await findings('warn', fresh.env)).toMatch(/No time zone was chosen.*Asia\/Kolkata/);

  await fresh.admin.patch('/v1/settings', { timeZone: 'UTC' });
  expect(await findings('warn', fresh.env)).not.toContain('time zone');
});

test.skipIf(lacksRedis)('Redis must be reachable and must not evict', async () => {
  await using evicting = await startRedis(['--maxmemory-policy', 'allkeys-lru']);
  await using keeping = await startRedis();

  expect(await findings('fail', { REDIS_URL: evicting.url })).toContain('allkeys-lru');
  expect(await findings('fail', { REDIS_URL: keeping.url })).toBe('');

  await keeping.stop();
  expect(await findings('fail', { REDIS_URL: keeping.url })).toContain('ECONNREFUSED');
});
