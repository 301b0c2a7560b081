import { and, between, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { heldPoints, trackPoints } from '../../base/db/schema/tracks.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import type { Fix } from './fix.ts';
import { unpackRoutes } from './packs.ts';

// A resumption that was made offline may arrive after the points that followed it.

/** More than a fix a second, all day. */
export const MAX_POINTS_PER_TRACK = 100_000;

const COLUMNS = sql.raw('track_id, recorded_at, latitude, longitude, accuracy_meters');

export async function holdFixes(db: Db, trackId: string, fixes: Fix[]): Promise<void> {
  const room =
    MAX_POINTS_PER_TRACK - (await db.$count(heldPoints, eq(heldPoints.trackId, trackId)));
  const rows = fixes
    .slice(0, Math.max(0, room))
    .map(({ atMs, ...place }) => ({ trackId, recordedAt: new Date(atMs), ...place }));

  await writeTogether(db, [insertAll(heldPoints, rows, sql`on conflict do nothing`)]);
}

/** Takes the points after `endedAt` off the route, and counts them. */
export async function holdPointsAfter(db: Db, trackId: string, endedAt: Date): Promise<number> {
  await unpackRoutes(db, [trackId]);

  const isCut = and(eq(trackPoints.trackId, trackId), gt(trackPoints.recordedAt, endedAt));

  await db.execute(sql`insert into ${heldPoints} (${COLUMNS})
    select ${COLUMNS} from ${trackPoints} where ${isCut} on conflict do nothing`);

  return (await db.delete(trackPoints).where(isCut)).rowCount ?? 0;
}

export function isHeldBetween(trackId: string, from: Date, to: Date): SQL | undefined {
  return and(eq(heldPoints.trackId, trackId), between(heldPoints.recordedAt, from, to));
}

/** Puts up to `room` of the matching points on their route, and counts them. */
export async function releasePoints(
  db: Db,
  matches: SQL | undefined,
  room: number,
): Promise<number> {
  const { rowCount } = await db.execute(sql`
    with released as (delete from ${heldPoints} where ${matches} returning ${COLUMNS})
    insert into ${trackPoints} (${COLUMNS})
    select ${COLUMNS} from released order by recorded_at limit ${Math.max(0, room)}
    on conflict do nothing`);

  return rowCount ?? 0;
}
