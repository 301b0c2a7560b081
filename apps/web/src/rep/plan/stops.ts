import type { FollowUp } from '@fieldproof/shared/contracts/follow-ups';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { DayPlan } from '@fieldproof/shared/contracts/plans';
import type { QueuedSkip } from '../../offline/skip-queue.ts';
import { type DayVisit, isCounted, isOn } from '../today/use-day-visits.ts';

/** A planned call, a follow-up that is due, or both. */
export interface Stop {
  id: string;
  name: string;
  pin?: Point;
  state: 'left' | 'done' | 'skipped';
  isPlanned: boolean;
  followUp?: FollowUp;
  skipReason?: string | null;
  queuedSkip?: QueuedSkip;
}

export interface DayFacts {
  day: DayPlan;
  visits: DayVisit[];
  followUps: FollowUp[];
  skips: QueuedSkip[];
  /** Store ids, as the rep has reordered them. */
  order: string[];
}

export function pinOf(place?: Record<keyof Point, number | null>): Point | undefined {
  const { latitude, longitude } = place ?? {};

  return latitude == null || longitude == null ? undefined : { latitude, longitude };
}

/** The server's plan, with what the phone knows and the server may not yet. */
export function stopsOf({ day, visits, followUps, skips, order }: DayFacts): Stop[] {
  const made = visits.filter((visit) => isOn(day.date, visit) && isCounted(visit));
  const due = new Map(followUps.map((followUp) => [followUp.retailerId, followUp]));

  const planned = day.calls.map((call): Stop => {
    const id = call.retailerId;
    const queuedSkip = skips.find((skip) => skip.date === day.date && skip.retailerId === id);
    const isSkipped = call.state === 'skipped' || queuedSkip !== undefined;

    // What the day's list says of a visit is newer: it may have been rejected since.
    const isDone =
      made.some(({ retailerId }) => retailerId === id) ||
      (call.state === 'done' && !visits.some((visit) => visit.id === call.visitId));

    return {
      id,
      name: call.retailerName,
      pin: pinOf(call),
      state: isDone ? 'done' : isSkipped ? 'skipped' : 'left',
      isPlanned: true,
      followUp: due.get(id),
      skipReason: queuedSkip?.reason ?? call.skipReason,
      queuedSkip,
    };
  });

  const extra = [...due.values()]
    .filter(({ retailerId }) => !planned.some(({ id }) => id === retailerId))
    .map((followUp): Stop => {
      const { retailerId: id, retailerName: name, visitId } = followUp;
      const isDone = made.some((visit) => visit.retailerId === id && visit.id !== visitId);

      return { id, name, state: isDone ? 'done' : 'left', isPlanned: false, followUp };
    });

  const rankOf = ({ id }: Stop): number => (order.includes(id) ? order.indexOf(id) : order.length);

  return [...planned, ...extra].sort((one, other) => rankOf(one) - rankOf(other));
}

/** The first day after `date` on which the plan has the store. */
export function nextPlannedDate(
  days: DayPlan[],
  storeId: string,
  date: string,
): string | undefined {
  return days
    .flatMap((day) =>
      day.calls
        .filter(({ retailerId }) => retailerId === storeId)
        .flatMap(({ nextDate }) => [day.date, nextDate ?? day.date]),
    )
    .sort()
    .find((each) => each > date);
}
