import type { VisitRow } from '../../base/db/schema/visits.ts';
import { addMs } from '../../base/kernel/clock.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { Person } from '../../contracts/people.ts';
import { visitTextsOf } from '../../contracts/visit-fields.ts';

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
