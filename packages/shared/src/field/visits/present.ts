import type { FollowUpRow } from '../../base/db/schema/follow-ups.ts';
import type { AttemptRow, SubmissionRow, VisitRow } from '../../base/db/schema/visits.ts';
import type { FlagName } from '../../contracts/reviews.ts';
import type { Attempt, Visit } from '../../contracts/visits.ts';
import { type Actor, readsEverything } from '../../org/people/actor.ts';

type Submitted = Pick<Visit, keyof Visit & keyof Attempt>;

function presentSubmission(
  reader: Actor,
  row: SubmissionRow & { id: string },
  verifiedAt: Date | null,
): Submitted {
  const { latitude, longitude, accuracyMeters, mocked } = row;
  const { circle, polygon } = row.retailer.geofence ?? {};

  return {
    id: row.id,
    retailerId: row.retailerId,
    retailer: row.retailer,
    repEmail: row.repEmail,
    capturedAt: row.capturedAt.toISOString(),
    receivedAt: row.receivedAt.toISOString(),
    localDate: row.localDate,
    location: { latitude, longitude, accuracyMeters, fixedAt: row.fixedAt.toISOString(), mocked },
    radiusMeters: polygon ? null : (circle?.radiusMeters ?? row.rules.defaultRadiusMeters),
    distanceMeters: readsEverything(reader) ? row.distanceMeters : undefined,
    proof: { type: row.proofType, verifiedAt: verifiedAt?.toISOString() ?? null },
    shopOpen: row.shopOpen,
    orderPlaced: row.orderPlaced,
    productsRequired: row.productsRequired,
    nextVisitDate: row.nextVisitDate,
    owners: row.owners,
  };
}

export function presentVisit(reader: Actor, row: VisitRow, followUp?: FollowUpRow | null): Visit {
  return {
    ...presentSubmission(reader, row, row.verifiedAt),
    flags: Object.keys(row.flags).sort() as FlagName[],
    // A reason may name a distance, which a rep never sees.
    flagReasons: reader.role === 'rep' ? {} : row.flags,
    review: {
      status: row.reviewStatus,
      reviewedBy: row.reviewedBy ?? undefined,
      reviewedAt: row.reviewedAt?.toISOString(),
      note: row.reviewNote ?? undefined,
    },
    trackId: row.trackId,
    followUp: followUp ? { dueAt: followUp.dueAt.toISOString(), status: followUp.status } : null,
  };
}

export function presentAttempt(reader: Actor, row: AttemptRow): Attempt {
  const { excusedBy: by, excusedAt, excuseNote: note } = row;

  return {
    ...presentSubmission(reader, row, null),
    visitId: row.visitId,
    refusal: row.refusalCode,
    refusalDetail: row.refusalDetail,
    excuse: by && excusedAt ? { by, at: excusedAt.toISOString(), note } : null,
  };
}
