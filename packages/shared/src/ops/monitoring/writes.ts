import { randomBytes } from 'node:crypto';
import { sql, TransactionRollbackError } from 'drizzle-orm';
import { refusedWritesLately } from '../../base/db/database.ts';
import { withDeadline } from '../../base/db/deadlines.ts';
import { writeProbe } from '../../base/db/schema/health.ts';
import type { Deps } from '../../base/deps.ts';
import { giveUpAfter } from '../../base/kernel/give-up.ts';
import { summariseError } from '../../base/kernel/log.ts';
import { CHECK_TIMEOUT_MS } from './patience.ts';

/** Random, so that Postgres cannot compress it. */
const BALLAST_BYTES = 512 * 1024;

/** Why a write failed, in the server's or the driver's words, or null when it worked. */
export type WriteFault = string | null;

async function faultOf(write: Promise<unknown>): Promise<WriteFault> {
  try {
    await giveUpAfter(CHECK_TIMEOUT_MS, write);

    return null;
  } catch (error) {
    return summariseError(error).message.replace(/\.$/, '') || 'No reason was given';
  }
}

async function writeOverProbe({ db, pool }: Deps): Promise<void> {
  const row = { writtenAt: sql`now()` };

  await withDeadline('quick', async () => {
    await db.insert(writeProbe).values(row).onConflictDoUpdate({ target: writeProbe.id, set: row });
  });

  // One row is rewritten within its page, which still works on a disk that is full.
  if (refusedWritesLately(pool)) throw new Error('It has just refused a write for want of space.');
}

/** Commits a write, as durably as a visit. */
export function tryDatabaseWrite(deps: Deps): Promise<WriteFault> {
  return faultOf(writeOverProbe(deps));
}

export function tryQueueWrite({ queues }: Deps): Promise<WriteFault> {
  return faultOf(queues.checkWrite());
}

/** A write that needs new pages. It is rolled back, and vacuum takes them back. */
export function tryDatabaseRoom({ db }: Deps): Promise<WriteFault> {
  const ballast = randomBytes(BALLAST_BYTES).toString('base64');

  const writing = db
    .transaction(async (transaction) => {
      await transaction.update(writeProbe).set({ ballast });
      transaction.rollback();
    })
    .catch((error: unknown) => {
      if (!(error instanceof TransactionRollbackError)) throw error;
    });

  return faultOf(writing);
}
