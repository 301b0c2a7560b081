import { and, eq, gt, ne } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, instantAt, isWithinHours, localTimeOf } from '../../base/kernel/calendar.ts';
import { HOUR_MS } from '../../base/kernel/clock.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Settings } from '../../contracts/settings.ts';
import { isOvernight, LONGEST_NIGHT_SHIFT_HOURS } from '../../contracts/shifts.ts';
import type { Actor } from '../../org/people/actor.ts';
import { resume } from './end.ts';
import type { Fix } from './fix.ts';
import { carryOver, nightEndOf, SHIFT, type Shift } from './night.ts';
import { type Start, startTracks } from './start.ts';

// A tracker app reports around the clock. These rules say which of that is work.

/** What has just come in for one user and local day, in time order. */
export interface Day {
  actor: Actor;
  timeZone: string;
  date: string;
  fixes: Fix[];
}

export interface TrackedDay extends Day {
  track?: Shift;
  dayBefore?: Shift;
}

async function withTracks(db: Db, days: Day[]): Promise<TrackedDay[]> {
  const dates = unique(days.map((day) => day.date));
  const datesBefore = new Map(dates.map((date) => [date, addDays(date, -1)]));
  const userIds = days.map((day) => day.actor.id);

  const found = await db
    .select(SHIFT)
    .from(tracks)
    .where(
      and(anyOf(tracks.userId, userIds), anyOf(tracks.date, [...dates, ...datesBefore.values()])),
    );
  const byDay = indexBy(found, (track) => track.userId + track.date);

  return days.map((day) => ({
    ...day,
    track: byDay.get(day.actor.id + day.date),
    dayBefore: byDay.get(`${day.actor.id}${datesBefore.get(day.date)}`),
  }));
}

/** The shift that a fix lies in: one from the `night` before, one of its own `day`, or none. */
function shiftOf(
  { timeZone, dayBefore }: TrackedDay,
  fix: Fix,
  settings: Settings,
): 'night' | 'day' | null {
  const { workingHours } = settings;
  const nightEnd = dayBefore && nightEndOf(dayBefore, settings);
  if (nightEnd && fix.atMs <= nightEnd.getTime()) return 'night';

  const time = localTimeOf(new Date(fix.atMs), timeZone);
  if (!isWithinHours(time, workingHours)) return null;
  if (time >= workingHours.start) return 'day';

  // Midnight does not restart a shift that its user ended in the evening.
  const endedAt = dayBefore?.endedAt;

  return endedAt && localTimeOf(endedAt, timeZone) >= workingHours.start ? null : 'night';
}

/** A day route records until midnight. A night's would then record its user asleep at home. */
export function isAtWork(day: TrackedDay, fix: Fix, settings: Settings): boolean {
  if (!day.track) return false;

  const { startedBy, startedAt, resumedAt } = day.track;
  if (startedBy === 'user') return true;
  if (fix.atMs < startedAt.getTime()) return false;
  if (startedBy === 'tracker' && !isOvernight(settings.workingHours)) return true;

  const resumedHours = resumedAt ? (fix.atMs - resumedAt.getTime()) / HOUR_MS : -1;

  return (
    (resumedHours >= 0 && resumedHours <= LONGEST_NIGHT_SHIFT_HOURS) ||
    shiftOf(day, fix, settings) !== null
  );
}

/** At the first fix of a shift that the day's track does not yet reach back to. */
function startOf(day: TrackedDay, settings: Settings): Start | undefined {
  const { actor, timeZone, fixes, track } = day;

  for (const fix of fixes) {
    if (track && fix.atMs >= track.startedAt.getTime()) break;

    const shift = shiftOf(day, fix, settings);
    if (!shift || (shift === 'day' && track?.startedBy === 'user')) continue;

    const startedBy = shift === 'night' ? 'night' : 'tracker';

    return { userId: actor.id, startedAt: new Date(fix.atMs), startedBy, timeZone };
  }

  return undefined;
}

/** Points come out of order, so the first to arrive may not be the first of the day. */
async function moveStartBack(
  unit: UnitOfWork,
  day: TrackedDay,
  settings: Settings,
  now: Date,
): Promise<void> {
  const { track, dayBefore } = day;
  const start = startOf(day, settings);
  if (!track || !start) return;

  const { startedAt, startedBy } = start;

  if (startedBy === 'night' && dayBefore && nightEndOf(dayBefore, settings)) {
    await carryOver(unit, dayBefore, now);
    return;
  }

  await unit.db
    .update(tracks)
    .set({ startedAt, startedBy })
    .where(
      and(eq(tracks.id, track.id), ne(tracks.startedBy, 'user'), gt(tracks.startedAt, startedAt)),
    );
}

/** When a new shift began on a track whose user ended the one from the night before. */
function nextShiftAt(
  { track, date, timeZone, fixes }: TrackedDay,
  { workingHours }: Settings,
): Date | undefined {
  if (!track?.endedAt || (track.startedBy !== 'night' && !isOvernight(workingHours)))
    return undefined;

  const opensAt = instantAt(date, workingHours.start, timeZone);
  const isDue = track.endedAt < opensAt && fixes.some(({ atMs }) => atMs >= opensAt.getTime());

  return isDue ? opensAt : undefined;
}

/** Starts, extends and reopens the tracks that these fixes call for. Most sets need only the look. */
export async function openTracks(
  deps: Deps,
  given: Day[],
  settings: Settings,
): Promise<TrackedDay[]> {
  const days = await withTracks(deps.db, given);
  const due = days.filter((day) => startOf(day, settings) ?? nextShiftAt(day, settings));
  if (due.length === 0) return days;

  const now = deps.clock.now();
  const starts = due.flatMap((day) => (day.track ? [] : (startOf(day, settings) ?? [])));
  if (starts.length > 0) await inTransaction(deps, (unit) => startTracks(unit, starts, now));

  for (const day of await withTracks(deps.db, due)) {
    const trackId = day.track?.id;
    const resumedAt = nextShiftAt(day, settings);
    if (!trackId || !(resumedAt ?? startOf(day, settings))) continue;

    await inTransaction(deps, async (unit) => {
      await moveStartBack(unit, day, settings, now);

      const [track] = await unit.db
        .select()
        .from(tracks)
        .where(eq(tracks.id, trackId))
        .for('update');
      if (track && resumedAt) await resume(unit, track, resumedAt, now);
    });
  }

  return withTracks(deps.db, given);
}
