import { type SQL, sql } from 'drizzle-orm';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import {
  type AttemptRow,
  type SubmissionRow,
  type VisitRow,
  visits,
} from '../../base/db/schema/visits.ts';
import type { FlagReason } from '../../contracts/catalogue/flag-reasons.ts';
import { namesOf } from '../../contracts/fields.ts';
import {
  forEachStoredText,
  RETAILER_TEXTS,
  STORE_POSTS,
  type StorePost,
} from '../../contracts/retailer-fields.ts';
import { forEachVisitText } from '../../contracts/visit-fields.ts';

// Every column of a visit, an attempt and a store is decided on here, or this does not compile.

interface Treatment<Value> {
  /** In its rep's export. Hashes, secrets and other people's details are not. */
  isExported: boolean;
  /** What erasing its rep leaves of a visit. Their attempts are deleted whole. */
  erasedTo: Value | SQL | 'kept';
}

type Treatments<Row> = { [Name in keyof Row]: Treatment<Row[Name]> };

/** That the store was visited is the company's record. */
const RECORD = { isExported: true, erasedTo: 'kept' } as const;
const INTERNAL = { isExported: false, erasedTo: 'kept' } as const;

/** Who stood where, and their words, are not. */
const PLACE = { isExported: true, erasedTo: 0 } as const;
const OWN = { isExported: true, erasedTo: null } as const;

const SUBMISSION_COLUMNS: Treatments<SubmissionRow & { id: string }> = {
  id: RECORD,
  retailerId: RECORD,
  capturedAt: RECORD,
  receivedAt: RECORD,
  latitude: PLACE,
  longitude: PLACE,
  accuracyMeters: PLACE,
  distanceMeters: PLACE,
  noFence: RECORD,
  countedFix: OWN,
  arrival: OWN,
  departure: OWN,
  deviceId: OWN,
  secondsInStore: RECORD,
  proofType: RECORD,
  shopOpen: RECORD,
  orderPlaced: RECORD,
  ...forEachVisitText(() => OWN),
  nextVisitDate: RECORD,
  photos: RECORD,
  formVersion: RECORD,
  answers: OWN,
  localDate: RECORD,
  fixedAt: RECORD,
  mocked: RECORD,
  sentAt: RECORD,
  clockShiftMs: RECORD,
  repId: INTERNAL,
  retailer: INTERNAL,
  areaId: INTERNAL,
  rules: INTERNAL,
  fingerprint: INTERNAL,
  ownerIds: INTERNAL,
};

const ERASED_REASON: FlagReason = { reason: 'erased', params: {} };

export const VISIT_COLUMNS: Treatments<VisitRow> = {
  ...SUBMISSION_COLUMNS,
  flags: {
    isExported: true,
    // A flag's reason can say where else they were.
    erasedTo: sql`(select coalesce(jsonb_object_agg(flag, ${JSON.stringify(ERASED_REASON)}::jsonb), '{}')
      from jsonb_object_keys(${visits.flags}) flag)`,
  },
  flagHistory: OWN,
  jointIds: { isExported: false, erasedTo: null },
  reviewStatus: RECORD,
  reviewNote: OWN,
  reviewedAt: RECORD,
  verifiedAt: RECORD,
  codeChannel: RECORD,
  trackId: { isExported: false, erasedTo: null },
  reviewedBy: INTERNAL,
  storeVersionId: INTERNAL,
  pinRole: INTERNAL,
  verificationId: INTERNAL,
  authenticatorId: INTERNAL,
  codeStep: INTERNAL,
  requestIds: INTERNAL,
  processedAt: INTERNAL,
};

export const ATTEMPT_COLUMNS: Treatments<AttemptRow> = {
  ...SUBMISSION_COLUMNS,
  visitId: RECORD,
  refusalCode: RECORD,
  excuseNote: OWN,
  excusedAt: RECORD,
  refusal: INTERNAL,
  excusedBy: INTERNAL,
};

/** Whom each column of a store is about. */
const STORE_COLUMNS: Record<keyof RetailerRow, 'store' | StorePost> = {
  ...forEachStoredText((name) => RETAILER_TEXTS[name].about),
  repId: 'rep',
  managerId: 'manager',
  id: 'store',
  code: 'store',
  name: 'store',
  latitude: 'store',
  longitude: 'store',
  pinStatus: 'store',
  phoneType: 'store',
  language: 'store',
  photoProof: 'store',
  geocoded: 'store',
  geofence: 'store',
  timeZone: 'store',
  areaId: 'store',
  externalIds: 'store',
  hasAuthenticator: 'store',
  nameKey: 'store',
  nameWords: 'store',
  revision: 'store',
  createdAt: 'store',
  updatedAt: 'store',
  deletedAt: 'store',
};

export function exportedOf<Row extends object>(columns: Treatments<Row>, row: Row): Partial<Row> {
  const names = (Object.keys(columns) as (keyof Row)[]).filter((name) => columns[name].isExported);

  return Object.fromEntries(names.map((name) => [name, row[name]])) as Partial<Row>;
}

/** For an UPDATE of their visits. */
export const ERASED_VISIT = Object.fromEntries(
  Object.entries(VISIT_COLUMNS).flatMap(([name, { erasedTo }]) =>
    erasedTo === 'kept' ? [] : [[name, erasedTo]],
  ),
);

/** The columns of a store, and of a visit's copy of it, that are about whoever holds this post. */
export function columnsAbout(post: StorePost): (keyof RetailerRow)[] {
  return namesOf(STORE_COLUMNS).filter((name) => STORE_COLUMNS[name] === post);
}

export function postsHeld(store: RetailerRow, personId: string): StorePost[] {
  return STORE_POSTS.filter((post) => store[`${post}Id`] === personId);
}
