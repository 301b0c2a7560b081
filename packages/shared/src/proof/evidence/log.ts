import { desc, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { packJson } from '../../base/db/packed-json.ts';
import { evidenceInbox, evidenceRecords } from '../../base/db/schema/evidence.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { type ChainHead, EMPTY_HEAD, linkEntries } from './chain.ts';
import { appendInboxJob } from './jobs.ts';

export async function readHead(db: Db): Promise<ChainHead> {
  const [head] = await db
    .select({ seq: evidenceRecords.seq, hash: evidenceRecords.hash })
    .from(evidenceRecords)
    .orderBy(desc(evidenceRecords.seq))
    .limit(1);

  return head ?? EMPTY_HEAD;
}

/** A chain has one end, so writers take turns. The lock is held until the transaction ends. */
async function lockChain({ db }: UnitOfWork): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('fieldproof.evidence'))`);
}

/** Call this last in a transaction: every other writer waits from here until it commits. */
export async function appendEntries(unit: UnitOfWork, entries: Entry[], now: Date): Promise<void> {
  if (entries.length === 0) return;

  await lockChain(unit);

  const rows = linkEntries(await readHead(unit.db), entries, now).map(({ entry, link }) => ({
    ...link,
    body: packJson(link.body),
    personal: link.personal === null ? null : packJson(link.personal),
    repId: entry.repId ?? null,
    actorId: entry.actorId ?? null,
  }));

  await writeTogether(unit.db, [insertAll(evidenceRecords, rows)]);
}

/** For a request: entries commit with their facts, and the worker appends them. */
export async function appendLater(unit: UnitOfWork, ...entries: Entry[]): Promise<void> {
  await unit.db.insert(evidenceInbox).values(entries.map((entry) => ({ entry })));
  unit.schedule(appendInboxJob, {});
}

export async function appendInbox(unit: UnitOfWork, now: Date): Promise<void> {
  await lockChain(unit);

  const waiting = await unit.db.delete(evidenceInbox).returning();
  const entries = waiting.sort((a, b) => a.position - b.position).map(({ entry }) => entry);

  await appendEntries(unit, entries, now);
}
