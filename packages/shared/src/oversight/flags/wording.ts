import { type Fix, secondsBetween } from '../../field/tracks/fix.ts';

/** Managers read these reasons, so none may say how far a fix was from a store's pin. */
export function distanceInWords(meters: number): string {
  return `${(meters / 1000).toFixed(meters < 10_000 ? 1 : 0)} km`;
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

/** When `event` was, as seen from `visit`: "10 minutes earlier". */
export function whenInWords(event: Pick<Fix, 'atMs'>, visit: Pick<Fix, 'atMs'>): string {
  const direction = event.atMs > visit.atMs ? 'later' : 'earlier';

  return `${durationInWords(secondsBetween(event, visit))} ${direction}`;
}
