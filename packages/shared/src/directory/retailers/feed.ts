import { hash } from 'node:crypto';
import { and, between, eq, isNotNull, isNull, or, type SQL } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { isTrue } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailerDepartures, retailers } from '../../base/db/schema/retailers.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { MAX_PAGE_SIZE } from '../../contracts/pages.ts';
import type { RetailerFeed, RetailerFeedQuery } from '../../contracts/retailers.ts';
import { areaIdOf, type AreaLevel, type AreaPath } from '../../org/areas/paths.ts';
import { type AreaColumns, inArea } from './areas.ts';
import { placedAs } from './conditions.ts';
import { readCursor, writeCursor } from './cursors.ts';
import { isLive } from './find.ts';
import { presentRetailers } from './present.ts';
import { latestRevision } from './save.ts';

/** A copy that is more changes behind than this starts again. */
const MAX_REVISIONS_BEHIND = 1_000_000;

/** With room to spare, so that none is removed under a request that is reading them. */
export const KEPT_DEPARTURE_REVISIONS = MAX_REVISIONS_BEHIND + 100_000;

const Revision = Type.Integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER });

const Place = Type.Object({
  revision: Revision,
  scope: Type.String(),
  /** While a new copy is being filled: the latest revision when it was begun. */
  begun: Type.Optional(Revision),
});
type Place = Static<typeof Place>;

/** A copy holds no store that left before it was begun, however old the rows it has reached. */
function canCatchUp({ revision, begun = 0 }: Place, latest: number): boolean {
  const behind = latest - Math.max(revision, begun);

  return behind >= 0 && behind <= MAX_REVISIONS_BEHIND;
}

/** Which stores a phone keeps. It goes into the cursor, so a change resets the phone's copy. */
type Territory = { personId: string; areas: AreaPath[] } | AreaPath;

/**
 * The stores that name this person, and all others in the territories where they are the rep.
 * Someone whom no store names gets their zone and region, or else the whole directory.
 */
async function territoryOf(db: Db, personId: string): Promise<Territory> {
  const { zone, region, territory, repId, managerId } = retailers;

  const named = await db
    .selectDistinct({
      area: { zone, region, territory },
      isWhole: isTrue(and(isNotNull(territory), eq(repId, personId))),
    })
    .from(retailers)
    .where(and(isLive, or(eq(repId, personId), eq(managerId, personId))))
    .orderBy(zone, region, territory);

  if (named.length > 0) {
    return { personId, areas: named.filter(({ isWhole }) => isWhole).map(({ area }) => area) };
  }

  return only(
    await db
      .select({ zone: users.zone, region: users.region })
      .from(users)
      .where(eq(users.id, personId)),
  );
}

/** Lists leave a zone or a region blank on some rows. Only another name puts a store elsewhere. */
function mayLieIn(table: AreaColumns, area: AreaPath): SQL | undefined {
  const agreesOn = (level: AreaLevel): SQL | undefined =>
    area[level] ? or(isNull(table[level]), inArea(table, { [level]: area[level] })) : undefined;

  return or(
    eq(table.areaId, areaIdOf(area)),
    and(inArea(table, { territory: area.territory }), agreesOn('zone'), agreesOn('region')),
  );
}

function inTerritory(table: AreaColumns, own: Territory): SQL | undefined {
  if (!('personId' in own)) return inArea(table, own);

  return or(
    eq(table.repId, own.personId),
    eq(table.managerId, own.personId),
    ...own.areas.map((area) => mayLieIn(table, area)),
  );
}

/** What has changed since a cursor, in order, for a client that keeps a copy. */
export async function readFeed(
  db: Db,
  personId: string,
  { mine, zone, region, territory, placed = true, limit = MAX_PAGE_SIZE, after }: RetailerFeedQuery,
): Promise<Result<RetailerFeed>> {
  const place = readCursor(Place, after);
  if (!place.ok) return place;

  const [asked, own] = [{ zone, region, territory }, mine ? [await territoryOf(db, personId)] : []];
  // Cursors from before `placed` could be asked for keep their scope.
  const narrowing = placed === true ? [asked, own] : [asked, own, placed];
  const scope = hash('sha256', JSON.stringify(narrowing), 'base64url').slice(0, 16);
  const inScope = (table: AreaColumns): SQL | undefined =>
    and(inArea(table, asked), ...own.map((each) => inTerritory(table, each)));

  // Both reads stop at one revision, whatever commits between them.
  const latest = await latestRevision(db);

  // Another scope, a database restored to an earlier day, or departures that are no longer kept
  // make the client's copy worthless.
  const known =
    place.value?.scope === scope && canCatchUp(place.value, latest) ? place.value : null;
  const begun = known ? (known.begun ?? 0) : latest;
  const first = (known?.revision ?? 0) + 1;

  const present = await db
    .select()
    .from(retailers)
    .where(
      and(isLive, placedAs(placed), inScope(retailers), between(retailers.revision, first, latest)),
    )
    .orderBy(retailers.revision)
    .limit(limit + 1);

  const { revision, retailerId } = retailerDepartures;
  const departed = known
    ? await db
        .select({ revision, retailerId })
        .from(retailerDepartures)
        .where(and(inScope(retailerDepartures), between(revision, first, latest)))
        .orderBy(revision)
        .limit(limit + 1)
    : [];

  const revisions = unique([...present, ...departed].map((row) => row.revision)).toSorted(
    (a, b) => a - b,
  );
  const hasNextPage = revisions.length > limit;
  const end = (hasNextPage ? revisions[limit - 1] : undefined) ?? latest;

  const data = await presentRetailers(
    db,
    present.filter((row) => row.revision <= end),
  );
  const removed = new Set(
    departed.filter((row) => row.revision <= end).map((row) => row.retailerId),
  );
  for (const { id } of data) removed.delete(id);

  return ok({
    reset: !known,
    data,
    removed: [...removed],
    pagination: {
      endCursor: writeCursor({ revision: end, scope, ...(begun > end && { begun }) }),
      hasNextPage,
    },
  });
}
