import { and, desc, eq, not, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import { countWhere, isTrue } from '../../base/db/rows.ts';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { indexBy, isPresent, only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { FLAG_NAMES } from '../../contracts/flags.ts';
import type { Page } from '../../contracts/pages.ts';
import type { Proposal, ProposalCount, ProposalQuery } from '../../contracts/proposals.ts';
import { retailersById } from '../../directory/retailers/find.ts';
import { presentRetailers } from '../../directory/retailers/present.ts';
import {
  isDeciderOfProposal,
  mayDecideProposal,
  mayReadProposal,
} from '../../org/access/proposals.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readNames } from '../../org/people/names.ts';

export interface Found {
  row: ProposalRow;
  isDecider: boolean;
  /** The visit that placed the pin. */
  visit: Pick<VisitRow, 'flags' | 'reviewStatus'> | null;
}

/** Those that the reader may see, newest first. */
export function findProposals(
  db: Db,
  reader: Actor,
  where: SQL | undefined,
  limit: Window['limit'],
): Promise<Found[]> {
  return db
    .select({
      row: proposals,
      isDecider: isTrue(isDeciderOfProposal(reader)),
      visit: { reviewStatus: visits.reviewStatus, flags: visits.flags },
    })
    .from(proposals)
    .leftJoin(visits, and(eq(proposals.source, 'visit'), eq(visits.id, proposals.visitId)))
    .where(and(mayReadProposal(reader), where))
    .orderBy(desc(proposals.createdAt), desc(proposals.id))
    .limit(limit);
}

export async function presentProposals(db: Db, found: Found[]): Promise<Proposal[]> {
  const rows = found.map(({ row }) => row);
  const storeIds = unique(rows.map(({ retailerId }) => retailerId).filter(isPresent));
  const stores = await presentRetailers(db, [...(await retailersById(db, storeIds)).values()]);
  const storesById = indexBy(stores, ({ id }): string | null => id);
  const names = await readNames(
    db,
    rows.flatMap(({ proposedBy, decidedBy }) => [proposedBy, decidedBy]),
  );

  return found.map(({ row, isDecider, visit }) => ({
    ...row,
    retailer: storesById.get(row.retailerId) ?? null,
    proposedBy: names.of(row.proposedBy),
    createdAt: row.createdAt.toISOString(),
    decidedBy: names.ofAny(row.decidedBy),
    decidedAt: row.decidedAt?.toISOString() ?? null,
    mayDecide: isDecider && row.status === 'pending',
    visit: visit && {
      flags: FLAG_NAMES.filter((flag) => visit.flags[flag]),
      reviewStatus: visit.reviewStatus,
    },
  }));
}

export async function readProposal(db: Db, reader: Actor, id: string): Promise<Result<Proposal>> {
  const found = await findProposals(db, reader, eq(proposals.id, id), 1);

  return found.length > 0
    ? ok(only(await presentProposals(db, found)))
    : refuse(notFound('proposal'));
}

function filtersOf(reader: Actor, query: ProposalQuery): SQL | undefined {
  const is = (wanted: boolean | undefined, condition: SQL): SQL | undefined => {
    if (wanted === undefined) return undefined;

    return wanted ? condition : not(condition);
  };

  return and(
    query.status && eq(proposals.status, query.status),
    query.kind && eq(proposals.kind, query.kind),
    query.source && eq(proposals.source, query.source),
    query.retailerId ? eq(proposals.retailerId, query.retailerId) : undefined,
    query.proposedBy ? eq(proposals.proposedBy, query.proposedBy) : undefined,
    is(query.mine, eq(proposals.proposedBy, reader.id)),
    is(query.mayDecide, mayDecideProposal(reader)),
  );
}

/** Newest first. */
export async function listProposals(
  db: Db,
  reader: Actor,
  query: ProposalQuery,
): Promise<Result<Page<Proposal>>> {
  const page = await readPage(query, {
    by: [proposals.createdAt, proposals.id],
    order: 'desc',
    fetch: ({ after, limit }) =>
      findProposals(db, reader, and(filtersOf(reader, query), after), limit),
    keyOf: ({ row }) => [row.createdAt, row.id],
    present: (found) => found,
  });

  return page.ok ? ok({ ...page.value, data: await presentProposals(db, page.value.data) }) : page;
}

/** What waits for this person's decision. */
export async function countProposals(db: Db, decider: Actor): Promise<ProposalCount> {
  return only(
    await db
      .select({ pending: countWhere(undefined), pins: countWhere(eq(proposals.kind, 'pin')) })
      .from(proposals)
      .where(mayDecideProposal(decider)),
  );
}
