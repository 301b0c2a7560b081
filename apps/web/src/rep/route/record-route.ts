import type { User } from '@fieldproof/shared/contracts/people';
import { databaseOf, type RouteDay } from '../../offline/database.ts';
import { keepPoint } from '../../offline/route-queue.ts';
import { announceChange, sync } from '../../offline/sync.ts';
import { currentUser, knownSettings } from '../../shell/session.ts';
import { dateOf } from '../../ui/format.ts';
import { locateOnce } from '../location/locator.ts';

const POINT_EVERY_MS = 60_000;

/** Ending the day does not wait longer than this for its last point. */
const LAST_POINT_WAIT_MS = 4000;

/** The server keeps one route a day, by the person's time zone and not the device's. */
export function routeDateOf(user: User): string {
  return dateOf(new Date(), user.timeZone ?? knownSettings.get()?.timeZone);
}

async function recordPoint(userId: string, date: string): Promise<void> {
  const fix = await locateOnce();
  if (!fix) return;

  const { fixedAt, ...place } = fix;

  await keepPoint(userId, date, { ...place, recordedAt: fixedAt });
}

async function saveDay(userId: string, day: Omit<RouteDay, 'isSent'>): Promise<void> {
  await (await databaseOf(userId)).put('routes', { ...day, isSent: false, refusal: undefined });
  announceChange();
  sync();
}

/** Also takes up a day that was ended. */
export async function startDay(userId: string, date: string, begun?: RouteDay): Promise<void> {
  await saveDay(userId, { date, startedAt: new Date().toISOString(), ...begun, endedAt: null });
  recordPoint(userId, date).then(sync, reportError);
}

export async function endDay(userId: string, day: RouteDay): Promise<void> {
  await Promise.race([
    recordPoint(userId, day.date),
    new Promise((resolve) => setTimeout(resolve, LAST_POINT_WAIT_MS)),
  ]);

  await saveDay(userId, { ...day, endedAt: new Date().toISOString() });
}

async function recordIfOnRoute(): Promise<void> {
  const user = currentUser.get();
  if (!user || document.hidden) return;

  const day = await (await databaseOf(user.id)).get('routes', routeDateOf(user));

  if (day && !day.endedAt && !day.refusal) await recordPoint(user.id, day.date);
}

/** Only between a start and an end made on this device, and only while the app is on screen. */
export function recordRouteWhileOpen(): void {
  setInterval(() => void recordIfOnRoute().catch(reportError), POINT_EVERY_MS);
}
