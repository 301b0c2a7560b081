import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { ProposalLocation, ProposalStatus } from '../../contracts/proposals.ts';

/** A provisional pin, and the visit that placed it. */
export interface PlacedPin {
  retailerId: string;
  visitId: string;
  proposedBy: string;
  location: ProposalLocation;
}

/** Call it in the transaction that places the pins. */
export async function openPinProposals(db: Db, pins: PlacedPin[], now: Date): Promise<void> {
  if (pins.length === 0) return;

  const opened = { kind: 'pin', status: 'pending', source: 'visit', createdAt: now } as const;

  await db.insert(proposals).values(pins.map((pin) => ({ id: randomUUID(), ...pin, ...opened })));
}

/** For provisional pins that were confirmed or replaced with no decision on their proposals. */
export async function closePinProposals(
  db: Db,
  visitIds: string[],
  status: Exclude<ProposalStatus, 'pending'>,
  now: Date,
): Promise<void> {
  if (visitIds.length === 0) return;

  await db
    .update(proposals)
    .set({ status, decidedAt: now })
    .where(
      and(
        anyOf(proposals.visitId, visitIds),
        eq(proposals.source, 'visit'),
        eq(proposals.status, 'pending'),
      ),
    );
}
