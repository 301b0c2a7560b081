import type { Settings } from './settings.ts';

type WorkingHours = Settings['workingHours'];

/** A route that is begun this late is a night shift, whatever the working hours. */
const EVENING = '18:00';

export const LONGEST_NIGHT_SHIFT_HOURS = 10;

export function isOvernight({ start, end }: WorkingHours): boolean {
  return end < start;
}

/**
 * The `HH:MM` up to which a route that is on at midnight carries on, or null for a day route.
 * `begunTime` is when its user began it, and null if a tracker app did.
 */
export function carriesOnUntil(begunTime: string | null, hours: WorkingHours): string | null {
  const ends = isOvernight(hours) && hours.end > '00:00' ? [hours.end] : [];

  if (begunTime && begunTime >= EVENING) {
    const hour = (Number(begunTime.slice(0, 2)) + LONGEST_NIGHT_SHIFT_HOURS) % 24;

    ends.push(String(hour).padStart(2, '0') + begunTime.slice(2));
  }

  return ends.sort().at(-1) ?? null;
}
