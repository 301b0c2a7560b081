import { randomUUID } from 'node:crypto';
import { and, eq, type SQL } from 'drizzle-orm';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Notice } from '../../contracts/catalogue/notices.ts';
import type { ProposalDecision } from '../../contracts/proposals.ts';
import { retailersById } from '../../directory/retailers/find.ts';
import { scheduleWebPushes } from '../../messaging/web-push/schedule.ts';

export interface Outcome {
  status: ProposalDecision['decision'];
  decidedAt: Date;
  /** Left out where events settled it. */
  decidedBy?: string;
  decisionNote?: string | null;
}

/** Nobody asked for the pin that their visit placed, so only its rejection is news. */
const isNews = ({ source, status }: ProposalRow): boolean =>
  source === 'person' || status === 'rejected';

async function tellAuthors(unit: UnitOfWork, rows: ProposalRow[], outcome: Outcome): Promise<void> {
  if (rows.length === 0) return;

  const stores = await retailersById(
    unit.db,
    rows.map(({ retailerId }) => retailerId).filter(isPresent),
  );

  const told = rows.map(({ id, kind, retailerId, visitId, name, proposedBy, decisionNote }) => {
    const notice: Notice = {
      reason: `proposal_${outcome.status}`,
      params: {
        proposalId: id,
        proposalKind: kind,
        retailerName: stores.get(retailerId ?? '')?.name ?? name ?? '',
        notes: [decisionNote].filter(isPresent),
      },
    };

    // Released clients expect both ids in every notification.
    return {
      id: randomUUID(),
      userId: proposedBy,
      visitId: visitId ?? id,
      retailerId: retailerId ?? id,
      notice,
      createdAt: outcome.decidedAt,
    };
  });

  await unit.db.insert(notifications).values(told);
  await scheduleWebPushes(
    unit,
    told.map(({ id, userId }) => ({ id, userId, requestIds: [] })),
  );
}

/** Ends those of the matching proposals that still wait, and tells their authors. */
export async function settleProposals(
  unit: UnitOfWork,
  where: SQL | undefined,
  outcome: Outcome,
): Promise<void> {
  const settled = await unit.db
    .update(proposals)
    .set(outcome)
    .where(and(eq(proposals.status, 'pending'), where))
    .returning();

  await tellAuthors(unit, settled.filter(isNews), outcome);
}

/** Whoever said that it had closed was right. Nothing else about it can be changed any more. */
export async function settleForClosedStore(
  unit: UnitOfWork,
  retailerId: string,
  decidedAt: Date,
): Promise<void> {
  const isForStore = eq(proposals.retailerId, retailerId);

  await settleProposals(unit, and(isForStore, eq(proposals.kind, 'closed')), {
    status: 'approved',
    decidedAt,
  });
  await settleProposals(unit, isForStore, { status: 'rejected', decidedAt });
}
