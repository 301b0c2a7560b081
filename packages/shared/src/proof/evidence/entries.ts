import type { VisitRow } from '../../base/db/schema/visits.ts';
import { addMs } from '../../base/kernel/clock.ts';
import type { HowEnrolled } from '../../contracts/enrolment.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { Person } from '../../contracts/people.ts';
import { visitTextsOf } from '../../contracts/visit-fields.ts';
import type { FenceCheck, FencedPlace } from '../../geo/fence.ts';

// `facts` stay for ever. Whatever names a person, places one or was typed by one is `personal`.

/** `location` is always the fix that counted, which is the one that every release's `verify` reads. */
function locationsOf(visit: VisitRow): Entry['personal'] {
  const { latitude, longitude, accuracyMeters, fixedAt, mocked, countedFix } = visit;
  const submitted = { latitude, longitude, accuracyMeters, fixedAt, mocked };

  return countedFix
    ? { location: countedFix, submittedLocation: submitted }
    : { location: submitted };
}

export function visitEntry(visit: VisitRow, rep: Person, enrolment?: HowEnrolled): Entry {
  const { id, code, name, latitude, longitude, geofence } = visit.retailer;
  // An unconfirmed pin is only where somebody stood.
  const place = visit.noFence
    ? { latitude: null, longitude: null, geofence: null }
    : { latitude, longitude, geofence };

  return {
    kind: 'visit',
    repId: visit.repId,
    facts: {
      visitId: visit.id,
      retailer: { id, code, name, ...place },
      settings: visit.rules,
      proof: {
        type: visit.proofType,
        verifiedAt: visit.verifiedAt,
        ...(visit.codeChannel && { channel: visit.codeChannel }),
        ...(enrolment && { enrolment }),
      },
      ...(visit.noFence && { noFence: true }),
      gpsExempt: 'gps_exempt' in visit.flags,
      flags: Object.keys(visit.flags),
      capturedAt: visit.capturedAt,
      localDate: visit.localDate,
      phoneClock: {
        capturedAt: addMs(visit.capturedAt, -visit.clockShiftMs),
        sentAt: visit.sentAt,
      },
      receivedAt: visit.receivedAt,
      shopOpen: visit.shopOpen,
      orderPlaced: visit.orderPlaced,
      nextVisitDate: visit.nextVisitDate,
      secondsInStore: visit.secondsInStore,
      ...(visit.photos && { photos: visit.photos.map((sha256) => ({ sha256 })) }),
      ...(visit.formVersion !== null && { formVersion: visit.formVersion }),
    },
    personal: {
      repId: rep.id,
      repEmail: rep.email,
      ...locationsOf(visit),
      arrival: visit.arrival,
      departure: visit.departure,
      distanceMeters: visit.noFence ? null : visit.distanceMeters,
      ...visitTextsOf(visit),
      ...(visit.answers && { answers: visit.answers }),
    },
  };
}

/** For a visit that had no fence, once its store has one. */
export function lateFenceEntry(
  visit: VisitRow,
  { latitude, longitude, geofence }: FencedPlace,
  { isInside, distanceMeters }: FenceCheck,
): Entry {
  return {
    kind: 'fence',
    repId: visit.repId,
    facts: {
      visitId: visit.id,
      retailer: { id: visit.retailerId, latitude, longitude, geofence },
      settings: { defaultRadiusMeters: visit.rules.defaultRadiusMeters },
      isInside,
    },
    personal: { location: locationsOf(visit).location, distanceMeters },
  };
}
