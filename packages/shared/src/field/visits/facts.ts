import { and, gt, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { preparedOnce } from '../../base/db/prepared.ts';
import {
  authenticatorGuesses,
  type AuthenticatorGuessRow,
  type AuthenticatorRow,
  authenticators,
} from '../../base/db/schema/authenticators.ts';
import { installation } from '../../base/db/schema/installation.ts';
import { users } from '../../base/db/schema/people.ts';
import {
  COPIED_COLUMNS,
  type RetailerDetails,
  type RetailerRow,
  retailers,
} from '../../base/db/schema/retailers.ts';
import { type VerificationRow, verifications } from '../../base/db/schema/verifications.ts';
import { storeVersions, VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf, givenRows, rowsOf } from '../../base/db/sets.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { withDefaults } from '../../base/settings/settings.ts';
import { Question } from '../../contracts/forms.ts';
import { Person } from '../../contracts/people.ts';
import type { Settings } from '../../contracts/settings.ts';
import { isReachable } from '../../directory/retailers/conditions.ts';
import { codeChannelsOf, type Sms } from '../../messaging/providers/sms.ts';
import { GUESS_MEMORY_MS } from '../../proof/codes/authenticator-proof.ts';
import { stepAt } from '../../proof/codes/authenticator.ts';
import type { Drift } from '../../proof/codes/drift.ts';
import { readVersions } from '../forms/forms.ts';
import type { Fix as RoutePoint } from '../tracks/fix.ts';
import { readNearbyRoutes } from './nearby-route.ts';
import type { Submission } from './submission.ts';
import { captureTimes } from './time-rules.ts';

/** What the database knows that bears on a set of submissions. */
export interface Facts {
  settings: Settings;
  retailers: (RetailerDetails &
    Pick<RetailerRow, 'areaId' | 'pinStatus' | 'photoProof' | 'deletedAt'>)[];
  /** Whom those stores name. */
  people: Person[];
  authenticators: Pick<
    AuthenticatorRow,
    'id' | 'retailerId' | 'sealedSecret' | 'enrolledAt' | 'retiredAt'
  >[];
  wrongGuesses: AuthenticatorGuessRow[];
  verifications: VerificationRow[];
  storeVersions: { id: string }[];
  /** Those with one of the ids, or that hold one of the codes. */
  visits: VisitRow[];
  /** Only for submissions with a coarse fix. */
  routes: Map<Submission, RoutePoint[]>;
  /** Of the stores that a photo is to prove, those whose phone can be sent a code. */
  reachableIds: Set<string>;
  /** The questions of each version that is named. */
  forms: Map<number, Question[]>;
  /** Empty until a code turns out wrong or drifted: see `judgeSet`. */
  drifts: Map<string, Drift>;
}

const IDS = sql.placeholder('ids');
const REP_IDS = sql.placeholder('repIds');
const RETAILER_IDS = sql.placeholder('retailerIds');
const VERIFICATION_IDS = sql.placeholder('verificationIds');
const CLAIMED_STEPS = sql.placeholder('claimedSteps');
const GUESSED_SINCE = sql.placeholder('guessedSince');

const RELATED_VISIT_IDS = sql`${IDS}::uuid[]
  || array(select id from ${visits} where ${anyOf(visits.verificationId, VERIFICATION_IDS)})
  || array(select held.id
    from json_to_recordset(${CLAIMED_STEPS}) as claim(rep_id uuid, retailer_id uuid, step bigint),
    lateral (
      select id from ${visits}
      where code_step in (claim.step - 1, claim.step, claim.step + 1)
        and retailer_id = claim.retailer_id and rep_id = claim.rep_id
      offset 0) held)`;

const NAMED_PERSON_IDS = sql`array(select unnest(array[rep_id, manager_id]) from ${retailers}
  where ${anyOf(retailers.id, RETAILER_IDS)})`;

// A plan that is kept must not scan a table just because the table was small when it was made.
const repLocks = preparedOnce((db) =>
  db
    .select({
      locks: sql`count(pg_advisory_xact_lock(hashtextextended(id, 0)))`,
      scans: sql`set_config('enable_seqscan', 'off', true)`,
    })
    .from(sql`unnest(${REP_IDS}::text[]) id`)
    .prepare('lock_reps'),
);

const factsQuery = preparedOnce((db) =>
  db
    .select({
      settings: installation.settings,
      retailers: rowsOf(retailers, anyOf(retailers.id, RETAILER_IDS), [
        ...COPIED_COLUMNS,
        'areaId',
        'pinStatus',
        'photoProof',
        'deletedAt',
      ]),
      people: rowsOf(users, sql`id = any(${NAMED_PERSON_IDS})`, ['id', 'name', 'email']),
      authenticators: rowsOf(authenticators, anyOf(authenticators.retailerId, RETAILER_IDS), [
        'id',
        'retailerId',
        'sealedSecret',
        'enrolledAt',
        'retiredAt',
      ]),
      wrongGuesses: rowsOf(
        authenticatorGuesses,
        and(
          anyOf(authenticatorGuesses.repId, REP_IDS),
          gt(authenticatorGuesses.guessedAt, GUESSED_SINCE),
        ),
      ),
      verifications: rowsOf(verifications, anyOf(verifications.id, VERIFICATION_IDS)),
      storeVersions: rowsOf(storeVersions, anyOf(storeVersions.storeId, RETAILER_IDS), ['id']),
      related: rowsOf(visits, sql`id = any(${RELATED_VISIT_IDS})`, ['id']),
    })
    .from(installation)
    .prepare('visit_facts'),
);

/**
 * Makes each rep's submissions take turns, across processes, so that a guess budget is exact.
 * Locks are taken in order, and before the read, whose snapshot must come after them.
 */
async function lockGuessBudgets(
  db: Db,
  repIds: string[],
  verificationIds: string[],
): Promise<void> {
  await repLocks(db).execute({ repIds: repIds.toSorted() });

  if (verificationIds.length === 0) return;

  // The check route spends guesses too.
  await db.execute(
    sql`select from ${verifications} where ${anyOf(verifications.id, verificationIds)}
      order by id for update`,
  );
}

/** Each rep and store with a half-minute that a code there is of, if the shop's clock is right. */
function claimedSteps(submissions: Submission[], now: Date): object[] {
  return submissions
    .filter(({ proof }) => proof.type === 'authenticator')
    .flatMap((submission) =>
      captureTimes(submission, now).map((time) => ({
        rep_id: submission.rep.id,
        retailer_id: submission.retailerId,
        step: stepAt(time),
      })),
    );
}

async function readReachableIds(db: Db, submissions: Submission[], sms: Sms): Promise<Set<string>> {
  const ids = submissions
    .filter(({ proof }) => proof.type === 'photo')
    .map(({ retailerId }) => retailerId);
  if (ids.length === 0) return new Set();

  const rows = await db
    .select({ id: retailers.id })
    .from(retailers)
    .where(and(anyOf(retailers.id, ids), isReachable(codeChannelsOf(sms))));

  return new Set(rows.map(({ id }) => id));
}

/** Locks what may be spent, then reads all that an ordinary visit needs in one statement. */
export async function readFacts(
  db: Db,
  submissions: Submission[],
  sms: Sms,
  now: Date,
): Promise<Facts> {
  const repIds = unique(submissions.map(({ rep }) => rep.id));
  const verificationIds = submissions.flatMap(({ proof }) =>
    proof.type === 'sms' ? [proof.verificationId] : [],
  );

  await lockGuessBudgets(db, repIds, verificationIds);

  const { related, ...facts } = only(
    await factsQuery(db).execute({
      repIds,
      verificationIds,
      ids: submissions.map(({ id }) => id),
      retailerIds: submissions.map(({ retailerId }) => retailerId),
      claimedSteps: JSON.stringify(claimedSteps(submissions, now)),
      guessedSince: addMs(now, -GUESS_MEMORY_MS),
    }),
  );

  const settings = withDefaults(facts.settings);
  const isRelated = anyOf(
    visits.id,
    related.map(({ id }) => id),
  );

  return {
    ...facts,
    settings,
    visits: related.length > 0 ? await db.select(VISIT).from(visits).where(isRelated) : [],
    drifts: new Map(),
    reachableIds: await readReachableIds(db, submissions, sms),
    forms: await readVersions(
      db,
      submissions.map(({ formVersion }) => formVersion ?? 0),
    ),
    routes: await readNearbyRoutes(db, submissions, settings, now),
  };
}

/** The stored visits that have used up the same authenticator code as one of these. */
export async function readCodeHolders(db: Db, claims: VisitRow[]): Promise<VisitRow[]> {
  if (claims.length === 0) return [];

  const codes = claims.map(({ codeStep, retailerId, repId }) => ({ codeStep, retailerId, repId }));

  return db
    .select(VISIT)
    .from(visits)
    .where(
      sql`id = any(array(select held.id from ${givenRows(visits, codes)}, lateral (
        select id from ${visits}
        where code_step = given."codeStep"
          and retailer_id = given."retailerId" and rep_id = given."repId"
        offset 0) held))`,
    );
}
