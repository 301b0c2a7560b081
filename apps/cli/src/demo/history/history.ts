import { unwrap } from '@fieldproof/api/http/problems';
import type { Db } from '@fieldproof/shared/base/db/database';
import { authenticators } from '@fieldproof/shared/base/db/schema/authenticators';
import { users } from '@fieldproof/shared/base/db/schema/people';
import { retailers } from '@fieldproof/shared/base/db/schema/retailers';
import { tracks } from '@fieldproof/shared/base/db/schema/tracks';
import { visits } from '@fieldproof/shared/base/db/schema/visits';
import { anyOf } from '@fieldproof/shared/base/db/sets';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs } from '@fieldproof/shared/base/kernel/clock';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { saveForm } from '@fieldproof/shared/field/forms/forms';
import { fixAllDueDays } from '@fieldproof/shared/field/plans/fix';
import { endTrack } from '@fieldproof/shared/field/tracks/end';
import { startTrack } from '@fieldproof/shared/field/tracks/start';
import { listVisits } from '@fieldproof/shared/field/visits/read';
import { listAttempts } from '@fieldproof/shared/field/visits/read-attempts';
import { type Submission, toSubmission } from '@fieldproof/shared/field/visits/submission';
import { submitVisits } from '@fieldproof/shared/field/visits/submit';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import { excuseAttempt } from '@fieldproof/shared/oversight/reviews/excuse';
import { reviewVisit } from '@fieldproof/shared/oversight/reviews/review';
import { takePoints } from '@fieldproof/shared/workflows/after-track/take-points';
import type { Services } from '@fieldproof/shared/workflows/services';
import { eq, isNull, sql } from 'drizzle-orm';
import { authenticatorCodeAt } from '../props.ts';
import { SAMPLE_SETTINGS } from '../sample.ts';
import { answerSpotChecks, SAMPLE_QUESTIONS, withExtras } from './extras.ts';
import { handOverJobs, quietenPastReminders, runDueJobs, servicesAt } from './jobs.ts';
import { loadPlans } from './plans.ts';
import { HISTORY_DAYS } from './plot.ts';
import { type Round, roundsOf, sampleTime, type Team } from './rounds.ts';
import { createSeededRandom } from './seeded-random.ts';

const SEED = 20_260_302;

/** The manager last worked through the queue this many days ago. What came since still waits. */
const REVIEWED_DAYS_AGO = 4;
const REVIEWER_EMAIL = 'regional@example.com';

async function readTeam({ db, keys }: Services, people: Actor[]): Promise<Team> {
  const rows = await db
    .select({ store: retailers, sealedSecret: authenticators.sealedSecret })
    .from(retailers)
    .innerJoin(authenticators, eq(authenticators.retailerId, retailers.id))
    .where(isNull(authenticators.retiredAt))
    .orderBy(sql`length(${retailers.code})`, retailers.code);

  return {
    reps: people.filter(({ id }) => rows.some(({ store }) => store.repId === id)),
    stores: rows
      .map(({ store, sealedSecret }) => ({ ...store, sealedSecret }))
      .filter(hasPin)
      .map(({ id, code, repId, latitude, longitude, sealedSecret }) => ({
        id,
        code,
        repEmail: people.find((person) => person.id === repId)?.email ?? null,
        latitude,
        longitude,
        codeAt: (atMs) => authenticatorCodeAt(keys, sealedSecret, atMs),
      })),
  };
}

async function syncRoute(services: Services, { rep, startMs, endMs, fixes }: Round): Promise<void> {
  const startedAt = new Date(startMs).toISOString();
  const { id } = unwrap(await startTrack(services, rep, { startedAt }));

  await takePoints(services, [{ actor: rep, trackId: id, fixes }]);

  if (endMs) unwrap(await endTrack(services, rep, id, { endedAt: new Date(endMs).toISOString() }));
}

/** As phones do when they find a signal. The rules decide what is accepted and what is flagged. */
async function sync(services: Services, rounds: Round[]): Promise<void> {
  const submissions: Submission[] = [];

  for (const { rep, entries } of rounds) {
    for (const entry of entries) {
      const sentAt = addMs(services.clock.now(), entry.clockAheadMs).toISOString();
      const whole = await withExtras(services, rep, entry);

      submissions.push(toSubmission(services.keys, rep, { ...whole, sentAt }));
    }
  }

  await Promise.all(rounds.map((round) => syncRoute(services, round)));
  if (submissions.length > 0) await submitVisits(services, submissions);
}

async function review(services: Services, manager: Actor): Promise<void> {
  const flagged = unwrap(await listVisits(services.db, manager, { review: 'pending' }));
  const coarse = unwrap(await listAttempts(services.db, manager, { refusal: 'fix_too_coarse' }));

  for (const { id, flags } of flagged.data) {
    const verdict = flags.includes('clock_skew')
      ? ({ decision: 'approved', note: 'A new phone, with its clock set wrong.' } as const)
      : ({ decision: 'rejected', note: 'The shopkeeper saw nobody that day.' } as const);

    unwrap(await reviewVisit(services, manager, id, verdict));
  }

  for (const { id } of coarse.data) {
    unwrap(await excuseAttempt(services, manager, id, { note: 'GPS is poor in that arcade.' }));
  }
}

async function hasHistory(db: Db): Promise<boolean> {
  return (await db.$count(tracks)) + (await db.$count(visits)) > 0;
}

/**
 * Plays the sample team's last two weeks through the real rules, once. It runs their jobs itself
 * by a clock of its own, so it must finish before the worker starts.
 */
export async function loadHistory(services: Services): Promise<void> {
  if (await hasHistory(services.db)) return;

  unwrap(await saveForm(services, SAMPLE_QUESTIONS));

  const now = services.clock.now();
  const today = localDateOf(now, SAMPLE_SETTINGS.timeZone);
  const people = await services.db.select().from(users).orderBy(users.email);
  const reviewer = people.find(({ email }) => email === REVIEWER_EMAIL);
  const team = await readTeam(services, people);
  const random = createSeededRandom(SEED);

  const roundsOn = (daysAgo: number): Round[] =>
    roundsOf(random, team, { today, daysAgo, nowMs: now.getTime() });

  // Whoever has a history has signed in, and needs no invitation.
  await services.db
    .update(users)
    .set({ firstSignedInAt: sampleTime(addDays(today, -HISTORY_DAYS), '09:00') })
    .where(
      anyOf(
        users.id,
        team.reps.map(({ id }) => id),
      ),
    );

  await loadPlans(services, team, today);

  for (let daysAgo = HISTORY_DAYS - 1; daysAgo > 0; daysAgo--) {
    const date = addDays(today, -daysAgo);
    const morning = servicesAt(services, sampleTime(date, '09:00'));

    await fixAllDueDays(morning);
    await runDueJobs(morning);
    if (reviewer && daysAgo === REVIEWED_DAYS_AGO) await review(morning, reviewer);

    await sync(servicesAt(services, sampleTime(date, '17:30')), roundsOn(daysAgo));
  }

  const present = servicesAt(services, now);

  await answerSpotChecks(present);
  await quietenPastReminders(present);
  await sync(present, roundsOn(0));
  await fixAllDueDays(present);
  await runDueJobs(present);
  await handOverJobs(services);
}
