// A failure here means that an upgrade would break someone's data: add a migration.
// Only the dump of a version that is not released yet may be written again (npm run release:dump).
import { createPublicKey } from 'node:crypto';
import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { restoreDatabase } from '@fieldproof/shared/ops/backup/restore';
import { verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import { clientOf, succeeded } from '@fieldproof/testkit/client';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startReceiver } from '@fieldproof/testkit/receiver';
import { PHONE } from '@fieldproof/testkit/texts';
import { APP_SECRET, openWorld, testCleanup } from '@fieldproof/testkit/world';
import { Pool } from 'pg';
import { expect, test } from 'vitest';
import { verdictOn } from '../ops/stored.ts';

const RELEASES = join(import.meta.dirname, '../fixtures/releases');

/** A folder with more than a version in its name has a test of its own. */
const VERSIONS = readdirSync(RELEASES).filter((name) => /^[\d.]+$/.test(name));

test.each(VERSIONS)('what %s stored migrates, reads back whole and works', async (version) => {
  const linesOf = (name: string) => splitLines(createReadStream(join(RELEASES, version, name)));
  const expected = JSON.parse(readFileSync(join(RELEASES, version, 'expected.json'), 'utf8'));

  const cleanup = testCleanup();
  const DATABASE_URL = await createDatabase(cleanup, 'empty');
  const pool = cleanup.adopt(new Pool({ connectionString: DATABASE_URL }), (each) => each.end());
  await restoreDatabase(pool, linesOf('dump.jsonl'), { current: APP_SECRET, previous: null });

  // An answer may gain fields, and may lose or change none.
  const world = await openWorld(cleanup, { env: { DATABASE_URL }, now: expected.now });
  for (const [path, answer] of Object.entries<object>(expected.answers)) {
    expect((await world.admin.get(path)).body, path).toMatchObject(answer);
  }

  // Its token, authenticator and endpoint secret still work, and its pending jobs still run.
  const receiver = cleanup.adopt(await startReceiver(), (each) => each.stop());
  const rep = clientOf(world.app, expected.repToken);
  await succeeded(world.admin.patch(expected.endpoint.path, { url: receiver.url }));
  await succeeded(rep.post('/v1/visits', expected.offlineVisit));

  world.clock.set('2028-03-01T09:00:00Z');
  await sweepOutbox(world.deps);
  await world.drain();

  expect(receiver.events(expected.endpoint.secret)).toMatchObject([
    { type: 'visit.created' },
    { type: 'visit.created' },
  ]);
  expect(world.sandbox.textsTo(PHONE)).toHaveLength(1);
  expect((await world.admin.get('/v1/evidence/key')).text).toBe(expected.publicKey);
  expect(await verdictOn(world)).toMatchObject({ tally: { recheckedVisits: 4, reviews: 1 } });
  expect(
    await verifyEvidence(linesOf('evidence.jsonl'), createPublicKey(expected.publicKey)),
  ).toMatchObject({ isIntact: true });
});
