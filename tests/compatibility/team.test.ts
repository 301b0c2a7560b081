// Release 0.1.0 wrote this dump and gave these answers, when people and areas were still text. It has:
// - managers with no account, named by a store, a region, a user and an import;
// - a rep and a manager whose addresses changed after their work, and an erased manager;
// - flags, refusals, an excuse and import problems, stored as sentences;
// - areas in several spellings and scripts, and two regions named Central;
// - a deleted and a moved store, and the cursor of a phone that has not heard of them;
// - waiting jobs for a visit, an attempt, flags, a track, a reminder, a code, a text and geocoding.
import { createPublicKey } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { startSandbox } from '@fieldproof/sandbox/sandbox';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { restoreDatabase } from '@fieldproof/shared/ops/backup/restore';
import { verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import { givenUser } from '@fieldproof/testkit/builders';
import { clientOf, succeeded } from '@fieldproof/testkit/client';
import { createDatabase } from '@fieldproof/testkit/databases';
import { PHONE } from '@fieldproof/testkit/texts';
import { APP_SECRET, openWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { Pool } from 'pg';
import { expect, test } from 'vitest';
import { verdictOn } from '../ops/stored.ts';

const FOLDER = join(import.meta.dirname, '../fixtures/releases/0.1.0-team');

/** By who asked, then by path. */
type Answers = Record<string, Record<string, object>>;

const linesOf = (name: string) => splitLines(createReadStream(join(FOLDER, name)));
const textOf = (name: string) => readFileSync(join(FOLDER, name), 'utf8');

// Corrected since: a record shows a person's present address.
const expected = JSON.parse(textOf('expected.json').replaceAll('-old@', '-new@'));

/** Corrected since, or free to differ. Each has a test of its own below. */
const CHANGED_PATHS = /groupBy=region|\/feed/;

async function openUpgraded(dump = textOf('dump.jsonl')): Promise<World> {
  const cleanup = testCleanup();
  const DATABASE_URL = await createDatabase(cleanup, 'empty');
  const pool = cleanup.adopt(new Pool({ connectionString: DATABASE_URL }), (each) => each.end());
  await restoreDatabase(pool, splitLines(Readable.from([Buffer.from(dump)])), {
    current: APP_SECRET,
    previous: null,
  });

  const geocoder = cleanup.adopt(await startSandbox(), (each) => each.close());
  const GEOCODER_URL = `${geocoder.url}/nominatim`;

  return openWorld(cleanup, {
    env: { DATABASE_URL, GEOCODER_URL, GEOCODER_INTERVAL_MS: '0' },
    now: expected.now,
  });
}

function clientFor(world: World, who: string) {
  return who === 'admin' ? world.admin : clientOf(world.app, expected.tokens[who]);
}

async function expectAnswers(world: World, answers: Answers): Promise<void> {
  for (const [who, byPath] of Object.entries(answers)) {
    for (const [path, answer] of Object.entries(byPath)) {
      if (CHANGED_PATHS.test(path)) continue;

      const { body } = await clientFor(world, who).get(path);

      expect.soft(body, `${who} ${path}`).toMatchObject(answer);
    }
  }
}

test('the answers stand, and waiting work ends as it did in the release', async () => {
  const world = await openUpgraded();
  await expectAnswers(world, expected.answers);

  for (const { by, visit } of expected.retries) {
    expect((await clientFor(world, by).post('/v1/visits', visit)).status).toBe(200);
  }

  world.clock.advance(60_000);
  await sweepOutbox(world.deps);
  await world.drain();
  world.clock.set(expected.now);

  for (const visit of expected.offlineVisits) {
    await succeeded(clientFor(world, 'other').post('/v1/visits', visit));
  }
  await world.drain();

  await expectAnswers(world, expected.laterAnswers);
  expect(world.sandbox.textsTo(PHONE)).toHaveLength(1);
  expect(await verdictOn(world)).toMatchObject({ isIntact: true });
  expect(
    await verifyEvidence(linesOf('evidence.jsonl'), createPublicKey(expected.publicKey)),
  ).toMatchObject({ isIntact: true });
});

test('managers keep their stores and visits, also those who get an account only now', async () => {
  const world = await openUpgraded();
  const newcomer = (name: string) => givenUser(world, 'manager', { email: `${name}@example.com` });

  const managers = [
    { client: clientFor(world, 'renamed'), codes: ['north'] },
    { client: clientFor(world, 'regional'), codes: ['north', 'scripts', 'twin'] },
    { client: await newcomer('named-by-store'), codes: ['twin'] },
    { client: await newcomer('named-by-region'), codes: ['south'] },
  ];

  for (const { client, codes } of managers) {
    const visits: { retailer: { code: string } }[] = (await client.get('/v1/visits')).body.data;
    const managed = [];

    for (const code of ['north', 'scripts', 'south', 'twin']) {
      const { status } = await client.patch(`/v1/retailers/code:${code}`, { name: 'Edited' });
      if (status === 200) managed.push(code);
    }

    expect.soft(new Set(visits.map(({ retailer }) => retailer.code))).toEqual(new Set(codes));
    expect.soft(managed).toEqual(codes);
  }
});

test('two regions of one name come apart, and new visits join the rows of old ones', async () => {
  const world = await openUpgraded();
  for (const visit of expected.offlineVisits) {
    await succeeded(clientFor(world, 'other').post('/v1/visits', visit));
  }

  const path = '/v1/reports/activity?groupBy=region';

  expect((await world.admin.get(path)).body.data).toMatchObject([
    { zone: 'NORTH', group: 'Central', visits: 4 },
    { zone: 'South', group: 'Central', visits: 1 },
    { zone: 'МОСКВА', group: 'İSTANBUL', visits: 2 },
  ]);
});

test('a phone with an old cursor loses the deleted and the moved store', async () => {
  const phone = clientFor(await openUpgraded(), 'other');
  const { body } = await phone.get(`/v1/retailers/feed?mine=true&after=${expected.feedCursor}`);

  expect(expected.phoneCopy).toHaveLength(3);
  expect(body).toMatchObject({ reset: true, data: [{ code: 'scripts' }] });
});

test('a review stays with its author when their old address has passed to a colleague', async () => {
  const world = await openUpgraded(
    textOf('dump.jsonl').replace('"email":"regional@', '"email":"manager-old@'),
  );

  expect(
    (await world.admin.get('/v1/users?email=manager-old@example.com')).body.data,
  ).toMatchObject([{ name: 'Sample regional' }]);
  expect((await world.admin.get('/v1/visits?review=approved')).body.data).toMatchObject([
    { review: { reviewedBy: 'manager-new@example.com' } },
  ]);
});
