import { and, eq } from 'drizzle-orm';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { hasPin } from '../../contracts/store-state.ts';
import { type PinChange, setPins } from '../../directory/retailers/pins.ts';
import type { Author } from '../../directory/retailers/save.ts';
import { settleProposals } from '../../field/proposals/settle.ts';
import { checkFence } from '../../geo/fence.ts';

/** Moves and confirms the pins. Other people who asked for a pin inside the new fence have theirs too. */
export async function approvePins(
  unit: UnitOfWork,
  rows: ProposalRow[],
  author: Author,
): Promise<void> {
  const { db } = unit;

  const changes = rows.flatMap(({ retailerId, location: { latitude, longitude } }): PinChange[] =>
    retailerId ? [{ retailerId, status: 'confirmed', pin: { latitude, longitude } }] : [],
  );

  const moved = await setPins(db, changes, { ...author, source: 'proposal' });
  if (moved.length === 0) return;

  const stores = indexBy(moved.filter(hasPin), ({ id }): string | null => id);
  const { defaultRadiusMeters } = await readSettings(db);

  const waiting = await db
    .select()
    .from(proposals)
    .where(
      and(
        anyOf(
          proposals.retailerId,
          moved.map(({ id }) => id),
        ),
        eq(proposals.kind, 'pin'),
        eq(proposals.status, 'pending'),
      ),
    );

  const granted = waiting.filter(({ retailerId, location }) => {
    const store = stores.get(retailerId);

    return store && checkFence(store, location, defaultRadiusMeters).isInside;
  });

  await settleProposals(
    unit,
    anyOf(
      proposals.id,
      granted.map(({ id }) => id),
    ),
    {
      status: 'approved',
      decidedAt: author.changedAt,
    },
  );
}
