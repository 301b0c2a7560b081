import { and, asc, eq, gt, lte } from 'drizzle-orm';
import { unpackJson } from '../../base/db/packed-json.ts';
import { evidenceCheckpoints, evidenceRecords } from '../../base/db/schema/evidence.ts';
import type { Deps } from '../../base/deps.ts';
import type { Checkpoint } from '../../contracts/evidence.ts';
import { type ChainHead, EMPTY_HEAD, lineOf } from './chain.ts';
import { signCheckpoint } from './signatures.ts';

const RECORDS_AT_ONCE = 1000;

/**
 * The whole log as JSON Lines, a page at a time, holding no connection in between. It ends only on
 * a short page, so an erasure that blanked a record meanwhile is in the export too.
 */
export async function* exportEvidence({ db, keys, clock }: Deps): AsyncGenerator<string> {
  let head: ChainHead = EMPTY_HEAD;

  for (let isDone = false; !isDone;) {
    const page = await db
      .select({ record: evidenceRecords, checkpoint: evidenceCheckpoints })
      .from(evidenceRecords)
      .leftJoin(
        evidenceCheckpoints,
        // The bounds keep Postgres from reading every earlier checkpoint for each page.
        and(
          eq(evidenceCheckpoints.seq, evidenceRecords.seq),
          gt(evidenceCheckpoints.seq, head.seq),
          lte(evidenceCheckpoints.seq, head.seq + RECORDS_AT_ONCE),
        ),
      )
      .where(gt(evidenceRecords.seq, head.seq))
      .orderBy(asc(evidenceRecords.seq))
      .limit(RECORDS_AT_ONCE);

    yield page
      .map(
        ({ record, checkpoint }) => recordLine(record) + (checkpoint ? storedLine(checkpoint) : ''),
      )
      .join('');

    head = page.at(-1)?.record ?? head;
    isDone = page.length < RECORDS_AT_ONCE;
  }

  const closing = signCheckpoint(keys, head, { signedAt: clock.now(), endsExport: true });

  yield `${JSON.stringify(closing)}\n`;
}

function recordLine({ body, personal, ...head }: typeof evidenceRecords.$inferSelect): string {
  return lineOf({ ...head, body: unpackJson(body), personal: personal && unpackJson(personal) });
}

function storedLine({
  seq,
  hash,
  signedAt,
  signature,
}: typeof evidenceCheckpoints.$inferSelect): string {
  const checkpoint: Checkpoint = {
    kind: 'checkpoint',
    seq,
    hash,
    signedAt: signedAt.toISOString(),
    endsExport: false,
    signature,
  };

  return `${JSON.stringify(checkpoint)}\n`;
}
