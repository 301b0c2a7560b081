import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { locale } from '@fieldproof/shared/contracts/words';

/** In the device's time zone, unless one is given. */
export function formatTime(instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleTimeString(locale(), { timeStyle: 'short', timeZone });
}

/** A year is worth its room only when it is not this one. */
function yearOf(date: Date): 'numeric' | undefined {
  return date.getUTCFullYear() === new Date().getUTCFullYear() ? undefined : 'numeric';
}

export function formatDateTime(instant: string, timeZone?: string): string {
  const date = new Date(instant);
  const day = date.toLocaleDateString(locale(), {
    day: 'numeric',
    month: 'short',
    year: yearOf(date),
    timeZone,
  });

  return `${day}, ${formatTime(instant, timeZone)}`;
}

/** `date` is `YYYY-MM-DD`, and reads the same in every time zone. */
export function formatDate(date: string, length: 'short' | 'long' = 'short'): string {
  return new Date(date).toLocaleDateString(locale(), {
    weekday: length,
    day: 'numeric',
    month: length,
    year: yearOf(new Date(date)),
    timeZone: 'UTC',
  });
}

/** The `YYYY-MM-DD` of an instant. */
export function dateOf(instant: Date, timeZone?: string): string {
  const parts = new Intl.DateTimeFormat('en', {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    timeZone,
  }).formatToParts(instant);

  return ['year', 'month', 'day']
    .map((type) => parts.find((part) => part.type === type)?.value)
    .join('-');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** A line never breaks between the number and its unit. */
function formatUnit(amount: number, unit: string): string {
  return amount
    .toLocaleString(locale(), { style: 'unit', unit, maximumFractionDigits: 1 })
    .replace(' ', '\u00a0');
}

export function formatMeters(meters: number): string {
  const rounded = Math.round(meters);

  return rounded < 1000 ? formatUnit(rounded, 'meter') : formatUnit(meters / 1000, 'kilometer');
}

export function formatMinutes(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  const rest = formatUnit(minutes % 60, 'minute');

  return minutes < 60 ? rest : `${formatUnit(Math.floor(minutes / 60), 'hour')} ${rest}`;
}

/** "Asha, Ben", with the language's own commas. */
export function formatList(items: string[]): string {
  return new Intl.ListFormat(locale(), { type: 'unit', style: 'short' }).format(items);
}
