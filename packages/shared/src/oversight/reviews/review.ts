import { and, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Person } from '../../contracts/people.ts';
import type { ReviewBody } from '../../contracts/reviews.ts';
import type { Visit } from '../../contracts/visits.ts';
import { visitCreatedEvent } from '../../field/visits/created-event.ts';
import { presentVisits } from '../../field/visits/read.ts';
import { publishEvents, type PushEvent } from '../../messaging/webhooks/publish.ts';
import { retryFailedPushes } from '../../messaging/webhooks/retry.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readNames } from '../../org/people/names.ts';
import { appendLater } from '../../proof/evidence/log.ts';
import { lockFlagsOf } from '../flags/judge-days.ts';
import { refusalToDecide } from './bars.ts';
import { reviewEntry, type Ruling } from './entries.ts';
import { tellOfRejections } from './notices.ts';

const UNDECIDED = {
  reviewStatus: sql`case when ${visits.flags} = '{}' then 'none' else 'pending' end`,
  reviewedBy: null,
  reviewedAt: null,
  reviewNote: null,
};

function isDecided({ reviewStatus }: VisitRow): boolean {
  return reviewStatus === 'approved' || reviewStatus === 'rejected';
}

/** Repeats the fields of `visit.created`, so that a receiver needs no memory of that event. */
function eventOf(
  before: VisitRow,
  { rep, reviewer }: Record<'rep' | 'reviewer', Person>,
  { decision, note }: Ruling,
  now: Date,
): PushEvent {
  const created = visitCreatedEvent(before, rep);
  const flags = Object.keys(before.flags);

  // Receivers of `visit.reviewed` know only two decisions, so an undo has a type of its own.
  const [type, ruling] =
    decision === 'undone'
      ? ([
          'visit.review_undone',
          { undoneDecision: before.reviewStatus, undoneBy: reviewer.email, undoneAt: now },
        ] as const)
      : ([
          'visit.reviewed',
          { decision, note, reviewedBy: reviewer.email, reviewedAt: now },
        ] as const);

  return { ...created, type, data: { ...created.data, ...ruling, flags } };
}

/** Takes the locks in the order that the worker does, so that neither waits for the other for ever. */
async function lockVisits(db: Db, reviewer: Actor, ids: string[]): Promise<VisitRow[]> {
  const matches = and(anyOf(visits.id, ids), mayRead(reviewer, visits));
  const reps = await db.selectDistinct({ id: visits.repId }).from(visits).where(matches);

  await lockFlagsOf(
    db,
    reps.map(({ id }) => id),
  );

  return db.select(VISIT).from(visits).where(matches).orderBy(visits.id).for('update');
}

async function record(
  unit: UnitOfWork,
  reviewer: Actor,
  rows: VisitRow[],
  ruling: Ruling,
  now: Date,
): Promise<void> {
  const { decision, note } = ruling;
  const ids = rows.map(({ id }) => id);
  const names = await readNames(
    unit.db,
    rows.map(({ repId }) => repId),
  );

  await unit.db
    .update(visits)
    .set(
      decision === 'undone'
        ? UNDECIDED
        : { reviewStatus: decision, reviewedBy: reviewer.id, reviewedAt: now, reviewNote: note },
    )
    .where(anyOf(visits.id, ids));

  await retryFailedPushes(unit, ids, now);
  await publishEvents(
    unit,
    rows.map((row) => eventOf(row, { rep: names.of(row.repId), reviewer }, ruling, now)),
    now,
  );
  await tellOfRejections(
    unit,
    rows.filter(({ reviewStatus }) => decision === 'rejected' || reviewStatus === 'rejected'),
    now,
  );
  await appendLater(unit, ...rows.map((row) => reviewEntry(row, reviewer, ruling, now)));
}

/** All of the visits or none. Answers them in the order given. */
function rule(
  deps: Deps,
  reviewer: Actor,
  visitIds: string[],
  ruling: Ruling,
): Promise<Result<Visit[]>> {
  const ids = unique(visitIds.map((id) => id.toLowerCase()));

  return inTransaction(deps, async (unit) => {
    const rows = await lockVisits(unit.db, reviewer, ids);
    const unknownIds = ids.filter((id) => !rows.some((row) => row.id === id));

    if (unknownIds.length > 0) {
      return refuse(
        ids.length === 1
          ? notFound('visit')
          : refusalFor('not_found.visits', { visitIds: unknownIds }),
      );
    }

    const refusal = await refusalToDecide(unit.db, reviewer, rows, 'forbidden.own_visit');
    if (refusal) return refuse(refusal);

    const changing = ruling.decision === 'undone' ? rows.filter(isDecided) : rows;
    if (changing.length > 0) await record(unit, reviewer, changing, ruling, deps.clock.now());

    const after = await unit.db.select(VISIT).from(visits).where(anyOf(visits.id, ids));
    after.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id));

    return ok(await presentVisits(unit.db, reviewer, after));
  });
}

/** A later review replaces this one on the visit. The evidence log keeps them all. */
export function reviewVisits(
  deps: Deps,
  reviewer: Actor,
  visitIds: string[],
  { decision, note }: ReviewBody,
): Promise<Result<Visit[]>> {
  return rule(deps, reviewer, visitIds, { decision, note: note?.trim() || null });
}

export async function reviewVisit(
  deps: Deps,
  reviewer: Actor,
  id: string,
  body: ReviewBody,
): Promise<Result<Visit>> {
  const reviewed = await reviewVisits(deps, reviewer, [id], body);

  return reviewed.ok ? ok(only(reviewed.value)) : reviewed;
}

/** Makes visits undecided again. One that is so already is left alone, so a retry is safe. */
export function undoReviews(
  deps: Deps,
  reviewer: Actor,
  visitIds: string[],
): Promise<Result<Visit[]>> {
  return rule(deps, reviewer, visitIds, { decision: 'undone', note: null });
}
