import type { Db } from '../../base/db/database.ts';
import { VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { FlagReason } from '../../contracts/catalogue/flag-reasons.ts';
import type { Entry } from '../../contracts/evidence.ts';
import type { FlagName } from '../../contracts/flags.ts';
import { recordFlags } from './record.ts';

export interface LateDoubt {
  visit: Pick<VisitRow, 'id' | 'repId'>;
  why: FlagReason;
}

/** Adds to the flags of visits that are in the log, and gives the entries that it is owed. Hold `lockFlagsOf`. */
export async function raiseLate(
  db: Db,
  flag: FlagName,
  doubts: LateDoubt[],
  now: Date,
): Promise<Entry[]> {
  if (doubts.length === 0) return [];

  const byVisit = new Map(doubts.map(({ visit, why }) => [visit.id, why]));
  const rows = await db
    .select(VISIT)
    .from(visits)
    .where(anyOf(visits.id, [...byVisit.keys()]));

  const reflaggings = rows.map(({ id, repId, flags: before, jointIds }) => ({
    id,
    repId,
    before,
    flags: { ...before, [flag]: byVisit.get(id) },
    jointIds: jointIds ?? [],
    isInLog: true,
  }));

  return recordFlags(db, reflaggings, now);
}
