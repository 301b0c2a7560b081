import { and, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { MAP_UNITS, mapPoint, retailers } from '../../base/db/schema/retailers.ts';
import type { Point } from '../../contracts/geofence.ts';
import { type Stage, StageKey } from './search-stages.ts';

const EQUATORIAL_RADIUS_METERS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669438;

/** The map is of a sphere, on which distances differ from the ellipsoid's by under 1%. */
const SPHERE_MARGIN = 1.01;

const Chord = Type.Object({ chord: Type.Number() });

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** A point of the WGS84 ellipsoid in three dimensions, in equatorial radii. */
function inSpace(latitude: SQLWrapper, longitude: SQLWrapper): SQL[] {
  const normal = sql`sqrt(1 - ${ECCENTRICITY_SQUARED}::float8 * sind(${latitude}) ^ 2)`;

  return [
    sql`cosd(${latitude}) * cosd(${longitude}) / ${normal}`,
    sql`cosd(${latitude}) * sind(${longitude}) / ${normal}`,
    sql`${1 - ECCENTRICITY_SQUARED}::float8 * sind(${latitude}) / ${normal}`,
  ];
}

/** Holds every place within `chord` of `from`. Undefined when that takes in the South Pole. */
function withinReach(from: Point, chord: number): SQL | undefined {
  const reach = 2 * Math.asin(Math.min(1, (chord * SPHERE_MARGIN) / 2));
  const fromPole = radians(90 - from.latitude);
  if (fromPole + reach > radians(179.8)) return undefined;

  const inner = MAP_UNITS * Math.tan((fromPole - reach) / 2);
  const outer = MAP_UNITS * Math.tan((fromPole + reach) / 2);
  const [middle, bearing] = [(inner + outer) / 2, radians(from.longitude)];
  const circle = [middle * Math.cos(bearing), middle * Math.sin(bearing), (outer - inner) / 2 + 1];

  return sql`${mapPoint(retailers.latitude, retailers.longitude)} <@ ${circle.join()}::circle`;
}

/** Comes off the index, and may take in a little more. */
export function isPinnedNear(from: Point, meters: number): SQL | undefined {
  return withinReach(from, meters / EQUATORIAL_RADIUS_METERS);
}

/**
 * Nearest first, by the straight line through the Earth. The index knows only distances on the
 * map, so its nearest stores just bound the reach, and all within that are then put in true order.
 */
export function byDistance(db: Db, where: SQL | undefined, from: Point): Stage {
  const origin = [sql`${from.latitude}::float8`, sql`${from.longitude}::float8`] as const;
  const store = inSpace(retailers.latitude, retailers.longitude);
  const squares = inSpace(...origin).map((axis, index) => sql`(${store[index]} - ${axis}) ^ 2`);
  const chord = sql`sqrt(${sql.join(squares, sql` + `)})`;

  return async (after, limit) => {
    const isLeft = and(where, after && sql`(${chord}, id) > (${after.chord ?? 0}, ${after.id})`);

    const bound = await queryRows(
      db,
      Chord,
      sql`
      select ${chord} as chord from ${retailers} where ${isLeft}
      order by ${mapPoint(retailers.latitude, retailers.longitude)} <-> ${mapPoint(...origin)}
      limit ${limit}`,
    );
    if (bound.length === 0) return [];

    const reach = Math.max(...bound.map((row) => row.chord));

    return queryRows(
      db,
      StageKey,
      sql`
      select id, ${chord} as chord from ${retailers} where ${and(isLeft, withinReach(from, reach))}
      order by chord, id limit ${limit}`,
    );
  };
}
