import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { median } from '../benchmark/figures.ts';
import type { SeededRandom } from '../drill/seeded-random.ts';
import { storeAt } from './days/movement.ts';
import { type Day, type Fix, timeOn } from './scene.ts';

const HEADER = 'localTime,latitude,longitude,accuracyMeters';

const SHARP_METERS = 50;
const STAY_METERS = 100;
const MIN_STAY_MS = 5 * MINUTE_MS;

export interface PhoneLog {
  name: string;
  fixes: Fix[];
}

function readFix(line: string, where: string): Fix {
  const [time, ...cells] = line.split(',');
  const [latitude = NaN, longitude = NaN, accuracyMeters = NaN] = cells.map((cell) =>
    parseFloat(cell),
  );
  const fix = {
    latitude,
    longitude,
    accuracyMeters,
    atMs: timeOn(0, 0) + Date.parse(`1970-01-01T${time}Z`),
  };

  if (Object.values(fix).some(Number.isNaN)) throw new PlainError(`${where} is not ${HEADER}.`);

  return fix;
}

function readLog(folder: string, name: string): PhoneLog {
  const [header, ...lines] = readFileSync(join(folder, name), 'utf8').trim().split(/\r?\n/);
  if (header !== HEADER) throw new PlainError(`${name} must start with the line ${HEADER}.`);

  const fixes = lines.map((line, index) => readFix(line, `Line ${index + 2} of ${name}`));

  return { name, fixes: fixes.toSorted((one, other) => one.atMs - other.atMs) };
}

export function readPhoneLogs(folder: string): PhoneLog[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  if (names.length === 0) throw new PlainError(`${folder} holds no CSV file.`);

  return names.toSorted().map((name) => readLog(folder, name));
}

const isSharp = (fix: Fix): boolean => fix.accuracyMeters <= SHARP_METERS;

/**
 * Five minutes or more in which the sharp fixes keep within 100 m of the first. The coarse fixes
 * between them belong to the stay wherever they point. It owes nothing to the product's stop finder.
 */
export function findStays(fixes: Fix[]): Fix[][] {
  const sharp = fixes.filter(isSharp);
  const stays: Fix[][] = [];
  let busyUntilMs = -Infinity;

  for (const [index, first] of sharp.entries()) {
    if (first.atMs <= busyUntilMs) continue;

    const later = sharp.slice(index);
    const leaving = later.findIndex((fix) => distanceMeters(first, fix) > STAY_METERS);
    const last = later.at(leaving === -1 ? -1 : leaving - 1) ?? first;
    if (last.atMs - first.atMs < MIN_STAY_MS) continue;

    stays.push(fixes.filter(({ atMs }) => atMs >= first.atMs && atMs <= last.atMs));
    busyUntilMs = last.atMs;
  }

  return stays;
}

function centreOf(stay: Fix[]): Point {
  const sharp = stay.filter(isSharp);

  return {
    latitude: median(sharp.map((fix) => fix.latitude)),
    longitude: median(sharp.map((fix) => fix.longitude)),
  };
}

/** The log as a rep's day, with a visit in each stay. Moving it to another longitude keeps every distance. */
export function dayOnLog(random: SeededRandom, log: PhoneLog, longitude: number): Day {
  const shift = longitude - (log.fixes[0]?.longitude ?? 0);
  const route = log.fixes.map((fix) => ({
    ...fix,
    longitude: Number((fix.longitude + shift).toFixed(7)),
  }));

  return {
    truth: 'honest',
    dayNumber: 0,
    person: { role: 'rep' },
    device: 'own',
    calls: findStays(route).map((stay) => ({
      store: storeAt(random, centreOf(stay)),
      location: random.pick(stay),
    })),
    route,
    sync: 'route first',
    shape: 'a real log',
  };
}
