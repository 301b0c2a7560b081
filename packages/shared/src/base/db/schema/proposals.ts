import { sql } from 'drizzle-orm';
import { index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type {
  Proposal,
  ProposalKind,
  ProposalLocation,
  ProposalPhoto,
  ProposalStatus,
} from '../../../contracts/proposals.ts';
import { instant } from '../columns.ts';

/** A change to the directory that someone in the field asks for. */
export const proposals = pgTable(
  'proposals',
  {
    id: uuid().primaryKey(),
    kind: text().$type<ProposalKind>().notNull(),
    status: text().$type<ProposalStatus>().notNull(),
    source: text().$type<Proposal['source']>().notNull(),
    /** Null for a new store, until it is approved. */
    retailerId: uuid(),
    /** The visit that placed the pin, or that waits on a phone for it. */
    visitId: uuid(),
    location: jsonb().$type<ProposalLocation>().notNull(),
    name: text(),
    formattedAddress: text(),
    phone: text(),
    note: text(),
    photos: jsonb().$type<ProposalPhoto[]>().notNull().default([]),
    proposedBy: uuid().notNull(),
    createdAt: instant().notNull(),
    /** Null where events settled it, such as another person's visit. */
    decidedBy: uuid(),
    decidedAt: instant(),
    decisionNote: text(),
  },
  (table) => [
    index('proposals_created_at').on(table.createdAt, table.id),
    index('proposals_pending')
      .on(table.createdAt, table.id)
      .where(sql`${table.status} = 'pending'`),
    index('proposals_proposed_by').on(table.proposedBy, table.createdAt),
    index('proposals_retailer').on(table.retailerId),
    index('proposals_decided_at').on(table.decidedAt),
  ],
);

export type ProposalRow = typeof proposals.$inferSelect;
