import { type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import type { FlagName } from '../../contracts/reviews.ts';
import { fixJson } from '../../field/tracks/fix-sql.ts';
import type { Fix } from '../../field/tracks/fix.ts';
import { ROUTE_WINDOW_MS } from './movement.ts';

/** How long a change to a store's pin or fence counts as recent. */
const RECENT_MOVE_MS = 7 * DAY_MS;

export type Flags = Partial<Record<FlagName, string>>;

export interface RelatedVisit {
  id: string;
  fix: Fix;
  retailerName: string;
  flags: Flags;
}

/** A visit, and all that the flag rules ask about it. */
export type FlagFacts = {
  id: string;
  fix: Fix;
  flags: Flags;
  linkedTrackId: string | null;
  /** The rep's track of that day, and its fixes around the capture. */
  trackId: string | null;
  fixesAround: Fix[] | null;
  /** The same rep's neighbours, in the order of capture. */
  previous: RelatedVisit | null;
  next: RelatedVisit | null;
  /** The same, among those from another fix with exactly these coordinates. */
  earlierTwin: RelatedVisit | null;
  laterTwin: RelatedVisit | null;
  /** Other people's visits with the same authenticator code. */
  codeSharers: RelatedVisit[] | null;
  isPhoneOfStaff: boolean | null;
  lastMove: { kind: 'pin' | 'fence'; atMs: number } | null;
  enrolledAuthenticator: boolean | null;
  setPhone: boolean | null;
};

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
const SET_PHONE = sql`(select changed_by = visit.rep_email from retailer_changes
  where visit.proof_type <> 'none' and authenticator.enrolled_by is null
    and retailer_id = visit.retailer_id and kind = 'phone'
    and changed_at <= coalesce(authenticator.enrolled_at, visit.received_at)
  order by changed_at desc, id desc limit 1)`;

/** One statement for any number of visits, in which every look-up is a probe of an index. */
export async function readFlagFacts(db: Db, visitIds: string[]): Promise<FlagFacts[]> {
  const { rows } = await db.execute<FlagFacts>(sql`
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
      authenticator.enrolled_by = visit.rep_email as "enrolledAuthenticator",
      ${SET_PHONE} as "setPhone"
    from visits visit
    left join authenticators authenticator on authenticator.id = visit.authenticator_id
    left join lateral (${TRACK_OF_DAY}) track on true
    where visit.id = any(${sql.param(visitIds)})
      -- Erasing a person leaves their visits at 0,0.
      and (visit.latitude, visit.longitude) <> (0, 0)`);

  return rows;
}
