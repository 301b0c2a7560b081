import { sql, type SQL } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { interval } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { epochMs, queryRows } from '../../base/db/rows.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { isPresent, only } from '../../base/kernel/lists.ts';
import type { Flags } from '../../contracts/catalogue/flag-reasons.ts';
import { Point } from '../../contracts/geofence.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { VisitFix } from '../../contracts/visits.ts';
import { FixJson } from '../../field/tracks/fix-sql.ts';
import type { Fix } from '../../field/tracks/fix.ts';
import { OrgChart, readChart } from '../../org/areas/chart.ts';
import { type Day, type DayKey, inTimeOrder, type SeenVisit } from './day.ts';
import { readRoutes } from './read-routes.ts';
import { TOGETHER_MS } from './rules/company.ts';
import { ROUTE_WINDOW_MS } from './rules/movement.ts';
import { NEAR_PIN_METERS, SATELLITE_ACCURACY_METERS } from './rules/positions.ts';

/** How far back, or on, a day is compared with the same person's other days at its stores. */
const RETURNS_MS = 100 * DAY_MS;
const MAX_RETURNS_PER_STORE = 14;

/** A crowd at one store is told by the few who were there first. */
const MAX_MEETINGS_PER_VISIT = 20;

/** Fewer visits than this make no pattern of gaps. */
const MIN_VISITS_TO_COMPARE = 4;

const SeenJson = Type.Object({
  id: Type.String(),
  repId: Type.String(),
  localDate: Type.String(),
  retailerId: Type.String(),
  retailerName: Type.String(),
  pin: Point,
  fix: FixJson,
  deviceId: Nullable(Type.String()),
  codeStep: Nullable(Type.Integer()),
  flags: Type.Unsafe<Flags>({ type: 'object' }),
  jointIds: Type.Array(Type.String()),
});

const DayRow = Type.Object({
  repId: Type.String(),
  date: Type.String(),
  visits: Type.Array(
    Type.Object({
      seen: SeenJson,
      isInLog: Type.Boolean(),
      mayBePinnedFromFix: Type.Boolean(),
      taps: Type.Array(Nullable(VisitFix)),
    }),
  ),
  neighbours: Type.Array(SeenJson),
  returns: Type.Array(SeenJson),
  onSameDevice: Type.Array(SeenJson),
  met: Type.Array(SeenJson),
});

const WITH_VERSION = sql`join store_versions version on version.id = seen.store_version_id`;

/** A row of `visits` under the name `seen`, `WITH_VERSION`. */
const SEEN = sql`json_build_object(
  'id', seen.id, 'repId', seen.rep_id, 'localDate', seen.local_date,
  'retailerId', seen.retailer_id, 'retailerName', version.retailer -> 'name',
  'pin', json_build_object('latitude', version.retailer -> 'latitude', 'longitude', version.retailer -> 'longitude'),
  'fix', json_build_object(
    'latitude', coalesce((seen.counted_fix ->> 'latitude')::float8, seen.latitude),
    'longitude', coalesce((seen.counted_fix ->> 'longitude')::float8, seen.longitude),
    'accuracyMeters', coalesce((seen.counted_fix ->> 'accuracyMeters')::float8, seen.accuracy_meters),
    'atMs', ${epochMs(sql`seen.captured_at`)}),
  'deviceId', seen.device_id, 'codeStep', seen.code_step,
  'flags', seen.flags, 'jointIds', coalesce(seen.joint_ids, '{}'))`;

// Erasing a person leaves their visits at 0,0.
const IS_NOT_ERASED = sql`(seen.latitude, seen.longitude) <> (0, 0)`;

function listOf(rows: SQL): SQL {
  return sql`(select coalesce(json_agg(${SEEN}), '[]') from (${rows}) seen ${WITH_VERSION} where ${IS_NOT_ERASED})`;
}

const NEIGHBOURS = sql`
  (select * from visits where rep_id = day.rep_id and captured_at < span.first_at order by captured_at desc limit 1)
  union all
  (select * from visits where rep_id = day.rep_id and captured_at > span.last_at order by captured_at limit 1)
  union all
  select * from visits
  where rep_id = day.rep_id and captured_at between span.first_at and span.last_at and local_date <> day.date`;

const RETURNS = sql`select other.* from unnest(span.store_ids) store (id), lateral (
  select * from visits
  where retailer_id = store.id and rep_id || '' = day.rep_id || '' and local_date <> day.date
    and captured_at between span.first_at - ${interval(RETURNS_MS)} and span.last_at + ${interval(RETURNS_MS)}
  order by captured_at desc limit ${MAX_RETURNS_PER_STORE}) other
  where span.count >= ${MIN_VISITS_TO_COMPARE} or span.has_sharp_fix`;

const ON_SAME_DEVICE = sql`select other.* from unnest(span.device_ids) device (id), lateral (
  select * from visits
  where device_id = device.id and rep_id <> day.rep_id and local_date = day.date
    and captured_at between span.first_at - interval '1 day' and span.last_at + interval '1 day'
  offset 0) other`;

// Two people can use one code further apart than a meeting, by the drift that each is allowed.
const MET = sql`select distinct on (other.id) other.*
  from unnest(span.visit_store_ids, span.times) own (store_id, at), lateral (
    select * from visits
    where retailer_id = own.store_id and rep_id <> day.rep_id
      and captured_at between own.at - ${interval(2 * TOGETHER_MS)} and own.at + ${interval(2 * TOGETHER_MS)}
    order by captured_at limit ${MAX_MEETINGS_PER_VISIT}) other`;

// Looked up only where it can matter.
const MAY_BE_PINNED_FROM_FIX = sql`seen.no_fence is not null or seen.distance_meters <= ${NEAR_PIN_METERS}::float8 and exists (
  select from retailer_changes
  where retailer_id = seen.retailer_id and kind = 'pin' and source <> 'import' and changed_at <= seen.received_at)`;

/** One statement for any number of days. Every look-up is a probe of an index, for one of the day's visits. */
function readDayRows(db: Db, keys: DayKey[]): Promise<Static<typeof DayRow>[]> {
  const days = JSON.stringify(keys.map(({ repId, date }) => ({ rep_id: repId, date })));

  return queryRows(
    db,
    DayRow,
    sql`select day.rep_id as "repId", day.date::text, span.visits,
      ${listOf(NEIGHBOURS)} as neighbours, ${listOf(RETURNS)} as returns,
      ${listOf(ON_SAME_DEVICE)} as "onSameDevice", ${listOf(MET)} as met
    from json_to_recordset(${days}) as day (rep_id uuid, date date), lateral (
      select json_agg(json_build_object(
          'seen', ${SEEN}, 'isInLog', processed_at is not null,
          'mayBePinnedFromFix', ${MAY_BE_PINNED_FROM_FIX},
          'taps', json_build_array(arrival, departure))) as visits,
        count(*), min(captured_at) as first_at, max(captured_at) as last_at,
        bool_or(accuracy_meters < ${SATELLITE_ACCURACY_METERS}) as has_sharp_fix,
        array_agg(distinct retailer_id) as store_ids, array_agg(distinct device_id) as device_ids,
        array_agg(retailer_id) as visit_store_ids, array_agg(captured_at) as times
      from visits seen ${WITH_VERSION}
      where rep_id = day.rep_id and local_date = day.date and ${IS_NOT_ERASED}
        and captured_at between day.date - interval '14 hours' and day.date + interval '36 hours') span
    where span.count > 0`,
  );
}

function tapOf({ latitude, longitude, accuracyMeters, fixedAt }: VisitFix): Fix {
  return { latitude, longitude, accuracyMeters, atMs: Date.parse(fixedAt) };
}

function isInLine(chart: OrgChart, oneId: string, otherId: string): boolean {
  return chart.superiorsOf(oneId).includes(otherId) || chart.superiorsOf(otherId).includes(oneId);
}

/** Those of these days that have visits. */
export async function readDays(db: Db, keys: DayKey[]): Promise<Day[]> {
  const rows = await readDayRows(db, keys);
  const inCompany = rows.flatMap(({ repId, met }) =>
    met.length > 0 ? [repId, ...met.map((visit) => visit.repId)] : [],
  );
  const chart = inCompany.length > 0 ? await readChart(db, inCompany) : new OrgChart([], []);

  const days = rows.map(({ repId, date, visits, neighbours, returns, onSameDevice, met }): Day => ({
    repId,
    date,
    neighbours,
    onSameDevice,
    returns: inTimeOrder(returns),
    route: [],

    visits: inTimeOrder(
      visits.map(({ seen, taps, ...own }) => ({
        ...seen,
        ...own,
        taps: taps.filter(isPresent).map(tapOf),
      })),
    ),

    companions: [...Map.groupBy(inTimeOrder(met), (visit) => visit.repId)].map(([id, theirs]) => ({
      id,
      isInLine: isInLine(chart, repId, id),
      visits: theirs,
      route: [],
    })),
  }));

  const travellers = days.flatMap((day) => [
    { id: day.repId, visits: day.visits, holder: day },
    ...day.companions.map((companion) => ({ ...companion, holder: companion })),
  ]);

  const routes = await readRoutes(
    db,
    travellers.map(({ id, visits }) => ({
      userId: id,
      fromMs: only<SeenVisit>(visits).fix.atMs - ROUTE_WINDOW_MS,
      toMs: (visits.at(-1) as SeenVisit).fix.atMs + ROUTE_WINDOW_MS,
    })),
  );

  for (const [index, { holder }] of travellers.entries()) holder.route = routes[index] ?? [];

  return days;
}
