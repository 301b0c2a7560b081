import type { FollowUp } from '@fieldproof/shared/contracts/follow-ups';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { DayPlan } from '@fieldproof/shared/contracts/plans';
import { databaseOf } from '../../offline/database.ts';
import { readPlanDays, readStore } from '../../offline/plan-copy.ts';
import { readSkips } from '../../offline/skip-queue.ts';
import { announceChange } from '../../offline/sync.ts';
import { readKept, useStored } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import type { DayVisit } from '../today/use-day-visits.ts';
import { pinOf, type Stop, stopsOf } from './stops.ts';

const ORDER_KEY = 'plan-order';

interface OwnOrder {
  date: string;
  ids: string[];
}

export function usePlanDays(): DayPlan[] {
  return useStored('plan', readPlanDays).data ?? [];
}

/** No ids give the planned order back. */
export async function keepOrder(userId: string, order: OwnOrder): Promise<void> {
  await (await databaseOf(userId)).put('kept', order, ORDER_KEY);
  announceChange();
}

/** Nothing on a day with no planned call. */
export function useStops(
  date: string,
  visits: DayVisit[],
  latestFollowUps: FollowUp[] | undefined,
): { stops: Stop[]; isReordered: boolean } | undefined {
  const { id: userId } = useUser();

  const { data: kept } = useStored(date, async (database) => {
    // The skips first: one that is sent meanwhile is then in the plan.
    const skips = await readSkips(userId);
    const day = (await readPlanDays(database)).find((each) => each.date === date);
    const own = (await database.get('kept', ORDER_KEY)) as OwnOrder | undefined;

    // With no signal, the list from an earlier day still holds today's.
    const followUps = (await readKept<Page<FollowUp>>(database, '/v1/follow-ups'))?.data.data ?? [];

    return { skips, day, followUps, order: own?.date === date ? own.ids : [] };
  });

  const followUps = (latestFollowUps ?? kept?.followUps ?? []).filter(
    ({ nextVisitDate, status }) => nextVisitDate === date && status !== 'cancelled',
  );
  const ids = followUps.map(({ retailerId }) => retailerId);
  const stores = useStored(ids.join(), (database) =>
    Promise.all(ids.map((id) => readStore(database, id))),
  ).data;

  if (!kept?.day?.calls.length) return undefined;

  const stops = stopsOf({ ...kept, day: kept.day, visits, followUps }).map((stop) => ({
    ...stop,
    pin: stop.pin ?? pinOf(stores?.find((store) => store?.id === stop.id)),
  }));

  return { stops, isReordered: kept.order.length > 0 };
}
