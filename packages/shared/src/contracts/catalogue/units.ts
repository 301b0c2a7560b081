import { t } from '../words.ts';

export function distanceInWords(meters: number): string {
  return t('{value} km', { value: (meters / 1000).toFixed(meters < 10_000 ? 1 : 0) });
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** In the largest unit of which there are at least two. */
export function durationInWords(seconds: number): string {
  const [unit, unitSeconds] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ['second', 1];
  const count = Math.round(seconds / unitSeconds);

  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** "10 minutes earlier", for -600. */
export function whenInWords(secondsLater: number): string {
  return `${durationInWords(Math.abs(secondsLater))} ${secondsLater > 0 ? 'later' : 'earlier'}`;
}
