import type { VisitRow } from '../../base/db/schema/visits.ts';
import { addMs } from '../../base/kernel/clock.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { Person } from '../../contracts/people.ts';
import type { ReviewBody } from '../../contracts/reviews.ts';
import { visitTextsOf } from '../../contracts/visit-fields.ts';
import type { Actor } from '../../org/people/actor.ts';

// `facts` stay for ever. Whatever names a person, places one or was typed by one is `personal`.

export function visitEntry(visit: VisitRow, rep: Person): Entry {
  const { id, code, name, latitude, longitude, geofence } = visit.retailer;

  return {
    kind: 'visit',
    repId: visit.repId,
    facts: {
      visitId: visit.id,
      retailer: { id, code, name, latitude, longitude, geofence },
      settings: visit.rules,
      proof: { type: visit.proofType, verifiedAt: visit.verifiedAt },
      gpsExempt: 'gps_exempt' in visit.flags,
      flags: Object.keys(visit.flags),
      capturedAt: visit.capturedAt,
      phoneClock: {
        capturedAt: addMs(visit.capturedAt, -visit.clockShiftMs),
        sentAt: visit.sentAt,
      },
      receivedAt: visit.receivedAt,
      shopOpen: visit.shopOpen,
      orderPlaced: visit.orderPlaced,
      nextVisitDate: visit.nextVisitDate,
    },
    personal: {
      repEmail: rep.email,
      location: {
        latitude: visit.latitude,
        longitude: visit.longitude,
        accuracyMeters: visit.accuracyMeters,
        fixedAt: visit.fixedAt,
        mocked: visit.mocked,
      },
      distanceMeters: visit.distanceMeters,
      ...visitTextsOf(visit),
    },
  };
}

export function reviewEntry(
  visit: Pick<VisitRow, 'id' | 'repId'>,
  reviewer: Actor,
  { decision, note }: ReviewBody,
  reviewedAt: Date,
): Entry {
  return {
    kind: 'review',
    repId: visit.repId,
    actorId: reviewer.id,
    facts: { visitId: visit.id, decision, reviewedAt },
    personal: { reviewedBy: reviewer.email, note: note ?? null },
  };
}
