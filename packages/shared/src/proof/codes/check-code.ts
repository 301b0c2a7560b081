import { eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type VerificationRow, verifications } from '../../base/db/schema/verifications.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { CodeCheck } from '../../contracts/verifications.ts';
import { isCodeOf } from './sms-code.ts';
import { tidyCode } from './typed-code.ts';

/** The result that needs no look at what was typed, if there is one. */
export function closedResult(code: VerificationRow, now: Date): CodeCheck | null {
  const { attemptsRemaining } = code;

  if (code.usedAt) return { result: 'used', attemptsRemaining };
  if (attemptsRemaining <= 0) return { result: 'locked', attemptsRemaining };

  return code.expiresAt <= now ? { result: 'expired', attemptsRemaining } : null;
}

/** Runs `work` with the row locked, so that guesses which arrive together take turns. */
export function withLockedCode<Value>(
  deps: Deps,
  id: string,
  work: (db: Db, code: VerificationRow) => Promise<Value>,
): Promise<Result<Value>> {
  return inTransaction(deps, async ({ db }) => {
    const [code] = await db
      .select()
      .from(verifications)
      .where(eq(verifications.id, id))
      .for('update');

    return code ? ok(await work(db, code)) : refuse(notFound('verification'));
  });
}

export async function changeCode(
  db: Db,
  { id }: Pick<VerificationRow, 'id'>,
  changes: Partial<VerificationRow>,
): Promise<void> {
  await db.update(verifications).set(changes).where(eq(verifications.id, id));
}

export async function spendGuess(db: Db, code: VerificationRow): Promise<CodeCheck> {
  const attemptsRemaining = code.attemptsRemaining - 1;
  await changeCode(db, code, { attemptsRemaining });

  return { result: 'invalid', attemptsRemaining };
}

/** A store code stays for its visit. Any other is spent here. */
export async function acceptCode(db: Db, code: VerificationRow, now: Date): Promise<CodeCheck> {
  const isSpent = code.purpose !== 'store';

  if (isSpent && (await readSettings(db)).deleteCodeAfterUse) {
    await db.delete(verifications).where(eq(verifications.id, code.id));
  } else {
    await changeCode(db, code, { checkedAt: code.checkedAt ?? now, usedAt: isSpent ? now : null });
  }

  return { result: 'valid', attemptsRemaining: code.attemptsRemaining };
}

export function checkCode(deps: Deps, id: string, typed: string): Promise<Result<CodeCheck>> {
  return withLockedCode(deps, id, async (db, code) => {
    const now = deps.clock.now();
    const closed = closedResult(code, now);
    if (closed) return closed;

    return isCodeOf(deps.keys, code, tidyCode(typed))
      ? acceptCode(db, code, now)
      : spendGuess(db, code);
  });
}
