import { locale } from '@fieldproof/shared/contracts/words';

/** The parts that have a value, on one line. */
export function joined(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ');
}

export function listed(items: string[]): string {
  return new Intl.ListFormat(locale(), { style: 'narrow' }).format(items);
}

export function formatPercent(share: number | null): string {
  return share === null ? '–' : share.toLocaleString(locale(), { style: 'percent' });
}

export function formatPoint(point: { latitude: number; longitude: number }): string {
  return `${point.latitude.toFixed(5)}, ${point.longitude.toFixed(5)}`;
}

/** The options of a select, from a record of values and their words. */
export function optionsOf<Value extends string>(words: Record<Value, string>): [Value, string][] {
  return Object.entries(words) as [Value, string][];
}
