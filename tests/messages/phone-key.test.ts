import { MIGRATIONS_FOLDER } from '@fieldproof/shared/base/db/migrate';
import { otherFormOf, phoneKeyOf } from '@fieldproof/shared/base/db/phones';
import { parsePhone } from '@fieldproof/shared/base/kernel/phone';
import { currentForm, phoneForms, phoneKey } from '@fieldproof/shared/base/kernel/phone-key';
import { createDatabase } from '@fieldproof/testkit/databases';
import { testCleanup } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import { oneof, sample, stringMatching } from 'fast-check';
import { Pool } from 'pg';
import { expect, test } from 'vitest';

const PATTERNS = [
  /^\+521?[0-9]{10}$/,
  /^\+549?[0-9]{10}$/,
  /^\+55[0-9]{2}9?[0-9]{8}$/,
  /^\+229(01)?[0-9]{8}$/,
  /^\+[1-9][0-9]{7,13}$/,
];
const PHONES = await sample(oneof(...PATTERNS.map((pattern) => stringMatching(pattern))), {
  numRuns: 2000,
  seed: 16,
});

async function openEmptyDatabase(): Promise<Pool> {
  const cleanup = testCleanup();
  const connectionString = await createDatabase(cleanup, 'empty');

  return cleanup.adopt(new Pool({ connectionString }), (pool) => pool.end());
}

test.each([
  ['+52 1 55 1234 5678', undefined, '+525512345678'],
  ['5215512345678', 'MX', '+525512345678'],
  ['1 212 555 0100', 'MX', '+12125550100'],
  ['(11) 8765-4321', 'BR', '+5511987654321'],
  ['(11) 3765-4321', 'BR', '+551137654321'],
  ['97 12 34 56', 'BJ', '+2290197123456'],
  ['011 15 2345-6789', 'AR', '+5491123456789'],
  ['011 4321-4321', 'AR', '+541143214321'],
] as const)('%s in %s is stored as %s', (typed, country, stored) => {
  expect(parsePhone(typed, country)).toBe(stored);
});

test('the forms of a phone share one key, which is one of them', () => {
  for (const phone of PHONES) {
    const forms = phoneForms(phone);

    expect(forms).toEqual(expect.arrayContaining([phone, phoneKey(phone), currentForm(phone)]));
    expect(currentForm(currentForm(phone))).toBe(currentForm(phone));

    for (const form of forms) {
      expect([phoneKey(form), phoneForms(form)]).toEqual([phoneKey(phone), forms]);
    }
  }
});

test('SQL has the same key and forms', async () => {
  const { rows } = await drizzle(await openEmptyDatabase()).execute(sql`
    select ${phoneKeyOf(sql`phone`)} as key, ${otherFormOf(sql`phone`)} as other
    from unnest(${sql.param(PHONES)}::text[]) phone`);

  expect(rows).toEqual(
    PHONES.map((phone) => ({
      key: phoneKey(phone),
      other: phoneForms(phone).find((form) => form !== phone) ?? phone,
    })),
  );
});

test('the migration brings stored phones up to date, and keeps the earliest of twin opt-outs', async () => {
  const pool = await openEmptyDatabase();
  const scripts = readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).map((file) =>
    file.sql.join(''),
  );
  const at = scripts.findIndex((script) => script.includes('current_phone'));

  for (const script of scripts.slice(0, at)) await pool.query(script);

  await pool.query(`insert into opt_outs (phone, source, created_at) values
    ('+5215512345678', 'reply', '2026-01-01'), ('+525512345678', 'admin', '2026-02-01'),
    ('+541123456789', 'admin', '2026-03-01'), ('+5491123456789', 'reply', '2026-04-01')`);
  await pool.query(
    `insert into retailers (id, code, name, phone, rep_phone, geocoded, time_zone, external_ids,
      has_authenticator, name_key, name_words, revision, created_at, updated_at)
    select gen_random_uuid(), n, '', phone, phone, false, 'UTC', '{}', false, '', '', n, now(), now()
    from unnest($1::text[]) with ordinality as given (phone, n)`,
    [PHONES],
  );
  await pool.query(scripts[at]!);

  const optOuts = await pool.query('select phone, source from opt_outs order by created_at');
  const stores = await pool.query(
    'select phone, rep_phone, revision > $1 as is_fed from retailers order by code::int',
    [PHONES.length],
  );

  expect(optOuts.rows).toEqual([
    { phone: '+525512345678', source: 'reply' },
    { phone: '+541123456789', source: 'admin' },
  ]);
  expect(stores.rows).toEqual(
    PHONES.map((phone) => ({
      phone: currentForm(phone),
      rep_phone: currentForm(phone),
      is_fed: currentForm(phone) !== phone,
    })),
  );
});
