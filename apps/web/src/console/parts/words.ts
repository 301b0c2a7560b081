import { locale } from '@fieldproof/shared/contracts/words';

/** `fix_stale` and `overdueReminder` become "Fix stale" and "Overdue reminder". */
export function inWords(name: string): string {
  const words = name.replaceAll(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();

  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The parts that have a value, on one line. */
export function joined(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ');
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

/** Each key of a record, with itself in words. */
export function namesInWords(record: object): Record<string, string> {
  return Object.fromEntries(Object.keys(record).map((name) => [name, inWords(name)]));
}
