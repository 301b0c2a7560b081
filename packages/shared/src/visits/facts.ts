import { and, gt, type SQL, sql } from 'drizzle-orm';
import { GUESS_MEMORY_MS } from '../codes/authenticator-proof.ts';
import { stepAt } from '../codes/authenticator.ts';
import type { Settings } from '../contracts/settings.ts';
import { VisitRetailer } from '../contracts/visits.ts';
import type { Db } from '../db/database.ts';
import {
  authenticatorGuesses,
  type AuthenticatorGuessRow,
  type AuthenticatorRow,
  authenticators,
} from '../db/schema/authenticators.ts';
import { installation } from '../db/schema/installation.ts';
import { retailers } from '../db/schema/retailers.ts';
import { type VerificationRow, verifications } from '../db/schema/verifications.ts';
import { type VisitRow, visits } from '../db/schema/visits.ts';
import { anyOf, rowsOf } from '../db/sets.ts';
import { addMs } from '../kernel/clock.ts';
import { only, unique } from '../kernel/lists.ts';
import { withDefaults } from '../settings/settings.ts';
import type { Submission } from './submission.ts';
import { captureTimes } from './time-rules.ts';

const SNAPSHOT_KEYS = Object.keys(VisitRetailer.properties) as (keyof VisitRetailer)[];

/** What the database knows that bears on a set of submissions. */
export interface Facts {
  settings: Settings;
  retailers: (VisitRetailer & { deletedAt: Date | null })[];
  authenticators: Pick<AuthenticatorRow, 'id' | 'retailerId' | 'sealedSecret' | 'retiredAt'>[];
  wrongGuesses: AuthenticatorGuessRow[];
  verifications: VerificationRow[];
  /** Those with one of the ids, or that hold one of the codes. */
  visits: VisitRow[];
}

function verificationIdsOf(submissions: Submission[]): string[] {
  return submissions.flatMap(({ proof }) => (proof.type === 'sms' ? [proof.verificationId] : []));
}

/**
 * Makes each rep's submissions take turns, across processes, so that a guess budget is exact.
 * Locks are taken in order, and before the read, whose snapshot must come after them.
 */
async function lockGuessBudgets(db: Db, submissions: Submission[]): Promise<void> {
  const repIds = unique(submissions.map(({ rep }) => rep.id)).sort();
  const verificationIds = verificationIdsOf(submissions);

  await db.execute(
    sql`select count(pg_advisory_xact_lock(hashtextextended(id, 0)))
      from unnest(${sql.param(repIds)}::text[]) id`,
  );

  if (verificationIds.length === 0) return;

  // The check route spends guesses too.
  await db.execute(
    sql`select from ${verifications} where ${anyOf(verifications.id, verificationIds)}
      order by id for update`,
  );
}

/** Each rep and store with a half-minute that an authenticator code there may turn out to be of. */
function claimedSteps(submissions: Submission[], now: Date): SQL {
  const claims = submissions
    .filter(({ proof }) => proof.type === 'authenticator')
    .flatMap((submission) =>
      captureTimes(submission, now).map((time) => ({
        rep_id: submission.rep.id,
        retailer_id: submission.retailerId,
        step: stepAt(time),
      })),
    );

  return sql`json_to_recordset(${JSON.stringify(claims)})
    as claim(rep_id uuid, retailer_id uuid, step bigint)`;
}

/** Locks what may be spent, then reads everything in one statement. */
export async function readFacts(db: Db, submissions: Submission[], now: Date): Promise<Facts> {
  await lockGuessBudgets(db, submissions);

  const ids = submissions.map(({ id }) => id);
  const repIds = submissions.map(({ rep }) => rep.id);
  const retailerIds = submissions.map(({ retailerId }) => retailerId);
  const verificationIds = verificationIdsOf(submissions);

  const relatedVisitIds = sql`${sql.param(ids)}::uuid[]
    || array(select id from ${visits} where ${anyOf(visits.verificationId, verificationIds)})
    || array(select held.id from ${claimedSteps(submissions, now)}, lateral (
      select id from ${visits}
      where code_step in (claim.step - 1, claim.step, claim.step + 1)
        and retailer_id = claim.retailer_id and rep_id = claim.rep_id
      offset 0) held)`;

  const found = await db
    .select({
      settings: installation.settings,
      retailers: rowsOf(retailers, anyOf(retailers.id, retailerIds), [
        ...SNAPSHOT_KEYS,
        'deletedAt',
      ]),
      authenticators: rowsOf(authenticators, anyOf(authenticators.retailerId, retailerIds), [
        'id',
        'retailerId',
        'sealedSecret',
        'retiredAt',
      ]),
      wrongGuesses: rowsOf(
        authenticatorGuesses,
        and(
          anyOf(authenticatorGuesses.repId, repIds),
          gt(authenticatorGuesses.guessedAt, addMs(now, -GUESS_MEMORY_MS)),
        ),
      ),
      verifications: rowsOf(verifications, anyOf(verifications.id, verificationIds)),
      visits: rowsOf(visits, sql`id = any(${relatedVisitIds})`),
    })
    .from(installation);

  const facts = only(found);

  return { ...facts, settings: withDefaults(facts.settings) };
}
