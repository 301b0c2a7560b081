import { and, countDistinct, eq, gte, isNull, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import { epochMs, typed } from '../../base/db/rows.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { attempts } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import type { Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { Point } from '../../contracts/geofence.ts';
import type { Page } from '../../contracts/pages.ts';
import type { WrongPin, WrongPinQuery } from '../../contracts/reports.ts';
import { hasPin } from '../../contracts/store-state.ts';
import { inArea } from '../../directory/retailers/areas.ts';
import { isPlaced } from '../../directory/retailers/conditions.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { checkFence, type FencedPlace } from '../../geo/fence.ts';
import { may } from '../../org/access/permissions.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { likeliestSpot, type RefusedFix } from './refusal-spot.ts';
import { STORE_COLUMNS } from './stores.ts';

const LOOK_BACK_MS = 90 * DAY_MS;
const DEFAULT_MIN_REPS = 2;

/** Finding the spot compares every pair, so only a store's newest refusals are used. */
const MAX_FIXES_PER_STORE = 200;

/** A store at which enough people were refused, though perhaps not at one spot. */
type Suspect = Pick<WrongPin, keyof typeof STORE_COLUMNS> & FencedPlace & { fixes: RefusedFix[] };

const RefusedFixes = Type.Array(
  Type.Object({ ...Point.properties, repId: Type.String(), atMs: Type.Number() }),
);

const NEWEST_FIXES = typed(
  RefusedFixes,
  sql`to_json((array_agg(json_build_object(
    'repId', ${attempts.repId},
    'latitude', ${attempts.latitude},
    'longitude', ${attempts.longitude},
    'atMs', ${epochMs(attempts.capturedAt)})
  order by ${attempts.capturedAt} desc))[:${MAX_FIXES_PER_STORE}])`,
);

async function readSuspects(
  db: Db,
  matches: SQL | undefined,
  minReps: number,
  { after, orderBy }: Window,
): Promise<Suspect[]> {
  const { latitude, longitude, geofence } = retailers;

  const stores = await db
    .select({ ...STORE_COLUMNS, latitude, longitude, geofence, fixes: NEWEST_FIXES })
    .from(attempts)
    .innerJoin(retailers, eq(retailers.id, attempts.retailerId))
    .where(and(matches, after, isPlaced))
    .groupBy(retailers.id)
    .having(gte(countDistinct(attempts.repId), minReps))
    .orderBy(...orderBy);

  return stores.filter(hasPin);
}

function diagnose(
  { fixes, geofence, ...store }: Suspect,
  defaultRadiusMeters: number,
  reader: Actor,
): WrongPin | null {
  // A refusal that today's fence would accept has been mended.
  const spot = likeliestSpot(
    fixes.filter((fix) => !checkFence({ ...store, geofence }, fix, defaultRadiusMeters).isInside),
  );
  if (!spot) return null;

  return {
    ...store,
    suggestedLatitude: spot.latitude,
    suggestedLongitude: spot.longitude,
    reps: spot.reps,
    attempts: spot.attempts,
    lastRefusedAt: new Date(spot.lastRefusedAtMs).toISOString(),
    distanceMeters: may(reader, 'seeDistances') ? distanceMeters(store, spot) : undefined,
  };
}

/** Stores where several people were refused at one and the same spot outside the fence. */
export async function reportWrongPins(
  { db, clock }: Deps,
  reader: Actor,
  query: WrongPinQuery,
): Promise<Result<Page<WrongPin>>> {
  const { minReps = DEFAULT_MIN_REPS } = query;
  const { defaultRadiusMeters } = await readSettings(db);

  const matches = and(
    mayRead(reader, attempts),
    eq(attempts.refusalCode, 'outside_geofence'),
    gte(attempts.capturedAt, addMs(clock.now(), -LOOK_BACK_MS)),
    // Phones without a fix all report 0,0, and no store is there.
    sql`(${attempts.latitude}, ${attempts.longitude}) <> (0, 0)`,
    isNull(retailers.deletedAt),
    inArea(retailers, query),
  );

  return readPage(query, {
    by: [retailers.id],
    order: 'asc',
    keyOf: (pin: WrongPin) => [pin.retailerId],
    present: (pin) => pin,

    fetch: async (window) =>
      Iterator.from(await readSuspects(db, matches, minReps, window))
        .map((suspect) => diagnose(suspect, defaultRadiusMeters, reader))
        .filter((pin): pin is WrongPin => pin !== null && pin.reps >= minReps)
        .take(window.limit)
        .toArray(),
  });
}
