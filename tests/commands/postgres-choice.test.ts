import { existsSync, mkdirSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chooseBinaries } from '@fieldproof/cli/embedded/binaries';
import { prepareDataDir } from '@fieldproof/cli/embedded/data-dir';
import { startPostgres } from '@fieldproof/cli/embedded/postgres';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { testCleanup } from '@fieldproof/testkit/world';
import { Client } from 'pg';
import { expect, test, vi } from 'vitest';

async function givenMachine() {
  const cleanup = testCleanup();
  const folder = await createFolder(cleanup);
  const dataDir = join(folder, 'data');

  prepareDataDir(dataDir);
  cleanup.defer(() => void vi.unstubAllEnvs());

  return {
    cleanup,
    folder,
    dataDir,
    setPath: (...folders) => vi.stubEnv('PATH', folders.join(':')),

    /** Programs that only tell their version. No real machine has 90 or above. */
    install(name, major, mode = 0o755) {
      const bin = join(folder, name);
      mkdirSync(bin);

      for (const program of ['postgres', 'initdb']) {
        writeFileSync(join(bin, program), `#!/bin/sh\necho "${program} (PostgreSQL) ${major}.1"`, {
          mode,
        });
      }

      return bin;
    },

    storeDataOf(major) {
      mkdirSync(join(dataDir, 'postgres'));
      writeFileSync(join(dataDir, 'postgres/PG_VERSION'), `${major}\n`);
    },
  };
}

test('an installed Postgres comes before the packaged one, unless it is too old or cannot run', async () => {
  const { dataDir, install, setPath } = await givenMachine();
  const good = install('good', 90);
  setPath(install('old', 14), install('broken', 91, 0o644), good);

  expect(chooseBinaries(dataDir, null)).toEqual({ bin: good, major: 90 });
  expect(existsSync(join(dataDir, 'postgres-binaries'))).toBe(false);
});

test('a data folder keeps its Postgres under another PATH, and its version when that is gone', async () => {
  const { dataDir, install, setPath, storeDataOf } = await givenMachine();
  const [first, newer, same] = [install('first', 90), install('newer', 91), install('same', 90)];

  setPath(first);
  chooseBinaries(dataDir, null);
  storeDataOf(90);

  setPath(newer, same);
  expect(chooseBinaries(dataDir, null).bin).toBe(first);

  rmSync(first, { recursive: true });
  expect(chooseBinaries(dataDir, null).bin).toBe(same);

  rmSync(same, { recursive: true });
  expect(() => chooseBinaries(dataDir, null)).toThrow(
    /needs Postgres 90, and found none.*Install it/,
  );
});

test('POSTGRES_BIN is obeyed, and a wrong one is never passed over', async () => {
  const { folder, dataDir } = await givenMachine();
  const wrong = await runCommand(folder, ['migrate'], { POSTGRES_BIN: folder });
  const packaged = await runCommand(folder, ['migrate'], { POSTGRES_BIN: 'packaged' });
  const unset = await runCommand(folder, ['migrate']);

  expect(wrong).toMatchObject({
    exitCode: 1,
    output: expect.stringContaining(`POSTGRES_BIN (${folder})`),
  });
  expect([packaged.exitCode, unset.exitCode]).toEqual([0, 0]);
  expect(readlinkSync(join(dataDir, 'postgres-bin'))).toBe(join(dataDir, 'postgres-binaries/bin'));
});

test.for(['unset', 'packaged'])(
  'text folds and sorts alike with POSTGRES_BIN %s',
  async (setting) => {
    const wantedBin = setting === 'unset' ? null : setting;
    const { cleanup, dataDir } = await givenMachine();
    const { url } = cleanup.use(await startPostgres(dataDir, {}, wantedBin));

    const client = new Client(url);
    await client.connect();
    cleanup.defer(() => client.end());

    const { rows } = await client.query(
      `select lower('ÎLE ŁÓDŹ ЮГ') as folded, 'Z' < 'a' as by_code`,
    );

    expect(rows).toEqual([{ folded: 'île łódź юг', by_code: true }]);
  },
);
