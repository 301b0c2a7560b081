import type { VisitRow } from '../../base/db/schema/visits.ts';
import { Person } from '../../contracts/people.ts';
import { visitTextsOf } from '../../contracts/visit-fields.ts';
import type { VisitCreatedData } from '../../contracts/webhooks.ts';
import type { PushEvent } from '../../messaging/webhooks/publish.ts';
import { photosAndAnswersOf } from './present.ts';

export function visitCreatedEvent(visit: VisitRow, rep: Person): PushEvent {
  const data: VisitCreatedData = {
    submissionId: visit.id,
    submitterEmail: rep.email,
    retailerId: visit.retailerId,
    retailerCode: visit.retailer.code,
    retailerName: visit.retailer.name,
    shopOpen: visit.shopOpen,
    orderPlaced: visit.orderPlaced,
    nextVisitDate: visit.nextVisitDate,
    ...visitTextsOf(visit),
    visitedAt: visit.capturedAt.toISOString(),
    secondsInStore: visit.secondsInStore,
    hadFence: visit.noFence === null,
    proofType: visit.proofType,
    ...photosAndAnswersOf(visit),
  };

  return { type: 'visit.created', data, visitId: visit.id, userId: visit.repId };
}
