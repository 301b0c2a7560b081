import type { Db } from '../../base/db/database.ts';
import type { FollowUpRow } from '../../base/db/schema/follow-ups.ts';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import type { AttemptRow, SubmissionRow, VisitRow } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { addMs } from '../../base/kernel/clock.ts';
import {
  FLAG_REASONS,
  flagsInWords,
  type StoredFlagChange,
} from '../../contracts/catalogue/flag-reasons.ts';
import { inWords } from '../../contracts/catalogue/sentences.ts';
import { storedRefusalInWords } from '../../contracts/catalogue/stored-refusals.ts';
import { FlagChange, FlagName } from '../../contracts/reviews.ts';
import { visitTextsOf } from '../../contracts/visit-fields.ts';
import { Attempt, SpotCheckStatus, Visit } from '../../contracts/visits.ts';
import { peopleOf, presentDetails } from '../../directory/retailers/present.ts';
import { may } from '../../org/access/permissions.ts';
import { readReviewBars } from '../../org/access/reviews.ts';
import { asSeenBy } from '../../org/access/spot-checks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { Names, readNames } from '../../org/people/names.ts';

type Submitted = Pick<Visit, keyof Visit & keyof Attempt>;

/** Who is reading, and what has been looked up for them. */
export interface View {
  reader: Actor;
  names: Names;
  mayReview: (row: SubmissionRow) => boolean;
  /** By visit id. */
  spotChecks?: Map<string, SpotCheckStatus>;
}

/** Everyone whom a visit or an attempt names. */
export function peopleIn(row: VisitRow | AttemptRow): (string | null)[] {
  const others = 'reviewedBy' in row ? [row.reviewedBy, ...(row.jointIds ?? [])] : [row.excusedBy];

  return [row.repId, ...others, ...row.ownerIds, ...peopleOf(row.retailer)];
}

/** Never of the reader's own visits. */
async function readSpotChecks(
  db: Db,
  reader: Actor,
  rows: (VisitRow | AttemptRow)[],
): Promise<View['spotChecks']> {
  const ids = rows
    .filter((row) => row.repId !== reader.id && row.proofType === 'photo')
    .map(({ id }) => id);
  if (ids.length === 0) return undefined;

  const checks = await db.select().from(spotChecks).where(anyOf(spotChecks.visitId, ids));

  return new Map(checks.map(({ visitId, status }) => [visitId, status]));
}

export async function readView(
  db: Db,
  reader: Actor,
  rows: (VisitRow | AttemptRow)[],
): Promise<View> {
  const names = await readNames(db, rows.flatMap(peopleIn));
  const barTo = await readReviewBars(db, reader, rows);

  return {
    reader,
    names,
    mayReview: (row) => barTo(row) === null,
    spotChecks: await readSpotChecks(db, reader, rows),
  };
}

export function photosAndAnswersOf({
  photos,
  formVersion,
  answers,
}: SubmissionRow): Pick<Visit, 'photos' | 'formVersion' | 'answers'> {
  return {
    photos: (photos ?? []).map((sha256) => ({ sha256 })),
    formVersion,
    answers: answers ?? {},
  };
}

function presentSubmission(
  { reader, names, mayReview }: View,
  row: SubmissionRow & { id: string },
  { verifiedAt, codeChannel }: Pick<VisitRow, 'verifiedAt' | 'codeChannel'>,
): Submitted {
  const { latitude, longitude, accuracyMeters, mocked } = row;
  const { circle, polygon } = row.retailer.geofence ?? {};
  const rep = names.of(row.repId);

  return {
    id: row.id,
    retailerId: row.retailerId,
    retailer: presentDetails(row.retailer, names),
    repId: rep.id,
    repEmail: rep.email,
    repName: rep.name,
    capturedAt: row.capturedAt.toISOString(),
    receivedAt: row.receivedAt.toISOString(),
    localDate: row.localDate,
    location: { latitude, longitude, accuracyMeters, fixedAt: row.fixedAt.toISOString(), mocked },
    countedFix: row.countedFix,
    arrival: row.arrival,
    departure: row.departure,
    secondsInStore: row.secondsInStore,
    radiusMeters: polygon ? null : (circle?.radiusMeters ?? row.rules.defaultRadiusMeters),
    noFence: row.noFence,
    distanceMeters: may(reader, 'seeDistances') ? row.distanceMeters : undefined,
    proof: {
      type: row.proofType,
      verifiedAt: verifiedAt?.toISOString() ?? null,
      channel: verifiedAt && row.proofType === 'sms' ? (codeChannel ?? 'sms') : null,
    },
    shopOpen: row.shopOpen,
    orderPlaced: row.orderPlaced,
    ...visitTextsOf(row),
    nextVisitDate: row.nextVisitDate,
    ...photosAndAnswersOf(row),
    ...names.ofOwners(row.ownerIds),
    mayReview: mayReview(row),
  };
}

function presentFlagChange({ why, ...change }: StoredFlagChange): FlagChange {
  return { ...change, ...why, detail: inWords(FLAG_REASONS, why) };
}

export function presentVisit(view: View, stored: VisitRow, followUp?: FollowUpRow | null): Visit {
  const row = asSeenBy(view.reader, stored);
  const spotCheck = view.spotChecks?.get(row.id);
  const reviewer = view.names.ofAny(row.reviewedBy);
  // A reason may name a distance, which a rep never sees.
  const seesReasons = may(view.reader, 'seeFlagReasons');
  const reasons = seesReasons ? row.flags : {};

  return {
    ...presentSubmission(view, row, row),
    flags: Object.keys(row.flags).sort() as FlagName[],
    flagReasons: flagsInWords(reasons),
    flagDetails: reasons as Visit['flagDetails'],
    flagHistory: seesReasons ? (row.flagHistory ?? []).map(presentFlagChange) : [],
    jointWith: (row.jointIds ?? []).map((id) => view.names.of(id)),
    review: {
      status: row.reviewStatus,
      reviewedBy: reviewer?.email,
      reviewedByName: reviewer?.name,
      reviewedAt: row.reviewedAt?.toISOString(),
      note: row.reviewNote ?? undefined,
    },
    trackId: row.trackId,
    spotCheck: spotCheck ? { status: spotCheck } : null,
    followUp: followUp ? { dueAt: followUp.dueAt.toISOString(), status: followUp.status } : null,
  };
}

export function presentAttempt(view: View, row: AttemptRow): Attempt {
  const { excusedAt, excuseNote: note, refusal } = row;
  const excuser = view.names.ofAny(row.excusedBy);

  return {
    ...presentSubmission(view, row, { verifiedAt: null, codeChannel: null }),
    visitId: row.visitId,
    phoneCapturedAt: addMs(row.capturedAt, -row.clockShiftMs).toISOString(),
    refusal: row.refusalCode,
    refusalDetail: storedRefusalInWords(refusal),
    refusalReason: refusal.reason,
    refusalParams: refusal.params,
    excuse: excuser &&
      excusedAt && { by: excuser.email, byName: excuser.name, at: excusedAt.toISOString(), note },
  };
}
