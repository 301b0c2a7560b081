import { and, eq, gte, not, or, type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { postalKey, retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readDefaultCountry, type SiteDeps } from '../../base/settings/site.ts';
import type { Channel } from '../../contracts/channels.ts';
import type { Point } from '../../contracts/geofence.ts';
import { DEFAULT_PAGE_SIZE, type Page } from '../../contracts/pages.ts';
import type { Retailer, RetailerQuery } from '../../contracts/retailers.ts';
import { snapToZero } from '../../geo/distance.ts';
import { codeChannelsOf, type Sms } from '../../messaging/providers/sms.ts';
import { inArea } from './areas.ts';
import { givesCode, isPlaced, isUnplaced, placedAs } from './conditions.ts';
import { readCursor, writeCursor } from './cursors.ts';
import { isLive, retailersById } from './find.ts';
import { presentRetailers } from './present.ts';
import { byDistance } from './search-near.ts';
import { byId, byName, byWords, type Stage, StageKey } from './search-stages.ts';
import { forgiveTypos, hasTerms, readText, type TextSearch } from './search-text.ts';

/** Up to this many matches are sorted by distance. With more, the nearest stores are tested instead. */
const FEW_MATCHES = 1000;

const Place = Type.Object({
  stage: Type.Integer({ minimum: 0 }),
  key: StageKey,
  forgives: Type.Boolean(),
});
type Place = Static<typeof Place>;

/** Whether a store can give a code depends on whether any provider can text it. */
export type SearchDeps = SiteDeps & { sms: Sms };

type Found = Omit<Place, 'forgives'>;

function readNear(near: string | undefined): Result<Point | undefined> {
  if (!near) return ok(undefined);

  const parts = near.split(',').map((part) => (part.trim() ? Number(part) : Number.NaN));
  const [latitude = Number.NaN, longitude = Number.NaN] = parts;

  return parts.length === 2 && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? ok(snapToZero({ latitude, longitude }))
    : refuse(refusalFor('invalid_request.near', { field: 'near' }));
}

function filtersOf(query: RetailerQuery, channels: Channel[]): SQL | undefined {
  const { postalCode, geocoded, createdAfterTime, placed, pinStatus, canGiveCode } = query;

  return and(
    isLive,
    inArea(retailers, query),
    placedAs(placed ?? pinStatus !== 'none'),
    pinStatus ? eq(retailers.pinStatus, pinStatus) : undefined,
    canGiveCode === undefined ? undefined : eq(givesCode(channels), canGiveCode),
    postalCode
      ? eq(postalKey(retailers.postalCode), postalKey(sql`${postalCode}::text`))
      : undefined,
    geocoded === undefined ? undefined : eq(retailers.geocoded, geocoded),
    createdAfterTime ? gte(retailers.createdAt, new Date(createdAfterTime)) : undefined,
  );
}

/** A store with no pin may be anywhere, so it comes after all that have one. */
function nearestFirst(db: Db, where: SQL | undefined, near: Point): Stage[] {
  return [byDistance(db, and(where, isPlaced), near), byName(db, and(where, isUnplaced))];
}

async function run(stages: Stage[], after: Place | undefined, limit: number): Promise<Found[]> {
  const found: Found[] = [];

  for (const [stage, fetch] of stages.entries()) {
    if (stage < (after?.stage ?? 0) || found.length >= limit) continue;

    const keys = await fetch(stage === after?.stage ? after.key : undefined, limit - found.length);
    found.push(...keys.map((key) => ({ stage, key })));
  }

  return found;
}

/** The code or phone first, then names that start with the text, then names that have its words. */
async function stagesFor(
  db: Db,
  query: RetailerQuery,
  filters: SQL | undefined,
  { exactly, byNameStart, terms }: TextSearch,
  near?: Point,
): Promise<Stage[]> {
  const hasWords = hasTerms(retailers.nameWords, terms);
  const byWordsOnly = and(filters, not(exactly), not(byNameStart));

  // These leave few enough stores to test each one's name.
  const isNarrow = Boolean(
    query.postalCode || query.territory || query.repEmail || query.managerEmail,
  );

  const ranked = [
    byId(db, and(filters, exactly), true),
    byName(db, and(filters, not(exactly), byNameStart)),
    isNarrow ? byName(db, and(byWordsOnly, hasWords)) : byWords(db, byWordsOnly, terms),
  ];
  if (!near) return ranked;

  const ids = (await run(ranked, undefined, FEW_MATCHES)).map(({ key }) => key.id);
  const matches =
    ids.length < FEW_MATCHES ? anyOf(retailers.id, ids) : or(exactly, byNameStart, hasWords);

  return nearestFirst(db, and(filters, matches), near);
}

/** Lists, filters and searches. Typos are forgiven when nothing matches as typed. */
export async function searchIds(
  { db, site, sms }: SearchDeps,
  query: RetailerQuery,
): Promise<Result<Page<string>>> {
  const near = readNear(query.near);
  if (!near.ok) return near;

  const after = readCursor(Place, query.after);
  if (!after.ok) return after;

  const size = query.limit ?? DEFAULT_PAGE_SIZE;
  const filters = filtersOf(query, codeChannelsOf(sms));
  const q = query.q?.trim();
  let forgives = after.value?.forgives ?? false;
  let found: Found[] = [];

  if (q) {
    const text = readText(q, await readDefaultCountry({ db, site }));

    if (!forgives) {
      found = await run(
        await stagesFor(db, query, filters, text, near.value),
        after.value,
        size + 1,
      );
      forgives = found.length === 0 && !after.value;
    }

    if (forgives) {
      const corrected = { ...text, terms: await forgiveTypos(db, text.terms) };
      found = await run(
        await stagesFor(db, query, filters, corrected, near.value),
        after.value,
        size + 1,
      );
    }
  } else {
    const sorted = query.sort === 'name' ? byName(db, filters) : byId(db, filters);

    found = await run(
      near.value ? nearestFirst(db, filters, near.value) : [sorted],
      after.value,
      size + 1,
    );
  }

  const page = found.slice(0, size);
  const last = page.at(-1);

  return ok({
    data: page.map(({ key }) => key.id),
    pagination: {
      endCursor: last ? writeCursor({ ...last, forgives }) : null,
      hasNextPage: found.length > size,
    },
  });
}

export async function searchRetailers(
  deps: SearchDeps,
  query: RetailerQuery,
): Promise<Result<Page<Retailer>>> {
  const found = await searchIds(deps, query);
  if (!found.ok) return found;

  const { data: ids, pagination } = found.value;
  const rows = await retailersById(deps.db, ids);

  return ok({
    data: await presentRetailers(
      deps.db,
      ids.flatMap((id) => rows.get(id) ?? []),
    ),
    pagination,
  });
}
