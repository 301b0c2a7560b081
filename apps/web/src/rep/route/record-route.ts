import type { User } from '@fieldproof/shared/contracts/people';
import { carriesOnUntil } from '@fieldproof/shared/contracts/shifts';
import { type Database, databaseOf, type RouteDay } from '../../offline/database.ts';
import { keepPoint } from '../../offline/route-queue.ts';
import { announceChange, sync } from '../../offline/sync.ts';
import { currentUser, knownSettings } from '../../shell/session.ts';
import { addDays, dateOf } from '../../ui/format.ts';
import { locateOnce } from '../location/locator.ts';

const POINT_EVERY_MS = 60_000;

/** Ending the day does not wait longer than this for its last point. */
const LAST_POINT_WAIT_MS = 4000;

/** The server keeps one route a day, by the person's time zone and not the device's. */
function timeZoneOf(user: User): string | undefined {
  return user.timeZone ?? knownSettings.get()?.timeZone;
}

export function routeDateOf(user: User): string {
  return dateOf(new Date(), timeZoneOf(user));
}

/** Whether yesterday's route is a night shift that is still on. */
function carriesOn(day: RouteDay, user: User): boolean {
  const hours = knownSettings.get()?.workingHours;
  if (day.endedAt || day.refusal || !hours) return false;

  const timeOf = (instant: string | number): string =>
    new Date(instant).toLocaleTimeString('en-GB', {
      timeStyle: 'short',
      timeZone: timeZoneOf(user),
    });

  // A route from midnight is the rest of the night before, and was begun anew when it was resumed.
  const startTime = timeOf(day.startedAt);
  const begunTime = startTime === '00:00' && day.resumedAt ? timeOf(day.resumedAt) : startTime;
  const until = carriesOnUntil(begunTime, hours);

  return until !== null && timeOf(Date.now()) < until;
}

/** This phone's route of today, or else last night's. The server splits that one at midnight. */
export async function readOwnDay(database: Database, user: User): Promise<RouteDay | undefined> {
  const date = routeDateOf(user);
  const today = await database.get('routes', date);
  if (today) return today;

  const yesterday = await database.get('routes', addDays(date, -1));

  return yesterday && carriesOn(yesterday, user) ? yesterday : undefined;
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
  const now = new Date().toISOString();

  await saveDay(userId, { date, startedAt: now, ...begun, resumedAt: begun && now, endedAt: null });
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

  const day = await readOwnDay(await databaseOf(user.id), user);

  if (day && !day.endedAt && !day.refusal) await recordPoint(user.id, day.date);
}

/** Only between a start and an end made on this device, and only while the app is on screen. */
export function recordRouteWhileOpen(): void {
  setInterval(() => void recordIfOnRoute().catch(reportError), POINT_EVERY_MS);
}
