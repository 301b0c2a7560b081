import { DAY_MS } from '@fieldproof/shared/kernel/clock';

/** In the device's time zone, unless one is given. */
export function formatTime(instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleTimeString(undefined, { timeStyle: 'short', timeZone });
}

export function formatDateTime(instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleString(undefined, {
    day: 'numeric',
    month: 'short',
    hour: 'numeric',
    minute: '2-digit',
    timeZone,
  });
}

/** `date` is `YYYY-MM-DD`, and reads the same in every time zone. */
export function formatDate(date: string, length: 'short' | 'long' = 'short'): string {
  return new Date(date).toLocaleDateString(undefined, {
    weekday: length,
    day: 'numeric',
    month: length,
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

export function formatMeters(meters: number): string {
  if (meters < 1000) return `${Math.round(meters)} m`;

  return `${(meters / 1000).toLocaleString(undefined, { maximumFractionDigits: 1 })} km`;
}

/** "1 visit", "2 visits". */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString()} ${amount === 1 ? one : many}`;
}
