import { type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { Nullable, OneOf } from '../../contracts/primitives.ts';
import { fixJson, FixJson } from '../../field/tracks/fix-sql.ts';
import { ROUTE_WINDOW_MS } from './movement.ts';

/** How long a change to a store's pin or fence counts as recent. */
const RECENT_MOVE_MS = 7 * DAY_MS;

const FlagsHeld = Type.Record(Type.String(), Type.Unknown());
const Answer = Nullable(Type.Boolean());

const RelatedVisit = Type.Object({
  id: Type.String(),
  fix: FixJson,
  retailerName: Type.String(),
  flags: FlagsHeld,
});
export type RelatedVisit = Static<typeof RelatedVisit>;

/** A visit, and all that the flag rules ask about it. */
const FlagFacts = Type.Object({
  id: Type.String(),
  fix: FixJson,
  flags: FlagsHeld,
  linkedTrackId: Nullable(Type.String()),
  /** The rep's track of that day, and its fixes around the capture. */
  trackId: Nullable(Type.String()),
  fixesAround: Nullable(Type.Array(FixJson)),
  /** The same rep's neighbours, in the order of capture. */
  previous: Nullable(RelatedVisit),
  next: Nullable(RelatedVisit),
  /** The same, among those from another fix with exactly these coordinates. */
  earlierTwin: Nullable(RelatedVisit),
  laterTwin: Nullable(RelatedVisit),
  /** Other people's visits with the same authenticator code. */
  codeSharers: Nullable(Type.Array(RelatedVisit)),
  isPhoneOfStaff: Answer,
  lastMove: Nullable(Type.Object({ kind: OneOf(['pin', 'fence']), atMs: Type.Number() })),
  enrolledAuthenticator: Answer,
  setPhone: Answer,
});
export type FlagFacts = Static<typeof FlagFacts>;

const interval = (ms: number): SQL => sql.raw(`interval '${ms} milliseconds'`);

const RELATED = sql`json_build_object(
  'id', other.id,
  'fix', ${fixJson('other', 'captured_at')},
  'retailerName', other.retailer ->> 'name',
  'flags', other.flags)`;

/** Ids break ties, so that two visits at one instant cannot hide a third. */
function nearestOfRep(side: 'before' | 'after', matches = sql`true`): SQL {
  const beyond = sql.raw(side === 'before' ? '<' : '>');
  const order = sql.raw(side === 'before' ? 'desc' : 'asc');

  return sql`(select ${RELATED} from (
    select * from visits other
    where other.rep_id = visit.rep_id and ${matches}
      and (other.captured_at, other.id) ${beyond} (visit.captured_at, visit.id)
    order by other.captured_at ${order}, other.id ${order} limit 1) other)`;
}

// Two shops side by side may honestly be logged with one fix.
const IS_TWIN = sql`other.latitude = visit.latitude and other.longitude = visit.longitude
  and other.fixed_at <> visit.fixed_at`;

const CODE_SHARERS = sql`(select json_agg(${RELATED}) from visits other
  where other.code_step = visit.code_step and other.retailer_id = visit.retailer_id
    and other.rep_id <> visit.rep_id)`;

// Compared as a pair, so that stale statistics cannot send it through everyone's tracks of a date.
const TRACK_OF_DAY = sql`select id from tracks
  where user_id = visit.rep_id
    and (user_id, date) >= (visit.rep_id, visit.captured_at::date - 1)
    and (user_id, date) <= (visit.rep_id, visit.captured_at::date + 1)
    and visit.captured_at between day_starts_at and day_ends_at
  order by day_starts_at limit 1`;

const FIXES_AROUND = sql`(select json_agg(${fixJson('point', 'recorded_at')} order by recorded_at)
  from track_points point
  where track_id = track.id and recorded_at
    between visit.captured_at - ${interval(ROUTE_WINDOW_MS)}
    and visit.captured_at + ${interval(ROUTE_WINDOW_MS)})`;

const IS_PHONE_OF_STAFF = sql`(
  visit.retailer ->> 'phone' in (visit.retailer ->> 'repPhone', visit.retailer ->> 'managerPhone')
  or (select true from users where phone = visit.retailer ->> 'phone' limit 1))`;

// A visit is judged by the fence at its arrival, so a move after the capture counts too.
const LAST_MOVE = sql`(
  select json_build_object('kind', kind, 'atMs', date_part('epoch', changed_at) * 1000)
  from retailer_changes
  where retailer_id = visit.retailer_id and kind in ('pin', 'fence')
    and changed_at between visit.captured_at - ${interval(RECENT_MOVE_MS)} and visit.received_at
  order by changed_at desc, id desc limit 1)`;

// The phone got the code itself, or else the link by which the store enrolled its authenticator.
const SET_PHONE = sql`(select changed_by = visit.rep_id from retailer_changes
  where visit.proof_type <> 'none' and authenticator.enrolled_by is null
    and retailer_id = visit.retailer_id and kind = 'phone'
    and changed_at <= coalesce(authenticator.enrolled_at, visit.received_at)
  order by changed_at desc, id desc limit 1)`;

/** One statement for any number of visits, in which every look-up is a probe of an index. */
export function readFlagFacts(db: Db, visitIds: string[]): Promise<FlagFacts[]> {
  return queryRows(
    db,
    FlagFacts,
    sql`
    select visit.id, ${fixJson('visit', 'captured_at')} as fix, visit.flags,
      visit.track_id as "linkedTrackId",
      track.id as "trackId",
      ${FIXES_AROUND} as "fixesAround",
      ${nearestOfRep('before')} as previous,
      ${nearestOfRep('after')} as next,
      ${nearestOfRep('before', IS_TWIN)} as "earlierTwin",
      ${nearestOfRep('after', IS_TWIN)} as "laterTwin",
      ${CODE_SHARERS} as "codeSharers",
      ${IS_PHONE_OF_STAFF} as "isPhoneOfStaff",
      ${LAST_MOVE} as "lastMove",
      authenticator.enrolled_by = visit.rep_id as "enrolledAuthenticator",
      ${SET_PHONE} as "setPhone"
    from visits visit
    left join authenticators authenticator on authenticator.id = visit.authenticator_id
    left join lateral (${TRACK_OF_DAY}) track on true
    where visit.id = any(${sql.param(visitIds)})
      -- Erasing a person leaves their visits at 0,0.
      and (visit.latitude, visit.longitude) <> (0, 0)`,
  );
}
