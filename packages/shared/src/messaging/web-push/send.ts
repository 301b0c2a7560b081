import { and, eq, isNull } from 'drizzle-orm';
import { generateRequestDetails } from 'web-push';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { users } from '../../base/db/schema/people.ts';
import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { DAY_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { inLanguage } from '../../base/kernel/languages.ts';
import type { PostOutcome } from '../../base/outbound/client.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readLanguage } from '../../base/settings/language.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import { notificationInWords } from '../../contracts/catalogue/notices.ts';
import type { NewPushSubscription, PushPayload } from '../../contracts/web-push.ts';
import type { WebhookDeps } from '../webhooks/deps.ts';
import { nextTryAt } from '../webhooks/retry-schedule.ts';
import { sendWebPushJob } from './jobs.ts';
import { dropSubscription, openSubscription } from './subscriptions.ts';
import { vapidAuthorization, vapidSubjectOf } from './vapid.ts';

/** A reminder is about today, so it is not tried, or kept for a phone that is off, much longer. */
const RETRY_SECONDS = [60, 600, 3600];
const TIME_TO_LIVE_SECONDS = DAY_MS / SECOND_MS;

/** A web push holds 4 KB, and JSON spends at most six bytes on a character. */
const MAX_TEXT_CHARACTERS = 500;

/** How a push service says that the browser has unsubscribed (RFC 8030). */
const GONE_STATUSES = [404, 410];

function shortened(text: string): string {
  const characters = Array.from(text);

  return characters.length > MAX_TEXT_CHARACTERS
    ? `${characters.slice(0, MAX_TEXT_CHARACTERS - 1).join('')}…`
    : text;
}

/** The library signs and encrypts. Our own client sends, because it guards the address. */
async function post(
  deps: WebhookDeps,
  subscription: NewPushSubscription,
  payload: PushPayload,
): Promise<PostOutcome> {
  const subject = vapidSubjectOf(await readPublicUrl(deps));
  const { endpoint, headers, body } = generateRequestDetails(
    subscription,
    JSON.stringify(payload),
    {
      TTL: TIME_TO_LIVE_SECONDS,
      // A repeat takes the place of a copy that the push service still holds.
      topic: payload.notificationId.replaceAll('-', ''),
      headers: {
        Authorization: vapidAuthorization(
          deps.keys,
          subject,
          subscription.endpoint,
          deps.clock.now(),
        ),
      },
    },
  );

  // Some of the library's values are numbers, whatever its types say.
  const entries = Object.entries<string | number>(headers);

  return deps.outbound.post({
    url: endpoint,
    headers: Object.fromEntries(entries.map(([name, value]) => [name, String(value)])),
    body: body ?? '',
  });
}

/** Sends one notification to one browser, unless it has been read or is no longer that person's. */
export async function sendWebPush(
  deps: WebhookDeps,
  job: PayloadOf<typeof sendWebPushJob>,
): Promise<void> {
  const { notificationId, subscriptionId } = job;

  const [due] = await deps.db
    .select({
      userId: users.id,
      language: users.language,
      text: notifications.text,
      notice: notifications.notice,
      sealed: pushSubscriptions.sealedSubscription,
    })
    .from(notifications)
    .innerJoin(users, and(eq(users.id, notifications.userId), eq(users.active, true)))
    .innerJoin(pushSubscriptions, eq(pushSubscriptions.userId, users.id))
    .where(
      and(
        eq(notifications.id, notificationId),
        isNull(notifications.readAt),
        eq(pushSubscriptions.id, subscriptionId),
      ),
    );

  if (!due) return;

  const language = await readLanguage(deps.db, due.language);
  const { title, text } = inLanguage(language, () => notificationInWords(due));
  const payload = { notificationId, title, text: shortened(text) };
  const outcome = await post(deps, openSubscription(deps.keys, due.sealed), payload);
  const status = outcome.isAnswered ? outcome.statusCode : null;

  if (status !== null && status < 300) return;

  if (status !== null && GONE_STATUSES.includes(status)) {
    await dropSubscription(deps.db, due.userId, subscriptionId);
    return;
  }

  const failureCount = job.failureCount + 1;
  const retryAfter = outcome.isAnswered ? outcome.retryAfter : null;
  const failure = { failureCount, failedAt: deps.clock.now(), retryAfter };
  const mayPass = status === null || status === 429 || status >= 500;
  const dueAt = mayPass ? nextTryAt(failure, RETRY_SECONDS, deps.random()) : null;
  const reason = outcome.isAnswered ? `HTTP ${outcome.statusCode}` : outcome.error;

  deps.log.warn({ notificationId, subscriptionId, reason, retryAt: dueAt }, 'web push failed');

  if (dueAt) {
    await inTransaction(deps, async (unit) => {
      unit.schedule(sendWebPushJob, { ...job, failureCount }, { dueAt });
    });
  }
}
