import { eq, type SQL, sql } from 'drizzle-orm';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { ReviewStatus } from '../../contracts/visits.ts';
import type { Actor } from '../people/actor.ts';

// A rep who could tell which visits were drawn could tell which lies are safe. So to its own rep,
// a denied visit looks as it did before, until it is rejected.

type Standing = Pick<
  VisitRow,
  'repId' | 'flags' | 'reviewStatus' | 'reviewedBy' | 'reviewedAt' | 'reviewNote' | 'flagHistory'
>;

export function asSeenBy<Row extends Standing>(reader: { id: string }, row: Row): Row {
  if (row.repId !== reader.id || !row.flags.store_denied || row.reviewStatus === 'rejected')
    return row;

  const { store_denied: _hidden, ...flags } = row.flags;
  const flagHistory = row.flagHistory?.filter(({ flag }) => flag !== 'store_denied') ?? null;
  const seen = { ...row, flags, flagHistory };

  return Object.keys(flags).length > 0
    ? seen
    : { ...seen, reviewStatus: 'none', reviewedBy: null, reviewedAt: null, reviewNote: null };
}

/** `asSeenBy`, for a query's use of `visits.flags`. */
export function flagsSeenBy(reader: Actor): SQL {
  return sql`(case when ${visits.repId} = ${reader.id} and ${visits.reviewStatus} <> 'rejected'
    then ${visits.flags} - 'store_denied' else ${visits.flags} end)`;
}

/** `asSeenBy`, for a filter on the review. */
export function hasReviewSeenBy(reader: Actor, status: ReviewStatus): SQL {
  const isHidden = sql`(${visits.flags} <> '{}' and ${flagsSeenBy(reader)} = '{}')`;
  const hasStatus = eq(visits.reviewStatus, status);

  return status === 'none'
    ? sql`(${hasStatus} or ${isHidden})`
    : sql`(${hasStatus} and not ${isHidden})`;
}
