import { sql, type SQL } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { interval } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { epochMs, queryRows } from '../../base/db/rows.ts';
import { phoneBackwards, retailers } from '../../base/db/schema/retailers.ts';
import type { VisitRow } from '../../base/db/schema/visits.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import { phoneForms } from '../../base/kernel/phone-key.ts';
import { Geofence, Point } from '../../contracts/geofence.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { isOnStaffDevice } from '../../proof/enrolment/provenance.ts';

/** How long a change to a store's pin or fence, or to its phone, counts as recent. */
const RECENT_MOVE_MS = 7 * DAY_MS;
const RECENT_PHONE_MS = 2 * DAY_MS;

/** Counting stops here, so that a placeholder on every store costs no more. */
const MAX_COUNTED_STORES = 100;

const Answer = Nullable(Type.Boolean());
const Time = Type.Number();

/** What the store's own record says about one visit. */
const StoreFacts = Type.Object({
  visitId: Type.String(),
  isPhoneOfStaff: Answer,
  /** Newest first, each with what it replaced. */
  moves: Nullable(
    Type.Array(
      Type.Union([
        Type.Object({ kind: Type.Literal('pin'), atMs: Time, before: Point }),
        Type.Object({ kind: Type.Literal('fence'), atMs: Time, before: Nullable(Geofence) }),
      ]),
    ),
  ),
  enrolledAtMs: Nullable(Time),
  enrolledAuthenticator: Answer,
  isOnStaffDevice: Answer,
  /** The last change before the phone got the code, or the link by which the store enrolled. */
  setPhone: Answer,
  phoneChangedAtMs: Nullable(Time),
  /** Null unless the code was texted to a number that nobody else has vouched for. */
  storesWithPhone: Nullable(Type.Integer()),
});
export type StoreFacts = Static<typeof StoreFacts>;

/** Every way to write the store's phone. */
const PHONE_FORMS = sql`given."phoneForms"`;

/** `forms` is an array of the ways to write one phone. */
export function countStoresWith(forms: SQL): SQL {
  return sql`(select count(*)::int from (
    select from ${retailers} where ${isLive} and ${phoneBackwards(retailers.phone)}
      = any(array(select ${phoneBackwards(sql`form`)} from unnest(${forms}) form))
    limit ${MAX_COUNTED_STORES}) found)`;
}

const IS_PHONE_OF_STAFF = sql`(given."listedPhones" && ${PHONE_FORMS}
  or (select true from users where phone = any(${PHONE_FORMS}) limit 1))`;

// A visit is judged by the fence at its arrival, so a move after the capture counts too.
// A first pin moved nothing, and nor does one that two people stood behind: history starts there.
const MOVES = sql`(
  select json_agg(json_build_object('kind', kind, 'atMs', ${epochMs(sql`changed_at`)}, 'before', before)
    order by changed_at desc, id desc)
  from retailer_changes move
  where visit.no_fence is null and retailer_id = visit.retailer_id and kind in ('pin', 'fence')
    and not exists (select from retailer_changes origin
      where retailer_id = move.retailer_id and kind = 'pin'
        and (changed_at, id) >= (move.changed_at, move.id) and changed_at <= visit.received_at
        and (coalesce(before, 'null') = 'null' or source in ('visit', 'proposal')))
    and changed_at between visit.captured_at - ${interval(RECENT_MOVE_MS)} and visit.received_at)`;

const SET_PHONE = sql`(select changed_by = visit.rep_id from retailer_changes
  where visit.proof_type in ('sms', 'authenticator') and coalesce(authenticator.method, 'text') = 'text'
    and retailer_id = visit.retailer_id and kind = 'phone'
    and changed_at <= coalesce(authenticator.enrolled_at, visit.received_at)
  order by changed_at desc, id desc limit 1)`;

// A first number that comes with the store, or with a list, is set-up and no change.
const PHONE_CHANGED = sql`(select ${epochMs(sql`max(changed_at)`)} from retailer_changes change
  where visit.proof_type = 'sms' and retailer_id = visit.retailer_id and kind = 'phone'
    and changed_at between visit.captured_at - ${interval(RECENT_PHONE_MS)} and visit.captured_at + interval '5 minutes'
    and (coalesce(before, 'null') <> 'null' or (source <> 'import' and changed_at >
      (select created_at + interval '1 day' from retailers where id = change.retailer_id))))`;

const STORES_WITH_PHONE = sql`case when visit.proof_type = 'sms' and not exists (
    select from vouched_phones where phone = any(${PHONE_FORMS}) and vouched_by <> visit.rep_id)
  then ${countStoresWith(PHONE_FORMS)} end`;

/** One statement for any number of visits, in which every look-up is a probe of an index. */
export function readStoreFacts(db: Db, rows: VisitRow[]): Promise<StoreFacts[]> {
  const given = rows.map(({ id, retailer: { phone, repPhone, managerPhone } }) => ({
    id,
    phoneForms: phone ? phoneForms(phone) : [],
    listedPhones: [repPhone, managerPhone].filter(isPresent),
  }));

  return queryRows(
    db,
    StoreFacts,
    sql`select visit.id as "visitId",
      ${IS_PHONE_OF_STAFF} as "isPhoneOfStaff",
      ${MOVES} as moves,
      ${epochMs(sql`authenticator.enrolled_at`)} as "enrolledAtMs",
      authenticator.enrolled_by = visit.rep_id as "enrolledAuthenticator",
      ${isOnStaffDevice(sql`authenticator`)} as "isOnStaffDevice",
      ${SET_PHONE} as "setPhone",
      ${PHONE_CHANGED} as "phoneChangedAtMs",
      ${STORES_WITH_PHONE} as "storesWithPhone"
    from json_to_recordset(${JSON.stringify(given)}) as given (id uuid, "phoneForms" text[], "listedPhones" text[])
    join visits visit using (id)
    left join authenticators authenticator on authenticator.id = visit.authenticator_id`,
  );
}
