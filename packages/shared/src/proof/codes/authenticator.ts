import { randomBytes, randomUUID } from 'node:crypto';
import { and, eq, isNull, sql } from 'drizzle-orm';
import { HOTP, Secret, TOTP } from 'otpauth';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { CODE_DIGITS } from './typed-code.ts';

const PURPOSE = 'authenticator';
const SECRET_BYTES = 20;

export const STEP_SECONDS = 30;

/** How a key came to be where it is. */
export type Provenance = Pick<
  typeof authenticators.$inferInsert,
  'method' | 'keptIn' | 'handedBy' | 'deviceId' | 'isStaffDevice' | 'retryHash'
>;

function secretOf(bytes: Buffer): Secret {
  return new Secret({ buffer: Uint8Array.from(bytes).buffer });
}

/** The number of the half-minute that an instant falls in (RFC 6238). */
export function stepAt(instant: Date): number {
  return Math.floor(instant.getTime() / (STEP_SECONDS * SECOND_MS));
}

export function codeAt(secret: Buffer, step: number): string {
  return HOTP.generate({ secret: secretOf(secret), digits: CODE_DIGITS, counter: step });
}

/** The first of `steps` at which this secret shows `code`. Null when there is none. */
export function findStep(secret: Buffer, code: string, steps: number[]): number | null {
  // The library throws on text whose length differs in bytes and in characters.
  if (!/^\d+$/.test(code)) return null;

  const shown = { token: code, secret: secretOf(secret), digits: CODE_DIGITS, window: 0 };

  return steps.find((counter) => HOTP.validate({ ...shown, counter }) !== null) ?? null;
}

export function openSecret(keys: Keys, sealedSecret: string): Buffer {
  return keys.open(PURPOSE, sealedSecret);
}

export function sealSecret(keys: Keys, secret: Buffer): string {
  return keys.seal(PURPOSE, secret);
}

/** Retires the store's secret. It still counts for visits that were captured before `now`. */
export async function retireAuthenticator(db: Db, retailerId: string, now: Date): Promise<void> {
  await db
    .update(authenticators)
    .set({ retiredAt: now })
    .where(and(eq(authenticators.retailerId, retailerId), isNull(authenticators.retiredAt)));
}

/** Gives the store a new secret and answers its `otpauth://` URI. Call it in a transaction. */
export async function enrolAuthenticator(
  { db, keys }: { db: Db; keys: Keys },
  retailer: { id: string; name: string },
  enrolledBy: string | null,
  now: Date,
  provenance: Provenance,
): Promise<string> {
  const secret = randomBytes(SECRET_BYTES);

  // Two enrolments at once must not both stay current.
  await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${retailer.id}, 0))`);
  await retireAuthenticator(db, retailer.id, now);

  await db.insert(authenticators).values({
    id: randomUUID(),
    retailerId: retailer.id,
    sealedSecret: sealSecret(keys, secret),
    enrolledBy,
    enrolledAt: now,
    ...provenance,
  });

  // Apps split the label at a colon.
  const label = retailer.name.replaceAll(':', ' ');

  return new TOTP({ issuer: 'Fieldproof', label, secret: secretOf(secret) }).toString();
}
