import { spawnSync } from 'node:child_process';
import { existsSync, globSync, readFileSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { AS_POSTGRES, clusterIn } from './data-dir.ts';
import { copyPackagedPostgres } from './packaged.ts';

/** From here on Postgres has its own C.UTF-8. Before, it needs the system's, which macOS may lack. */
const BUILTIN_LOCALE_MAJOR = 17;
const OLDEST_MAJOR = process.platform === 'linux' ? 15 : BUILTIN_LOCALE_MAJOR;

export interface Binaries {
  /** The folder that holds `postgres` and `initdb`. */
  bin: string;
  major: number;
}

/** Text sorts by code point, and letters of every script have a case. */
export function localeFlags(major: number): string[] {
  return major >= BUILTIN_LOCALE_MAJOR
    ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8']
    : ['--lc-collate=C', '--lc-ctype=C.UTF-8'];
}

/** Null unless Postgres's own user can run it. */
function majorOfPrograms(bin: string): number | null {
  if (!existsSync(join(bin, 'initdb'))) return null;

  const { stdout } = spawnSync(join(bin, 'postgres'), ['--version'], AS_POSTGRES);

  return Number(/\(PostgreSQL\) (\d+)/.exec(String(stdout))?.[1]) || null;
}

function majorOfData(dataDir: string): number | null {
  const file = join(clusterIn(dataDir), 'PG_VERSION');

  return existsSync(file) ? Number(readFileSync(file, 'utf8')) : null;
}

/** Debian keeps each version in a folder of its own, off the PATH. */
function installedFolders(): string[] {
  const onPath = (process.env['PATH'] ?? '').split(delimiter).filter(isAbsolute);

  return [...onPath, ...globSync('/usr/lib/postgresql/*/bin').sort().reverse()];
}

const linkIn = (dataDir: string): string => join(dataDir, 'postgres-bin');

/** Lazy, so that npm's copy is unpacked only when nothing else will do. */
function* candidateFolders(dataDir: string, wantedBin: string | null): Generator<string> {
  if (wantedBin === null) {
    if (existsSync(linkIn(dataDir))) yield readlinkSync(linkIn(dataDir));
    yield* installedFolders();
  }

  yield wantedBin === null || wantedBin === 'packaged'
    ? copyPackagedPostgres(dataDir)
    : resolve(wantedBin);
}

function noneFits(dataDir: string, dataMajor: number | null, wantedBin: string | null): PlainError {
  const need = dataMajor
    ? `The database in ${dataDir} needs Postgres ${dataMajor}`
    : `Fieldproof needs Postgres ${OLDEST_MAJOR} or later`;

  return new PlainError(
    wantedBin
      ? `${need}, and POSTGRES_BIN (${wantedBin}) has none that it can run.`
      : `${need}, and found none that it can run. Install it, or set POSTGRES_BIN to its folder.`,
  );
}

/**
 * Finds a Postgres that can open the data folder. The machine's own comes before npm's copy,
 * because it gets security updates. A link keeps the choice for a start with another PATH.
 */
export function chooseBinaries(dataDir: string, wantedBin: string | null): Binaries {
  const dataMajor = majorOfData(dataDir);

  for (const bin of candidateFolders(dataDir, wantedBin)) {
    const major = majorOfPrograms(bin);
    if (major === null || major < OLDEST_MAJOR || (dataMajor && major !== dataMajor)) continue;

    rmSync(linkIn(dataDir), { force: true });
    symlinkSync(bin, linkIn(dataDir));

    return { bin, major };
  }

  throw noneFits(dataDir, dataMajor, wantedBin);
}
