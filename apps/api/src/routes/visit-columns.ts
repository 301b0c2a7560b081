import type { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { type Actor, readsEverything } from '@fieldproof/shared/org/people/actor';
import type { CsvColumns } from '../http/downloads.ts';

function sharedColumns(reader: Actor): CsvColumns<Visit | Attempt> {
  return {
    id: (row) => row.id,
    localDate: (row) => row.localDate,
    capturedAt: (row) => row.capturedAt,
    receivedAt: (row) => row.receivedAt,
    repEmail: (row) => row.repEmail,
    retailerId: (row) => row.retailerId,
    retailerCode: (row) => row.retailer.code,
    retailerName: (row) => row.retailer.name,
    zone: (row) => row.retailer.zone,
    region: (row) => row.retailer.region,
    territory: (row) => row.retailer.territory,
    latitude: (row) => row.location.latitude,
    longitude: (row) => row.location.longitude,
    accuracyMeters: (row) => row.location.accuracyMeters,
    ...(readsEverything(reader) && { distanceMeters: (row) => row.distanceMeters }),
    proofType: (row) => row.proof.type,
    shopOpen: (row) => row.shopOpen,
    orderPlaced: (row) => row.orderPlaced,
    productsRequired: (row) => row.productsRequired,
    nextVisitDate: (row) => row.nextVisitDate,
    owners: (row) => row.owners.join(' '),
  };
}

export function visitColumns(reader: Actor): CsvColumns<Visit> {
  return {
    ...sharedColumns(reader),
    flags: (visit) => visit.flags.join(' '),
    review: (visit) => visit.review.status,
    followUp: (visit) => visit.followUp?.status,
  };
}

export function attemptColumns(reader: Actor): CsvColumns<Attempt> {
  return {
    ...sharedColumns(reader),
    visitId: (attempt) => attempt.visitId,
    refusal: (attempt) => attempt.refusal,
    excusedBy: (attempt) => attempt.excuse?.by,
    excuseNote: (attempt) => attempt.excuse?.note,
  };
}
