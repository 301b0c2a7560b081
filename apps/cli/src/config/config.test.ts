import { expect, test } from 'vitest';
import { readConfig } from './config.ts';

const APP_SECRET = 'an-app-secret-that-only-tests-use';

const PASSWORDS = ['/', '#', '?', '@x/', '@x#', '@x?'].flatMap((mark) =>
  ['tiger', '4711', ''].map((start) => `${start}${mark}hunter2`),
);

test.each([
  ['DATABASE_URL', 'postgres://app:PASSWORD@db.example.com/app'],
  ['DATABASE_URL', 'postgresql://app:PASSWORD@db.example.com:5432/app?sslmode=require'],
  ['REDIS_URL', 'redis://:PASSWORD@cache'],
  ['REDIS_URL', 'rediss://app:PASSWORD@cache:6380/1'],
])('%s as %s wants percent-encoding, and keeps the secret', (name, form) => {
  for (const password of PASSWORDS) {
    const readWith = (text: string): unknown =>
      readConfig({ APP_SECRET, [name]: form.replace('PASSWORD', text) });

    expect(() => readWith(password), password).toThrow(new RegExp(`${name} .*percent-encoding`));
    expect(() => readWith(password)).toThrow(/^(?!.*(hunter2|tiger|4711))/s);
    expect(() => readWith(encodeURIComponent(password))).not.toThrow();
  }
});

test.each([
  'postgres://app:p@ss@db/app',
  'postgres://app@server:secret@db:5432/app',
  'postgres://db:5432/app?user=me@example.com&password=a/b@c',
  'postgres://app:secret@db:5432/app@2',
  'postgres://app:@db/app',
  'postgres:///app?host=/var/run/postgresql',
  'postgres://app@%2Fvar%2Frun%2Fpostgresql/app',
  'postgres://app:secret@[::1]:5432/app',
])('%s is taken as it is', (DATABASE_URL) => {
  expect(readConfig({ APP_SECRET, DATABASE_URL }).databaseUrl).toBe(DATABASE_URL);
});

test('PUBLIC_URL has a path only for those who say that they use the API alone', () => {
  const [root, PUBLIC_URL] = ['https://example.com', 'https://example.com/visits'];

  expect(readConfig({ PUBLIC_URL: `${root}/` }).publicUrl).toBe(root);
  expect(() => readConfig({ PUBLIC_URL })).toThrow(/PUBLIC_URL must have no path.*ALLOW_PATH/);
  expect(readConfig({ PUBLIC_URL, PUBLIC_URL_ALLOW_PATH: 'true' }).publicUrl).toBe(PUBLIC_URL);
  expect(() => readConfig({ PUBLIC_URL: `${root}/#/` })).toThrow('PUBLIC_URL must have no ? or #');
});
