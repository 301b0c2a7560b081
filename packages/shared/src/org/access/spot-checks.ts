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
  const changes = (row.flagHistory ?? []).filter(({ flag }) => flag !== 'store_denied');
  // An empty list is never stored, so it would tell.
  const flagHistory = changes.length > 0 ? changes : null;
  const { reviewedAt } = row;

  // An approval that only the denial reopened still stands.
  const isApproved =
    reviewedAt && !changes.some(({ flag, at }) => flag in flags && new Date(at) > reviewedAt);
  const seen = { ...row, flags, flagHistory, ...(isApproved && { reviewStatus: 'approved' }) };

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
  const seenFlags = flagsSeenBy(reader);
  const isHidden = sql`(${visits.repId} = ${reader.id} and ${seenFlags} <> ${visits.flags})`;
  const seenStatus = sql`case
    when ${seenFlags} = '{}' then 'none'
    when ${visits.reviewedAt} is null or exists (
      select from jsonb_array_elements(${visits.flagHistory}) change
      where ${seenFlags} ? (change ->> 'flag')
        and (change ->> 'at')::timestamptz > ${visits.reviewedAt}) then 'pending'
    else 'approved' end`;

  const asStored = sql`(${eq(visits.reviewStatus, status)} and not ${isHidden})`;

  return sql`(${asStored} or (${isHidden} and ${seenStatus} = ${status}))`;
}
