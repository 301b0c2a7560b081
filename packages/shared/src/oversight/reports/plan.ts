import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { retailerDepartures, retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { unique } from '../../base/kernel/lists.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { Nullable } from '../../contracts/primitives.ts';
import {
  type ActivityQuery,
  MAX_REPORT_ROWS,
  type PlanReport,
  type PlanTotals,
} from '../../contracts/reports.ts';
import { AREA_LEVELS, type AreaLevel, liesIn } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { Group, Scope } from './activity-groups.ts';
import { labelGroups } from './labels.ts';
import { periodOf } from './period.ts';
import { countCoverage } from './plan-coverage.ts';
import { countCalls, isByDay, type PlanShare } from './plan-sources.ts';

const Area = Type.Object({
  id: Type.String(),
  path: Type.String(),
  zoneId: Nullable(Type.String()),
  regionId: Nullable(Type.String()),
  spelt: Nullable(Type.Array(Nullable(Type.String()))),
});

interface Place extends Record<AreaLevel, string | null> {
  ids: Record<AreaLevel, string | null>;
}

const NOWHERE: Place = {
  zone: null,
  region: null,
  territory: null,
  ids: { zone: null, region: null, territory: null },
};

/** An area is spelt as one of its stores spells it or once did, or else as its key. */
async function readPlaces(db: Db, shares: PlanShare[]): Promise<Map<string | null, Place>> {
  const rows = await queryRows(
    db,
    Area,
    sql`select id, path, zone_id as "zoneId", region_id as "regionId",
        coalesce(
          (select array[zone, region, territory] from ${retailers} where area_id = areas.id limit 1),
          (select array[zone, region, territory] from ${retailerDepartures} where area_id = areas.id limit 1)) as spelt
      from ${areas} where ${anyOf(areas.id, unique(shares.map(({ areaId }) => areaId)))}`,
  );

  return new Map(
    rows.map(({ id, path, zoneId, regionId, spelt }) => {
      const [zone = null, region = null, territory = null] =
        spelt ?? path.split('\t').map((name) => name || null);

      return [
        id,
        { zone, region, territory, ids: { zone: zoneId, region: regionId, territory: id } },
      ];
    }),
  );
}

function groupOf({ groupBy }: Scope, { repId, date }: PlanShare, place: Place): Group {
  const depth = AREA_LEVELS.findIndex((level) => level === groupBy);
  const level = AREA_LEVELS[depth];
  const nameAt = (at: AreaLevel): string | null =>
    AREA_LEVELS.indexOf(at) <= depth ? place[at] : null;

  return {
    id: level ? place.ids[level] : groupBy === 'rep' ? repId : null,
    date,
    zone: nameAt('zone'),
    region: nameAt('region'),
    territory: nameAt('territory'),
  };
}

function figuresOf(shares: PlanShare[]): PlanTotals {
  const total = (name: keyof PlanTotals): number =>
    shares.reduce((sum, { counts }) => sum + (counts[name] ?? 0), 0);
  const ratio = (part: keyof PlanTotals, whole: keyof PlanTotals): number | null =>
    total(whole) ? total(part) / total(whole) : null;

  return {
    planned: total('planned'),
    visited: total('visited'),
    verified: total('verified'),
    adherence: ratio('visited', 'planned'),
    calls: total('calls'),
    onPlan: total('visited'),
    compliance: ratio('visited', 'calls'),
    assigned: total('assigned'),
    covered: total('covered'),
    coverage: ratio('covered', 'assigned'),
    verifiedCovered: total('verifiedCovered'),
    verifiedAdherence: ratio('verified', 'planned'),
    verifiedCompliance: ratio('verified', 'calls'),
    verifiedCoverage: ratio('verifiedCovered', 'assigned'),
  };
}

export async function reportPlan(
  deps: Deps,
  reader: Actor,
  query: ActivityQuery,
): Promise<Result<PlanReport>> {
  const { db } = deps;
  const period = await periodOf(deps, reader, query);
  if (!period.ok) return period;

  const scope = { ...query, ...period.value, groupBy: query.groupBy ?? 'rep' };

  // A store that is covered on two days is covered once in the total.
  const [calls, coverage, dailyCoverage] = await Promise.all([
    countCalls(db, reader, scope),
    countCoverage(db, reader, scope, false),
    isByDay(scope) && countCoverage(db, reader, scope, true),
  ]);

  const places = await readPlaces(db, [...calls, ...coverage, ...(dailyCoverage || [])]);
  const placeOf = ({ areaId }: PlanShare): Place => places.get(areaId) ?? NOWHERE;
  const isInArea = (share: PlanShare): boolean => liesIn(placeOf(share), scope);

  const shares = [...calls, ...(dailyCoverage || coverage)]
    .filter(isInArea)
    .map((share) => ({ ...share, group: groupOf(scope, share, placeOf(share)) }));

  const groups = await labelGroups(db, scope, shares);
  if (groups.length > MAX_REPORT_ROWS)
    return refuse(refusalFor('report_too_large', { maxRows: MAX_REPORT_ROWS }));

  return ok({
    ...period.value,
    data: groups.map((group) => ({ ...group.label, ...figuresOf(group.shares) })),
    totals: figuresOf([...calls, ...coverage].filter(isInArea)),
  });
}
