import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packJson, unpackJson } from '@fieldproof/shared/base/db/packed-json';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { checkpointJob } from '@fieldproof/shared/proof/evidence/jobs';
import { appendEntries } from '@fieldproof/shared/proof/evidence/log';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { playSampleDay } from '../ops/sample-day.ts';
import { verdictOn } from '../ops/stored.ts';

async function exportedLines(world: World) {
  const { text } = await world.admin.get('/v1/evidence/export');

  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('a record keeps the fix, the fence and settings as they were, the proof and both clocks', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { geofence: { circle: { radiusMeters: 500 } } });
  const now = world.clock.now();
  const phoneTime = new Date(now.getTime() + DAY_MS).toISOString();
  const visit = visitTo(world, store, {
    metersAway: 400,
    sentAt: phoneTime,
    location: { fixedAt: phoneTime },
  });

  await succeeded(rep.post('/v1/visits', { ...visit, capturedAt: phoneTime }));
  expect(await exportedLines(world)).toMatchObject([{ kind: 'checkpoint', seq: 0 }]);

  await succeeded(
    world.admin.patch(`/v1/retailers/${store.id}`, { geofence: { circle: { radiusMeters: 50 } } }),
  );
  await succeeded(world.admin.patch('/v1/settings', { defaultRadiusMeters: 20 }));
  await world.drain();

  expect(await exportedLines(world)).toMatchObject([
    {
      seq: 1,
      facts: {
        visitId: visit.id,
        retailer: { geofence: { circle: { radiusMeters: 500 } } },
        settings: { defaultRadiusMeters: 200 },
        proof: { type: 'authenticator', verifiedAt: expect.any(String) },
        phoneClock: { capturedAt: phoneTime, sentAt: phoneTime },
        receivedAt: now.toISOString(),
      },
      personal: { repEmail: rep.email, location: { latitude: visit.location.latitude } },
    },
    { kind: 'checkpoint', seq: 1, endsExport: true },
  ]);
  expect(await verdictOn(world)).toMatchObject({ tally: { recheckedVisits: 1 } });
});

test('a visit inside a polygon, and a support visit from afar, are both rechecked', async () => {
  const world = await startWorld();
  const vertices = [
    [12.91, 77.63],
    [12.91, 77.65],
    [12.93, 77.64],
  ].map(([latitude, longitude]) => ({ latitude: latitude!, longitude: longitude! }));
  const store = await givenStore(world, { geofence: { polygon: { vertices } } });

  for (const [role, metersAway] of [
    ['rep', 900],
    ['support', 50_000],
  ] as const) {
    const user = await givenUser(world, role);
    await succeeded(user.post('/v1/visits', visitTo(world, store, { metersAway })));
  }
  await world.drain();

  expect(await verdictOn(world)).toMatchObject({ tally: { recheckedVisits: 2 } });
});

test('writers that race leave one unbroken chain, across the pages of an export', async () => {
  const world = await startWorld();
  const entries = Array(250).fill({ kind: 'review', facts: {}, personal: {} });
  const append = () =>
    inTransaction(world.deps, (unit) => appendEntries(unit, entries, world.clock.now()));

  for (let round = 0; round < 2; round += 1) {
    await Promise.all([append(), append(), append(), append()]);
    await world.runJob(checkpointJob, {});
  }

  expect(await verdictOn(world)).toMatchObject({ records: 2000, tally: { checkpoints: 3 } });
});

test('fieldproof verify passes a real day with no server, and names a record changed in the database', async () => {
  const world = await startWorld();
  const { erp, visit } = await playSampleDay(world);
  await world.runJob(checkpointJob, {});

  const folder = await createFolder(world.cleanup);
  const save = async (name: string, path: string) =>
    writeFile(join(folder, name), (await world.admin.get(path)).text);
  const verify = () =>
    runCommand(folder, [
      'verify',
      'log.jsonl',
      '--public-key',
      'key.pem',
      '--checkpoints',
      'seen.jsonl',
    ]);
  const pushed = erp.requests
    .map(({ body }) => body)
    .filter((body) => body.includes('evidence.checkpoint'));

  await writeFile(join(folder, 'seen.jsonl'), pushed.join('\n'));
  await save('key.pem', '/v1/evidence/key');
  await save('log.jsonl', '/v1/evidence/export');

  expect(await verify()).toEqual({
    exitCode: 0,
    output: expect.stringMatching(
      /Visits rechecked +2\n[^]*Reviews +1\n[^]*Excuses +1\n[^]*received earlier +1\n/,
    ),
  });

  const { rows } = await world.deps.pool.query('select body from evidence_records where seq = 4');

  await world.deps.pool.query('update evidence_records set body = $1 where seq = 4', [
    packJson(unpackJson(rows[0].body).replace('approved', 'rejected')),
  ]);
  await save('log.jsonl', '/v1/evidence/export');

  expect(await verify()).toEqual({
    exitCode: 1,
    output: expect.stringContaining(`Record 4 (a review of visit ${visit.id}) was changed`),
  });

  // The server signs whatever its tables hold. Only the checkpoint that left it shows the loss.
  await world.deps.pool.query('delete from evidence_records where seq = 4');
  await save('log.jsonl', '/v1/evidence/export');

  expect(await verify()).toEqual({
    exitCode: 1,
    output: expect.stringContaining('Record 4 was removed'),
  });

  await writeFile(join(folder, 'key.pem'), 'not a key');
  expect(await verify()).toEqual({
    exitCode: 1,
    output: expect.stringContaining('key.pem is not an Ed25519'),
  });
});
