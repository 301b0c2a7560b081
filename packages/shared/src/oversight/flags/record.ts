import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { givenRows } from '../../base/db/sets.ts';
import type { Flags, StoredFlagChange } from '../../contracts/catalogue/flag-reasons.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { FLAG_NAMES } from '../../contracts/flags.ts';
import type { SeenVisit } from './day.ts';

/** A visit's flags, as they were and as they should be. */
export interface Reflagging extends Pick<SeenVisit, 'id' | 'repId' | 'flags' | 'jointIds'> {
  before: Flags;
  /** Its first flags go into the visit's own entry. Only later ones are changes. */
  isInLog: boolean;
}

function changesIn({ before, flags }: Reflagging, now: Date): StoredFlagChange[] {
  const at = now.toISOString();

  return FLAG_NAMES.flatMap((flag): StoredFlagChange[] => {
    const [was, is] = [before[flag], flags[flag]];

    if (is && !was) return [{ flag, change: 'raised', at, why: is }];

    return was && !is ? [{ flag, change: 'withdrawn', at, why: was }] : [];
  });
}

/** Writes the flags with their history and review, and gives the entries that the evidence log is owed. */
export async function recordFlags(db: Db, reflaggings: Reflagging[], now: Date): Promise<Entry[]> {
  if (reflaggings.length === 0) return [];

  const late = (each: Reflagging): StoredFlagChange[] => (each.isInLog ? changesIn(each, now) : []);

  const rows = reflaggings.map((each) => ({
    id: each.id,
    flags: each.flags,
    jointIds: each.jointIds.length > 0 ? each.jointIds : null,
    flagHistory: late(each),
  }));

  // An approval did not cover a doubt that came after it, so a new flag reopens the review.
  await db.execute(sql`
    update visits set
      flags = given.flags,
      joint_ids = given."jointIds",
      flag_history = nullif(coalesce(visits.flag_history, '[]') || given."flagHistory", '[]'),
      review_status = case
        when review_status = 'rejected' then review_status
        when not visits.flags ?& array(select jsonb_object_keys(given.flags)) then 'pending'
        when given.flags <> '{}' or review_status <> 'pending' then review_status
        when reviewed_at is null then 'none'
        else 'approved' end
    from ${givenRows(visits, rows)} where visits.id = given.id`);

  return reflaggings.flatMap((each) => late(each).map((change) => flagEntry(each, change)));
}

function flagEntry({ id, repId }: Reflagging, { flag, change, at, why }: StoredFlagChange): Entry {
  // A reason can say where else the person was.
  return {
    kind: 'flag',
    repId,
    facts: { visitId: id, flag, change, changedAt: at },
    personal: { ...why },
  };
}
