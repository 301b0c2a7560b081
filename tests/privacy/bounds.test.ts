import { readFileSync } from 'node:fs';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { DEFAULT_SETTINGS } from '@fieldproof/shared/base/settings/settings';
import { KEPT_DEPARTURE_REVISIONS } from '@fieldproof/shared/directory/retailers/feed';
import { nextBatchOf, ROWS_AT_ONCE } from '@fieldproof/shared/workflows/privacy/expiry';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import { cutoffsAt, expiriesAt } from '@fieldproof/shared/workflows/privacy/retention-rules';
import { TABLE_BOUNDS } from '@fieldproof/shared/workflows/privacy/table-bounds';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { playSampleDay } from '../ops/sample-day.ts';
import { storedRows, verdictOn } from '../ops/stored.ts';
import { givenEndpoint, publish } from '../webhooks/setup.ts';

const { historyDays } = DEFAULT_SETTINGS;

function tablesExpiringAfter(setting: string) {
  return Object.entries(TABLE_BOUNDS)
    .filter(([, bound]) => 'expiresAfter' in bound && bound.expiresAfter === setting)
    .map(([table]) => table);
}

async function runRetentionIn(world: World, days: number) {
  world.clock.advance(days * DAY_MS);
  await world.runJob(retentionJob, {});

  return storedRows(world.deps.pool);
}

test('every table has a bound or a reason to grow, in the code and in the docs', async () => {
  const { deps } = await startWorld();
  const page = readFileSync(new URL('../../docs/privacy.md', import.meta.url), 'utf8');

  const { rows } = await deps.pool.query(`
    select concat_ws('.', nullif(schemaname, 'public'), tablename) as name from pg_tables
    where schemaname !~ '^(pg_|information_schema)'`);
  const tables = rows.map(({ name }) => name).sort();

  expect(Object.keys(TABLE_BOUNDS).sort()).toEqual(tables);
  expect(tables.filter((name) => !page.includes(`\`${name.replace(/\..*/, '.*')}\``))).toEqual([]);
});

test('records last for historyDays and then go, and what is kept for good stays', async () => {
  const world = await startWorld();
  const { rep } = await playSampleDay(world);
  const report = async () =>
    (await succeeded(world.admin.get('/v1/reports/activity?from=2027-03-01&to=2027-03-03'))).data;

  await world.deps.pool.query(`
    insert into geocodes values ('key', null, '2027-03-02');
    insert into opt_outs values ('+447700900001', 'reply', null, '2027-03-02');
    insert into enrolment_links values (gen_random_uuid(), 'hash', '+447700900001', '2027-03-02');
    insert into imports (id, kind, dry_run, rows, started_by, started_at, progressed_at)
      values (gen_random_uuid(), 'retailers', false, 0, '${rep.id}', '2027-03-02', '2027-03-02');
    insert into proposals (id, kind, status, source, location, proposed_by, created_at, decided_at)
      values (gen_random_uuid(), 'new_store', 'rejected', 'person', '{}', '${rep.id}',
        '2027-03-02', '2027-03-02');
    insert into import_problems select id, 0, '[]' from imports on conflict do nothing`);

  // The day's reminder and its texts come and go first.
  await runRetentionIn(world, 30);
  const figures = await report();
  const before = await runRetentionIn(world, historyDays - 32);

  for (const table of tablesExpiringAfter('historyDays'))
    expect(before[table], table).not.toEqual([]);
  expect(JSON.stringify(figures)).toContain('"refusals":1');
  expect(await report()).toEqual(figures);

  await world.deps.pool.query(`
    update messages set status = 'scheduled', text = 'Still wanted'
    where id = (select id from messages order by send_at limit 1)`);

  // One text was scheduled a year ahead, and counts from then.
  const after = await runRetentionIn(world, 400);
  const left = (setting: string) =>
    tablesExpiringAfter(setting).filter((name) => after[name]!.length);

  expect(left('historyDays')).toEqual(['messages']);
  expect(after['messages']).toEqual([expect.stringContaining('Still wanted')]);
  expect(left('retentionDays')).toEqual(['tokens']);

  for (const [table, bound] of Object.entries(TABLE_BOUNDS)) {
    if ('growsBecause' in bound) expect(after[table], table).toEqual(before[table]);
  }
  expect(await verdictOn(world)).toMatchObject({ isIntact: true });
});

test('history is never shorter than retention, or than a phone may be offline', () => {
  const now = new Date('2030-01-01T00:00:00Z');
  const daysKept = (settings: object) =>
    (+now - +cutoffsAt(now, { ...DEFAULT_SETTINGS, ...settings }).history) / DAY_MS;

  expect(daysKept({ historyDays: 400 })).toBe(400);
  expect(daysKept({ retentionDays: 3650 })).toBe(3650);
  expect(daysKept({ historyDays: 30, maxOfflineHours: 8760 })).toBe(366);
});

test('a disabled endpoint’s old pushes go with an audit entry, and an enabled one’s stay', async () => {
  const world = await startWorld();
  const [disabled, enabled] = [await givenEndpoint(world), await givenEndpoint(world)];
  await succeeded(world.admin.patch('/v1/settings', { historyDays: 100 }));
  await succeeded(world.admin.patch(disabled.path, { enabled: false }));

  await publish(world, 3);
  world.clock.advance(50 * DAY_MS);
  await publish(world);
  await world.deps.pool.query("update deliveries set next_attempt_at = '2040-01-01'");
  await runRetentionIn(world, 51);

  expect(await disabled.deliveries()).toMatchObject([{ status: 'pending' }]);
  expect(await enabled.deliveries()).toHaveLength(4);
  expect((await world.admin.get('/v1/audit')).body.data[0]).toMatchObject({
    action: 'retention: unsent pushes removed',
    target: disabled.id,
    fields: { count: 3 },
  });
});

test('a cursor older than the kept departures is reset, and the new copy reaches its end', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const feed = async (after = '') =>
    (await rep.get(`/v1/retailers/feed?territory=Hills&limit=1&after=${after}`)).body;
  const move = (code: string) =>
    succeeded(world.admin.patch(`/v1/retailers/code:${code}`, { territory: 'Coast' }));

  const first = await givenStore(world, { code: 'A', territory: 'Hills' });
  for (const code of ['B', 'C', 'D']) await givenStore(world, { code, territory: 'Hills' });
  const stale = (await feed()).pagination.endCursor;
  await move('D');

  await world.deps.pool.query("update retailers set revision = revision + $1 where code = 'D'", [
    KEPT_DEPARTURE_REVISIONS + 1,
  ]);
  expect(await runRetentionIn(world, 0)).toMatchObject({ retailer_departures: [] });

  const pages = [await feed(stale)];
  await move('A');
  expect((await runRetentionIn(world, 0))['retailer_departures']).toHaveLength(1);
  while (pages.length < 4) pages.push(await feed(pages.at(-1).pagination.endCursor));

  expect(pages).toMatchObject([
    { reset: true, data: [{ code: 'A' }] },
    { reset: false, data: [{ code: 'B' }] },
    { reset: false, data: [{ code: 'C' }] },
    { reset: false, removed: [first.id], pagination: { hasNextPage: false } },
  ]);
});

test('old rows that must stay are not read again, and many rows go in several statements', async () => {
  const world = await startWorld();
  const { db, pool } = world.deps;
  const [kept, expired] = [20_000, ROWS_AT_ONCE + 5];

  // The oldest are those that stay: blank already, or pending.
  await pool.query(`
    create view generated as
      select gen_random_uuid() as id, n, case when n > ${kept} then 'words' end as text,
        timestamptz '2026-01-01' + n * interval '1 s' as at
      from generate_series(1, ${kept + expired}) n;
    insert into messages (id, kind, phone, text, encoding, segments, created_at, send_at, expires_at, status, history)
      select id, 'custom', '+447700900001', text, 'gsm7', 1, at, at, at, 'delivered', '[]' from generated;
    insert into replies (id, provider, provider_key, phone, text, received_at)
      select id, 'infobip', n, '+447700900001', text, at from generated;
    insert into deliveries (id, endpoint_id, type, body, status, created_at)
      select id, id, 'track.ended', '{}', case when text is null then 'pending' else 'delivered' end, at from generated;
    analyze`);

  const expiries = expiriesAt(cutoffsAt(world.clock.now(), DEFAULT_SETTINGS), 0);

  for (const name of ['texts', 'replies', 'pushes', 'messageRows', 'replyRows']) {
    const { rows } = await db.execute(sql`explain analyze ${nextBatchOf(expiries[name]!)}`);
    const plan = rows.map((row) => row['QUERY PLAN']).join('\n');

    expect(plan, name).not.toMatch(/Seq Scan|Rows Removed/);
  }

  await pool.query("update replies set text = 'words'");
  await world.runJob(retentionJob, {});

  const line = world.logs.findLast((each) => each.includes('expired data removed'));
  expect(JSON.parse(line!).removed).toMatchObject({ texts: 5, pushes: 5, replies: kept + expired });
});
