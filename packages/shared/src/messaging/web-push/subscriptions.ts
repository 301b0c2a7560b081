import { ECDH, randomUUID } from 'node:crypto';
import { and, desc, eq, notInArray } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { hashToken, type Keys } from '../../base/kernel/keys.ts';
import { only } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { NewPushSubscription, SavedPushSubscription } from '../../contracts/web-push.ts';
import type { WebhookDeps } from '../webhooks/deps.ts';
import { WEB_PUSH_CURVE } from './vapid.ts';

const PURPOSE = 'push-subscription';
const PUBLIC_KEY_BYTES = 65;
const AUTH_SECRET_BYTES = 16;

/** Beyond this the one heard from least recently goes, so a reminder's web pushes stay few. */
export const MAX_SUBSCRIPTIONS_PER_USER = 10;

function isPublicKey(text: string): boolean {
  const bytes = Buffer.from(text, 'base64url');

  try {
    ECDH.convertKey(bytes, WEB_PUSH_CURVE);
    return bytes.length === PUBLIC_KEY_BYTES;
  } catch {
    return false;
  }
}

export function openSubscription(keys: Keys, sealed: string): NewPushSubscription {
  return JSON.parse(keys.open(PURPOSE, sealed).toString()) as NewPushSubscription;
}

async function dropOldest(db: Db, userId: string): Promise<void> {
  const isOwn = eq(pushSubscriptions.userId, userId);

  const newest = db
    .select({ id: pushSubscriptions.id })
    .from(pushSubscriptions)
    .where(isOwn)
    .orderBy(desc(pushSubscriptions.createdAt))
    .limit(MAX_SUBSCRIPTIONS_PER_USER);

  await db.delete(pushSubscriptions).where(and(isOwn, notInArray(pushSubscriptions.id, newest)));
}

/** An address belongs to whoever saved it last, since a phone can change hands. */
export async function saveSubscription(
  { db, keys, clock, outbound }: WebhookDeps,
  userId: string,
  given: NewPushSubscription,
): Promise<Result<SavedPushSubscription>> {
  const { p256dh, auth } = given.keys;

  if (!isPublicKey(p256dh)) {
    return refuse(refusalFor('invalid_request.web_push_key', { field: 'keys.p256dh' }));
  }
  if (Buffer.from(auth, 'base64url').length !== AUTH_SECRET_BYTES) {
    return refuse(
      refusalFor('invalid_request.web_push_secret', {
        field: 'keys.auth',
        bytes: AUTH_SECRET_BYTES,
      }),
    );
  }

  const endpoint = await outbound.checkUrl('endpoint', given.endpoint);
  if (!endpoint.ok) return endpoint;

  const subscription: NewPushSubscription = { endpoint: endpoint.value, keys: { p256dh, auth } };
  const fields = {
    userId,
    sealedSubscription: keys.seal(PURPOSE, JSON.stringify(subscription)),
    createdAt: clock.now(),
  };

  const { id, createdAt } = only(
    await db
      .insert(pushSubscriptions)
      .values({ id: randomUUID(), endpointHash: hashToken(endpoint.value), ...fields })
      .onConflictDoUpdate({ target: pushSubscriptions.endpointHash, set: fields })
      .returning(),
  );

  await dropOldest(db, userId);

  return ok({ id, createdAt: createdAt.toISOString() });
}

export async function dropSubscription(db: Db, userId: string, id: string): Promise<Result<void>> {
  const dropped = await db
    .delete(pushSubscriptions)
    .where(and(eq(pushSubscriptions.id, id), eq(pushSubscriptions.userId, userId)))
    .returning({ id: pushSubscriptions.id });

  return dropped.length > 0 ? ok(undefined) : refuse(notFound('subscription'));
}
