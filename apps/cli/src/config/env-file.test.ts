import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from './config.ts';
import { readEnvFile } from './env-file.ts';

const MARK = '\uFEFF';
const LINES = ['DATABASE_URL=postgres://db/app', '# नमस्ते', 'SENDER="Café 一"', 'PORT=3001 # ours'];
const VARIABLES = { DATABASE_URL: 'postgres://db/app', SENDER: 'Café 一', PORT: '3001' };

const utf8 = (text: string): Buffer => Buffer.from(text);
const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf16be = (text: string): Buffer => utf16le(text).swap16();
const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

function newPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fieldproof-env-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  return join(folder, '.env');
}

function read(...parts: Buffer[]): Record<string, string | undefined> {
  const path = newPath();
  writeFileSync(path, Buffer.concat(parts));

  return readEnvFile(path);
}

test.each(Object.entries({ utf8, utf16le, utf16be }))(
  '%s is read with or without a mark, whatever ends its lines',
  (_name, encode) => {
    for (const mark of ['', MARK]) {
      for (const end of ['\n', '\r\n', '\r']) {
        expect(read(encode(mark + LINES.join(end) + end))).toEqual(VARIABLES);
      }
    }
  },
);

test('joined files, an old encoding in a comment, and no file at all are fine', () => {
  expect(read(utf8(`${MARK}A=1\n${MARK}B=2\n`))).toEqual({ A: '1', B: '2' });
  expect(read(latin1('# café\nA=1\n'))).toEqual({ A: '1' });
  expect(readEnvFile(newPath())).toEqual({});
});

test.each([
  ['UTF-16 added to UTF-8', [utf8('A=1\n'), utf16le('B=2\r\n')]],
  ['UTF-16 added to an odd length of UTF-8', [utf8('A=12\n'), utf16le('B=2\r\n')]],
  ['UTF-8 added to UTF-16', [utf16le(`${MARK}A=1\r\n`), utf8('B=2\n')]],
  ['UTF-16 that is cut short', [utf16le(`${MARK}A=12`).subarray(0, -1)]],
  ['UTF-32', [utf16le(`${MARK}\0A\0=\0b\0`)]],
  ['a value in an old encoding', [latin1('A=1\nB=café\n')]],
])('%s is refused by name', (_name, parts) => {
  expect(() => read(...parts)).toThrow(/\.env cannot be read: .*Save it as UTF-8/);
});

test('a folder is refused by name', () => {
  const path = newPath();
  mkdirSync(path);

  expect(() => readEnvFile(path)).toThrow(`${path} cannot be read`);
});

test('a # in an unquoted password does not leave the URL of another host', () => {
  const env = read(utf8('REDIS_URL=redis://app:12#ab@cache\nA=http://a/b#c\nB=http://a # me@b\n'));

  expect(env).toMatchObject({ A: 'http://a/b', B: 'http://a' });
  expect(() => readConfig(env)).toThrow(/REDIS_URL .*percent-encoding/);
});
