import { and, between, desc, eq, inArray, isNotNull, isNull, lte, ne, or, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isTrue } from '../../base/db/rows.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { anyOf } from '../../base/db/sets.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { isResting, readRests, restRoute, type SendRoute } from '../providers/cool-down.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { CODE_KINDS } from './jobs.ts';

// A provider may take every code and deliver none, as when an operator filters its sender.

/** Also how far back the evidence goes, so that a provider comes back with a clean slate. */
const REST_MS = 15 * MINUTE_MS;

/** A code with no report by then, which nobody has typed, counts as lost. */
const SILENCE_MS = MINUTE_MS;

const CODES_WEIGHED = 12;

/** One phone that is switched off says nothing about the provider. */
const MIN_PHONES = 3;
const LOST_FOR_EACH_ARRIVED = 3;

async function isFailing(
  db: Db,
  { provider, channel, country }: SendRoute,
  now: Date,
): Promise<boolean> {
  const wasLeft = sql`${messages.earlierSends} @> ${JSON.stringify([{ provider, channel }])}`;

  const isSettled = and(
    eq(messages.provider, provider),
    eq(messages.channel, channel),
    isNotNull(messages.providerMessageId),
    or(
      inArray(messages.status, ['delivered', 'failed']),
      lte(messages.sendBeganAt, addMs(now, -SILENCE_MS)),
    ),
  );

  // A used code may have been erased.
  const wasTyped = or(
    isNull(verifications.id),
    isNotNull(verifications.checkedAt),
    isNotNull(verifications.usedAt),
  );

  const latest = await db
    .select({
      phone: messages.phone,
      hasArrived: isTrue(
        and(
          isSettled,
          ne(messages.status, 'failed'),
          or(eq(messages.status, 'delivered'), wasTyped),
        ),
      ),
    })
    .from(messages)
    .leftJoin(verifications, eq(verifications.id, messages.verificationId))
    .where(
      and(
        between(messages.sendAt, addMs(now, -REST_MS), now),
        anyOf(messages.kind, CODE_KINDS),
        eq(messages.country, country ?? ''),
        or(isSettled, wasLeft),
      ),
    )
    .orderBy(desc(messages.sendAt))
    .limit(CODES_WEIGHED);

  const lost = latest.filter(({ hasArrived }) => !hasArrived);

  return (
    unique(lost.map(({ phone }) => phone)).length >= MIN_PHONES &&
    lost.length >= LOST_FOR_EACH_ARRIVED * (latest.length - lost.length)
  );
}

/** Moves a provider down, in one country, where its codes keep failing to arrive. */
export async function restFailingRoutes(
  { db, clock, sms }: SmsDeps,
  suspects: SendRoute[],
): Promise<void> {
  if (sms.providers.length < 2 || suspects.length === 0) return;

  const now = clock.now();
  const rests = (await readRests(db, now)).filter(({ country }) => country !== null);

  for (const route of indexBy(suspects, (each) => Object.values(each).join()).values()) {
    if (route.country && !isResting(rests, route) && (await isFailing(db, route, now))) {
      await restRoute(db, route, addMs(now, REST_MS));
    }
  }
}

/** The same for codes that have just gone a minute with no word. */
export async function restSilentRoutes(deps: SmsDeps): Promise<void> {
  const until = addMs(deps.clock.now(), -SILENCE_MS);

  const silent = await deps.db
    .selectDistinct({
      provider: messages.provider,
      channel: messages.channel,
      country: messages.country,
    })
    .from(messages)
    .where(
      and(
        between(messages.sendAt, addMs(until, -SILENCE_MS), until),
        anyOf(messages.kind, CODE_KINDS),
        inArray(messages.status, ['sent', 'unknown']),
      ),
    );

  await restFailingRoutes(
    deps,
    silent.flatMap(({ provider, ...route }) => (provider ? { provider, ...route } : [])),
  );
}
