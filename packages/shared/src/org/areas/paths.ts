import { type SQL, sql } from 'drizzle-orm';
import { areas } from '../../base/db/schema/areas.ts';
import { insertAll } from '../../base/db/sets.ts';
import { uuidFrom } from '../../base/kernel/keys.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { remembering } from '../../base/kernel/remember.ts';

export const AREA_LEVELS = ['zone', 'region', 'territory'] as const;

export type AreaLevel = (typeof AREA_LEVELS)[number];

/** An area is its whole path: North/Central is not South/Central. */
export type AreaPath = Partial<Record<AreaLevel, string | null>>;

/** Folded here and not in SQL, where `lower` depends on the database's locale. */
const fold = remembering((name) =>
  name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase(),
);

const idOfKey = remembering(uuidFrom);

function foldName(name: string | null | undefined): string {
  return fold(name ?? '');
}

export function regionKey(zone: string, region: string): string {
  return `${foldName(zone)}\t${foldName(region)}`;
}

function pathKey(path: AreaPath): string {
  return AREA_LEVELS.map((level) => foldName(path[level])).join('\t');
}

/** The same for every spelling of a path, and null for an empty one. Ids are stored: keep the recipe. */
export function areaIdOf(path: AreaPath): string | null {
  const key = pathKey(path);
  if (!key.trim()) return null;

  return idOfKey(key);
}

/** A level that `area` leaves out takes in all. */
export function liesIn(place: AreaPath, area: AreaPath): boolean {
  return AREA_LEVELS.every(
    (level) => !area[level] || foldName(area[level]) === foldName(place[level]),
  );
}

export function regionIdOf({ zone, region }: AreaPath): string | null {
  return areaIdOf({ zone, region });
}

/** The write that gives each of these paths its row. Whatever stores an area's id goes with it. */
export function insertAreas(paths: AreaPath[]): SQL | undefined {
  const rows = [...indexBy(paths, pathKey)].flatMap(([key, path]) => {
    const id = areaIdOf(path);

    return id
      ? [{ id, path: key, zoneId: areaIdOf({ zone: path.zone }), regionId: regionIdOf(path) }]
      : [];
  });

  return insertAll(areas, rows, sql`on conflict do nothing`);
}
