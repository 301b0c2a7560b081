import { HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { DayPlan, PlanDays } from '@fieldproof/shared/contracts/plans';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { api } from '../api/client.ts';
import { dateOf } from '../ui/format.ts';
import { type Database, databaseOf } from './database.ts';

/** Held from a request to the keeping of its answer, so that an older one never lands last. */
export const PLAN_LOCK = 'plan';

const WEEK_FRESH_MS = 6 * HOUR_MS;
const TODAY_FRESH_MS = 15 * MINUTE_MS;

interface PlanCopy {
  days: DayPlan[];
  askedAtMs: number;
}

/** Planned stores that the territory lacks, as a stand-in's. Null is one that cannot be had. */
interface BorrowedStores {
  date: string;
  byId: Record<string, Retailer | null>;
}

/** Not stored, so that opening the app always asks about a day that can still change. */
let todayAskedAtMs = 0;

async function readCopy(database: Database): Promise<PlanCopy | undefined> {
  return (await database.get('kept', 'plan')) as PlanCopy | undefined;
}

async function readBorrowed(database: Database): Promise<BorrowedStores | undefined> {
  return (await database.get('kept', 'plan-stores')) as BorrowedStores | undefined;
}

export async function readPlanDays(database: Database): Promise<DayPlan[]> {
  return (await readCopy(database))?.days ?? [];
}

export async function readStore(database: Database, id: string): Promise<Retailer | undefined> {
  return (
    (await database.get('stores', id)) ?? (await readBorrowed(database))?.byId[id] ?? undefined
  );
}

export async function keepPlanDay(database: Database, day: DayPlan): Promise<void> {
  const copy = await readCopy(database);
  if (!copy) return;

  const days = copy.days.map((old) => (old.date === day.date ? day : old));

  await database.put('kept', { ...copy, days }, 'plan');
}

function storeIdsOf(days: DayPlan[]): string[] {
  return days.flatMap(({ calls }) => calls.map(({ retailerId }) => retailerId));
}

/** Reps pay for data: the week is fetched a few times a day, or when today shows an edit. */
async function copyDays(
  database: Database,
  repId: string,
  from: string,
  isForced: boolean,
): Promise<void> {
  const copy = await readCopy(database);
  const askedAtMs = Date.now();
  const fetchDays = async (days: number): Promise<DayPlan[]> =>
    (await api.get<PlanDays>('/v1/plans/days', { repId, from, days })).data;

  const [today] = copy?.days ?? [];
  const isFresh = copy && Math.abs(askedAtMs - copy.askedAtMs) < WEEK_FRESH_MS;

  if (!isForced && isFresh && today?.date === from) {
    if (today.isFixed || askedAtMs - todayAskedAtMs < TODAY_FRESH_MS) return;

    const [fresh = today] = await fetchDays(1);

    if (storeIdsOf([fresh]).join() === storeIdsOf([today]).join()) {
      todayAskedAtMs = askedAtMs;
      return keepPlanDay(database, fresh);
    }
  }

  await database.put('kept', { days: await fetchDays(7), askedAtMs }, 'plan');
  todayAskedAtMs = askedAtMs;
}

/** Each is fetched once, and again on the day of its call. */
export async function copyPlannedStores(userId: string): Promise<void> {
  const database = await databaseOf(userId);
  const days = await readPlanDays(database);
  const own = new Set(await database.getAllKeys('stores'));
  const wanted = new Set(storeIdsOf(days).filter((id) => !own.has(id)));
  if (wanted.size === 0) return;

  const old = await readBorrowed(database);
  const date = dateOf(new Date());
  const stale = old?.date === date ? [] : storeIdsOf(days.slice(0, 1));
  const byId = Object.fromEntries(Object.entries(old?.byId ?? {}).filter(([id]) => wanted.has(id)));

  for (const id of wanted) {
    if (id in byId && !stale.includes(id)) continue;

    byId[id] = (await api.find<Retailer>(`/v1/retailers/${id}`)) ?? null;

    // One at a time, so that a signal that drops loses none.
    await database.put('kept', { date, byId }, 'plan-stores');
  }
}

export async function copyPlan(userId: string, { isForced = false } = {}): Promise<void> {
  const database = await databaseOf(userId);

  await navigator.locks.request(PLAN_LOCK, () =>
    copyDays(database, userId, dateOf(new Date()), isForced),
  );
}
