import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  date,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Flags, StoredFlagChange } from '../../../contracts/catalogue/flag-reasons.ts';
import type { StoredRefusal } from '../../../contracts/catalogue/stored-refusals.ts';
import type { Channel } from '../../../contracts/channels.ts';
import { Answers } from '../../../contracts/forms.ts';
import { forEachVisitText } from '../../../contracts/visit-fields.ts';
import {
  CountedFix,
  type NoFence,
  type ProofType,
  type ReviewStatus,
  VisitFix,
  type VisitRules,
} from '../../../contracts/visits.ts';
import { instant } from '../columns.ts';
import type { RetailerCopy } from './retailers.ts';

/** What a submission was judged against. */
const termColumns = {
  /** As it was, fence included. */
  retailer: jsonb().$type<RetailerCopy>().notNull(),
  rules: jsonb().$type<VisitRules>().notNull(),
};

/** Shared by all the visits that met one store, unchanged, under the same rules. */
export const storeVersions = pgTable(
  'store_versions',
  { id: uuid().primaryKey(), storeId: uuid().notNull(), ...termColumns },
  (table) => [index('store_versions_store').on(table.storeId)],
);

export type Terms = Pick<typeof storeVersions.$inferSelect, keyof typeof termColumns>;

/**
 * What a visit and a refused attempt both keep. Users and retailers never lose their rows, so
 * these carry no foreign keys, which would lock both on every insert.
 */
const submissionColumns = {
  repId: uuid().notNull(),
  retailerId: uuid().notNull(),
  areaId: uuid(),
  /** After any correction. The phone's own time is this less `clockShiftMs`. */
  capturedAt: instant().notNull(),
  clockShiftMs: bigint({ mode: 'number' }).notNull(),
  sentAt: instant(),
  receivedAt: instant().notNull(),
  /** The day of capture, at the store. */
  localDate: date().notNull(),
  latitude: doublePrecision().notNull(),
  longitude: doublePrecision().notNull(),
  accuracyMeters: doublePrecision().notNull(),
  fixedAt: instant().notNull(),
  mocked: boolean().notNull(),
  countedFix: jsonb().$type<CountedFix>(),
  /** From the pin to the fix that counted. A store with no pin is copied as standing at the fix. */
  distanceMeters: doublePrecision().notNull(),
  /** Null where a fence applied. */
  noFence: text().$type<NoFence>(),
  arrival: jsonb().$type<VisitFix>(),
  departure: jsonb().$type<VisitFix>(),
  secondsInStore: integer(),
  deviceId: text(),
  proofType: text().$type<ProofType>().notNull(),
  shopOpen: boolean().notNull(),
  orderPlaced: boolean().notNull(),
  ...forEachVisitText(() => text()),
  nextVisitDate: date(),
  /** Each one's SHA-256. Null for none. */
  photos: text().array(),
  formVersion: integer(),
  answers: jsonb().$type<Answers>(),
  /** A keyed hash of the submission, to tell a retry from other content. */
  fingerprint: text().notNull(),
  /** The managers whom it was given to. */
  ownerIds: uuid().array().notNull().default([]),
};

export const visits = pgTable(
  'visits',
  {
    id: uuid().primaryKey(),
    ...submissionColumns,
    storeVersionId: uuid().notNull(),
    verifiedAt: instant(),
    verificationId: uuid(),
    /** How that code reached the store. Null for SMS. */
    codeChannel: text().$type<Channel>(),
    authenticatorId: uuid(),
    /** The half-minute that the authenticator's code belongs to. */
    codeStep: integer(),
    flags: jsonb().$type<Flags>().notNull().default({}),
    flagHistory: jsonb().$type<StoredFlagChange[]>(),
    /**
     * What a visit with no fence says of its store's pin, once that has been weighed. A `witness`
     * proposed a pin at its fix or stood by one; a `void` one says nothing.
     */
    pinRole: text().$type<'witness' | 'void'>(),
    /** Who came along. */
    jointIds: uuid().array(),
    reviewStatus: text().$type<ReviewStatus>().notNull().default('none'),
    reviewedBy: uuid(),
    reviewedAt: instant(),
    reviewNote: text(),
    trackId: uuid(),
    /** Of the request that brought it. Its reminder carries this on, not the ids of a whole set. */
    requestIds: text().array().notNull().default([]),
    /** When the worker gave it its owners, follow-up, flags, evidence and pushes. */
    processedAt: instant(),
  },
  (table) => [
    index('visits_captured_at').on(table.capturedAt, table.id),
    index('visits_rep').on(table.repId, table.capturedAt),
    index('visits_retailer').on(table.retailerId, table.capturedAt),
    index('visits_device')
      .on(table.deviceId, table.capturedAt)
      .where(sql`${table.deviceId} is not null`),
    uniqueIndex('visits_sms_code_once')
      .on(table.verificationId)
      .where(sql`${table.verificationId} is not null`),
    uniqueIndex('visits_authenticator_code_once')
      .on(table.codeStep, table.retailerId, table.repId)
      .where(sql`${table.codeStep} is not null`),
    index('visits_awaiting_pin')
      .on(table.retailerId)
      .where(sql`${table.noFence} = 'pending'`),
    index('visits_to_review')
      .on(table.capturedAt, table.id)
      .where(sql`${table.reviewStatus} = 'pending'`),
  ],
);

export type VisitRow = typeof visits.$inferSelect & Terms;
export type SubmissionRow = Pick<VisitRow, keyof typeof submissionColumns> & Terms;

function fromVersion<Name extends keyof Terms>(name: Name): SQL<Terms[Name]> {
  return sql`(select version.${sql.raw(name)} from ${storeVersions} version
    where version.id = ${visits.storeVersionId})`.mapWith(storeVersions[name]) as SQL<Terms[Name]>;
}

/** The select list of a `VisitRow`. */
export const VISIT = {
  ...getTableColumns(visits),
  retailer: fromVersion('retailer'),
  rules: fromVersion('rules'),
};

/** `visits.ownerIds` turned round, so that a manager's visits come off an index in time order. */
export const visitOwners = pgTable(
  'visit_owners',
  {
    ownerId: uuid().notNull(),
    capturedAt: instant().notNull(),
    visitId: uuid().notNull(),
  },
  (table) => [primaryKey({ columns: [table.ownerId, table.capturedAt, table.visitId] })],
);

/** Submissions that were refused for their time, their place or their code. */
export const attempts = pgTable(
  'attempts',
  {
    id: uuid().primaryKey(),
    visitId: uuid().notNull(),
    ...submissionColumns,
    ...termColumns,
    refusalCode: text().notNull(),
    refusal: jsonb().$type<StoredRefusal>().notNull(),
    excusedBy: uuid(),
    excusedAt: instant(),
    excuseNote: text(),
  },
  (table) => [
    uniqueIndex('attempts_once').on(table.visitId, table.fingerprint, table.refusalCode),
    index('attempts_captured_at').on(table.capturedAt, table.id),
    index('attempts_received_at').on(table.receivedAt),
    index('attempts_rep').on(table.repId, table.capturedAt),
    index('attempts_retailer').on(table.retailerId, table.capturedAt),
    index('attempts_owners').using('gin', table.ownerIds),
  ],
);

export type AttemptRow = typeof attempts.$inferSelect;
