import { and, isNotNull, lt, notInArray, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { authenticatorGuesses, shownLinks } from '../../base/db/schema/authenticators.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { geocodes } from '../../base/db/schema/geocoding.ts';
import { imports } from '../../base/db/schema/imports.ts';
import { messages, replies } from '../../base/db/schema/messages.ts';
import { tokens } from '../../base/db/schema/people.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { enrolmentLinks, retailerDepartures } from '../../base/db/schema/retailers.ts';
import { heldPoints, routePacks, trackerOutcomes } from '../../base/db/schema/tracks.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { attempts } from '../../base/db/schema/visits.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { addMs, DAY_MS, HOUR_MS } from '../../base/kernel/clock.ts';
import type { Settings } from '../../contracts/settings.ts';
import { KEPT_DEPARTURE_REVISIONS } from '../../directory/retailers/feed.ts';
import type { Expiry } from './expiry.ts';

export interface Cutoffs {
  retention: Date;
  /** A phone that is still offline may yet bring anything later. */
  offline: Date;
  /** Never after the other two: a record outlasts its details, and any retry of it. */
  history: Date;
}

const earlierOf = (a: Date, b: Date): Date => (a < b ? a : b);
const laterOf = (a: Date, b: Date): Date => (a < b ? b : a);

export function cutoffsAt(now: Date, settings: Settings): Cutoffs {
  const retention = addMs(now, -settings.retentionDays * DAY_MS);
  const offline = addMs(now, -settings.maxOfflineHours * HOUR_MS - DAY_MS);
  const history = addMs(now, -settings.historyDays * DAY_MS);

  return { retention, offline, history: earlierOf(history, earlierOf(retention, offline)) };
}

function below(by: PgColumn, bound: Date | number, ...conditions: Expiry['where'][]): Expiry {
  return { by, where: and(lt(by, bound), ...conditions) };
}

/** By the name under which the log counts each. */
export function expiriesAt(
  { retention, offline, history }: Cutoffs,
  latestRevision: number,
): Record<string, Expiry> {
  const hasLeft = notInArray(messages.status, ['scheduled', 'sending']);

  return {
    codes: below(verifications.expiresAt, earlierOf(retention, offline)),
    routes: { ...below(routePacks.dayEndsAt, retention), rowsAtOnce: 100 },
    guesses: below(authenticatorGuesses.guessedAt, retention),
    reminders: below(notifications.createdAt, retention),
    // The status is a literal, so that Postgres can match the partial index.
    pushes: below(deliveries.createdAt, retention, sql`${deliveries.status} <> 'pending'`),
    // After this a resumption is late, and could add nothing to the day's figures.
    heldPoints: below(heldPoints.recordedAt, laterOf(retention, offline)),
    trackerOutcomes: below(trackerOutcomes.lastAt, retention),
    tokens: below(tokens.expiresAt, retention),
    enrolmentLinks: below(enrolmentLinks.expiresAt, retention),
    shownLinks: below(shownLinks.expiresAt, retention),

    // Not by its capture: a wrong clock is one of the things that an attempt is refused for.
    attempts: below(attempts.receivedAt, history),
    messageRows: below(messages.sendAt, history, hasLeft),
    replyRows: below(replies.receivedAt, history),
    geocodes: below(geocodes.askedAt, history),
    proposals: below(proposals.decidedAt, history),
    // Each takes its problems with it.
    imports: { ...below(imports.startedAt, history), rowsAtOnce: 1 },
    departures: below(retailerDepartures.revision, latestRevision - KEPT_DEPARTURE_REVISIONS),

    texts: {
      ...below(messages.sendAt, retention, isNotNull(messages.text), hasLeft),
      blanks: messages.text,
    },
    replies: {
      ...below(replies.receivedAt, retention, isNotNull(replies.text)),
      blanks: replies.text,
    },
  };
}
