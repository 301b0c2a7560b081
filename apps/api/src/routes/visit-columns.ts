import { localTimeOf } from '@fieldproof/shared/base/kernel/calendar';
import type { CsvCell } from '@fieldproof/shared/base/kernel/csv';
import { answerTo } from '@fieldproof/shared/contracts/answers';
import { type Answer, Question } from '@fieldproof/shared/contracts/forms';
import { forEachVisitText } from '@fieldproof/shared/contracts/visit-fields';
import type { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { Actor } from '@fieldproof/shared/org/people/actor';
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
    ...(may(reader, 'seeDistances') && { distanceMeters: (row) => row.distanceMeters }),
    proofType: (row) => row.proof.type,
    shopOpen: (row) => row.shopOpen,
    orderPlaced: (row) => row.orderPlaced,
    productsRequired: (row) => row.productsRequired,
    nextVisitDate: (row) => row.nextVisitDate,
    owners: (row) => row.owners.join(' '),
  };
}

/** These come last, so that every column before them keeps its place. So does one that is named twice. */
const ADDED_COLUMNS: CsvColumns<Visit | Attempt> = {
  repName: (row) => row.repName,
  localTime: (row) => localTimeOf(new Date(row.capturedAt), row.retailer.timeZone),
  ...forEachVisitText((name) => (row: Visit | Attempt) => row[name]),
  secondsInStore: (row) => row.secondsInStore,
  noFence: (row) => row.noFence,
  photos: (row) => row.photos.map(({ sha256 }) => sha256).join(' '),
  formVersion: (row) => row.formVersion,
};

/** A column for each key that any version of the form has had, the oldest first. */
function answerColumns(questions: Question[]): CsvColumns<Visit> {
  const cellOf = (answer: Answer | undefined): CsvCell =>
    Array.isArray(answer) ? answer.join(' | ') : answer;

  return Object.fromEntries(
    questions.map(({ key }) => [
      `answers.${key}`,
      (visit: Visit) => cellOf(answerTo(visit.answers, key)),
    ]),
  );
}

export function visitColumns(reader: Actor, questions: Question[]): CsvColumns<Visit> {
  return {
    ...sharedColumns(reader),
    flags: (visit) => visit.flags.join(' '),
    review: (visit) => visit.review.status,
    followUp: (visit) => visit.followUp?.status,
    ...ADDED_COLUMNS,
    spotCheck: (visit) => visit.spotCheck?.status,
    ...answerColumns(questions),
  };
}

export function attemptColumns(reader: Actor): CsvColumns<Attempt> {
  return {
    ...sharedColumns(reader),
    visitId: (attempt) => attempt.visitId,
    refusal: (attempt) => attempt.refusal,
    excusedBy: (attempt) => attempt.excuse?.by,
    excuseNote: (attempt) => attempt.excuse?.note,
    ...ADDED_COLUMNS,
  };
}
