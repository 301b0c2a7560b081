import { eq, type SQL, sql } from 'drizzle-orm';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { ReviewStatus } from '../../contracts/visits.ts';
import type { Actor } from '../people/actor.ts';

// A rep who could tell which visits were drawn could tell which lies are safe. So to its own rep,
// a denied visit looks as it did before, until it is rejected. Nor do they see the approval of a
// photo visit that shows them no flag: a denial would take it away, or be the reason for it.

type Standing = Pick<
  VisitRow,
  | 'repId'
  | 'proofType'
  | 'flags'
  | 'reviewStatus'
  | 'reviewedBy'
  | 'reviewedAt'
  | 'reviewNote'
  | 'flagHistory'
>;

function couldTell({ proofType, flags, reviewStatus }: Standing): boolean {
  const isUnflaggedPhoto = proofType === 'photo' && Object.keys(flags).length === 0;

  return reviewStatus !== 'rejected' && (isUnflaggedPhoto || 'store_denied' in flags);
}

const COULD_TELL = sql`(${visits.reviewStatus} <> 'rejected' and
  ((${visits.proofType} = 'photo' and ${visits.flags} = '{}') or ${visits.flags} ? 'store_denied'))`;

export function asSeenBy<Row extends Standing>(reader: { id: string }, row: Row): Row {
  if (row.repId !== reader.id || !couldTell(row)) return row;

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

/** A condition on `visits`: a push of its review could tell the reader of a denial. */
export function hidesReviewsFrom(reader: Actor): SQL {
  return sql`(${visits.repId} = ${reader.id} and ${visits.proofType} = 'photo'
    and ${visits.reviewStatus} <> 'rejected')`;
}

/** `asSeenBy`, for a filter on the review. */
export function hasReviewSeenBy(reader: Actor, status: ReviewStatus): SQL {
  const seenFlags = flagsSeenBy(reader);
  const isHidden = sql`(${visits.repId} = ${reader.id} and ${COULD_TELL})`;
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
