import { evidenceCheckpoints } from '../../base/db/schema/evidence.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { publishEvents } from '../../messaging/webhooks/publish.ts';
import { readHead } from './log.ts';
import { signCheckpoint } from './signatures.ts';

/** Signs the log's end if it has moved, and hands the signature to outside witnesses. */
export function makeCheckpoint(deps: Deps): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const head = await readHead(unit.db);
    if (head.seq === 0) return;

    const signedAt = deps.clock.now();
    const checkpoint = signCheckpoint(deps.keys, head, { signedAt, endsExport: false });
    const { rowCount: isNew } = await unit.db
      .insert(evidenceCheckpoints)
      .values({ ...head, signedAt, signature: checkpoint.signature })
      .onConflictDoNothing();

    if (isNew)
      await publishEvents(unit, [{ type: 'evidence.checkpoint', data: checkpoint }], signedAt);
  });
}
