import { sql } from 'drizzle-orm';
import { lostRace } from '../../base/db/errors.ts';
import { authenticatorGuesses } from '../../base/db/schema/authenticators.ts';
import type { PhotoClaimRow } from '../../base/db/schema/photos.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { attempts } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, updateAll } from '../../base/db/sets.ts';
import { addMs, HOUR_MS } from '../../base/kernel/clock.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Visit } from '../../contracts/visits.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { Names, readPeople } from '../../org/people/names.ts';
import { claimsOn, insertClaims } from '../../proof/photos/claims.ts';
import { findFollowUps } from '../follow-ups/read.ts';
import type { Facts } from './facts.ts';
import { afterVisitJob } from './jobs.ts';
import { judgeSet } from './judge-set.ts';
import type { Ledger } from './ledger.ts';
import { peopleIn, presentVisit } from './present.ts';
import { insertVisits } from './store-versions.ts';
import type { Submission } from './submission.ts';

export interface Accepted {
  visit: Visit;
  /** False for a retry of a visit that was stored before. */
  isNew: boolean;
}

function photoClaimsIn(ledger: Ledger): PhotoClaimRow[] {
  return [
    ...ledger.visits.flatMap(({ id, repId, photos, capturedAt, rules }) =>
      claimsOn(photos, {
        userId: repId,
        recordId: id,
        dueAt: addMs(capturedAt, rules.maxOfflineHours * HOUR_MS),
      }),
    ),
    ...ledger.attempts.flatMap(({ id, repId, photos }) =>
      claimsOn(photos, { userId: repId, recordId: id, dueAt: null }),
    ),
  ];
}

function record(unit: UnitOfWork, ledger: Ledger, facts: Facts): void {
  const erasesUsedCodes = facts.settings.deleteCodeAfterUse;
  const changed = [...ledger.changedVerifications.values()];
  const erased = changed.filter(({ usedAt }) => usedAt && erasesUsedCodes).map(({ id }) => id);
  const updated = changed
    .filter(({ id }) => !erased.includes(id))
    .map(({ id, attemptsRemaining, wrongGuessKeys, usedAt }) => ({
      id,
      attemptsRemaining,
      wrongGuessKeys,
      usedAt,
    }));

  unit.writeLast(
    ...insertVisits(ledger.visits, facts.storeVersions),
    insertAll(attempts, ledger.attempts, sql`on conflict do nothing`),
    insertAll(
      authenticatorGuesses,
      ledger.wrongGuesses,
      sql`on conflict (rep_id, retailer_id, key) do update set guessed_at = excluded.guessed_at`,
    ),
    updateAll(verifications, 'id', updated),
    insertClaims(photoClaimsIn(ledger)),
    erased.length > 0
      ? sql`delete from ${verifications} where ${anyOf(verifications.id, erased)}`
      : undefined,
  );

  const visitIds = ledger.visits.map(({ id }) => id);
  const attemptIds = ledger.attempts.map(({ id }) => id);

  if (visitIds.length + attemptIds.length > 0)
    unit.schedule(afterVisitJob, { visitIds, attemptIds });
}

function judgeAndRecord(deps: SmsDeps, submissions: Submission[]): Promise<Result<Accepted>[]> {
  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();
    const { facts, ledger } = await judgeSet(unit.db, submissions, deps, now);

    record(unit, ledger, facts);

    const followUps = await findFollowUps(unit.db, facts.visits);

    // Only a retry can name anyone else, so a set of new visits reads nothing more.
    const names = new Names([
      ...submissions.map(({ rep }) => rep),
      ...facts.people,
      ...(await readPeople(unit.db, facts.visits.flatMap(peopleIn))),
    ]);

    return submissions.map(({ rep }, index) => {
      const result = ledger.results[index] as Ledger['results'][number];
      if (!result.ok) return result;

      const { visit, isNew } = result.value;
      const view = { reader: rep, names, mayReview: () => false };

      return ok({ isNew, visit: presentVisit(view, visit, followUps.get(visit.id)) });
    });
  });
}

/**
 * The one way in for visits, from any number of reps: read the facts, judge, write. Answers each
 * submission in order, and only after the commit.
 */
export async function submitVisits(
  deps: SmsDeps,
  submissions: Submission[],
): Promise<Result<Accepted>[]> {
  try {
    return await judgeAndRecord(deps, submissions);
  } catch (error) {
    // Two reps sent one id at once. The primary key chose, and a second read will see its choice.
    if (lostRace(error)) return judgeAndRecord(deps, submissions);
    throw error;
  }
}
