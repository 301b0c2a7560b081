import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from './clock.ts';
import { remembering } from './remember.ts';

const MAX_ZONES = 1000;

/** Making a formatter is slow, and using one is ten times as fast as Temporal. */
const dateFormatIn = remembering(
  (timeZone) =>
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    }),
  MAX_ZONES,
);
const timeFormatIn = remembering(
  (timeZone) =>
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    }),
  MAX_ZONES,
);

export function isTimeZone(name: string): boolean {
  // Intl also takes bare offsets, which know nothing of summer time.
  if (!/^[a-z]/i.test(name)) return false;

  try {
    dateFormatIn(name);
    // Intl alone takes IST for India and BST for Bangladesh. Temporal refuses such names.
    Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(name);

    return true;
  } catch {
    return false;
  }
}

/** The `YYYY-MM-DD` that a wall calendar in `timeZone` shows at `instant`. */
export function localDateOf(instant: Date, timeZone: string): string {
  const [month, day, year] = dateFormatIn(timeZone).format(instant).split('/');

  return `${year?.padStart(4, '0')}-${month}-${day}`;
}

/** The `HH:MM` that a wall clock in `timeZone` shows at `instant`. */
export function localTimeOf(instant: Date, timeZone: string): string {
  return timeFormatIn(timeZone).format(instant);
}

/** When a wall clock in `timeZone` shows `time` on `date`. A skipped hour moves it forward. */
export function instantAt(date: string, time: string, timeZone: string): Date {
  const zoned = Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(timeZone);

  return new Date(zoned.epochMilliseconds);
}

export function addDays(date: string, days: number): string {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

/** Both ends included. */
export function datesBetween(from: string, to: string): string[] {
  const [fromMs, toMs] = [Date.parse(from), Date.parse(to)];

  return Array.from({ length: (toMs - fromMs) / DAY_MS + 1 }, (_, days) =>
    new Date(fromMs + days * DAY_MS).toISOString().slice(0, 10),
  );
}

/** Whether `time` lies from `start` up to `end`. Hours that end before they start run overnight. */
export function isWithinHours(
  time: string,
  { start, end }: { start: string; end: string },
): boolean {
  return start < end ? time >= start && time < end : time >= start || time < end;
}

/** The first moment after `instant` at which a wall clock in `timeZone` shows `time`. */
export function nextInstantAt(instant: Date, time: string, timeZone: string): Date {
  const date = localDateOf(instant, timeZone);
  const today = instantAt(date, time, timeZone);

  return today > instant ? today : instantAt(addDays(date, 1), time, timeZone);
}
