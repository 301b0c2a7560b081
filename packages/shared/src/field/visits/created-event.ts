import type { VisitRow } from '../../base/db/schema/visits.ts';
import type { VisitCreatedData } from '../../contracts/webhooks.ts';
import type { PushEvent } from '../../messaging/webhooks/publish.ts';

export function visitCreatedEvent(visit: VisitRow): PushEvent {
  const data: VisitCreatedData = {
    submissionId: visit.id,
    submitterEmail: visit.repEmail,
    retailerId: visit.retailerId,
    retailerCode: visit.retailer.code,
    retailerName: visit.retailer.name,
    shopOpen: visit.shopOpen,
    orderPlaced: visit.orderPlaced,
    nextVisitDate: visit.nextVisitDate,
    productsRequired: visit.productsRequired,
    visitedAt: visit.capturedAt.toISOString(),
  };

  return { type: 'visit.created', data, visitId: visit.id, userId: visit.repId };
}
