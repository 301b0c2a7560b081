import { MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { Point } from '../../contracts/geofence.ts';
import { centreOf, type Fix, meanWith, roughMeters, secondsFrom } from './fix.ts';

const STOP_RADIUS_METERS = 50;
const MIN_STOP_MS = 5 * MINUTE_MS;

/** How far the second half of a stop may lie from its first. */
const MAX_DRIFT_METERS = 35;

/** No traffic is so slow that it takes longer than this to cross a stop. */
const MAX_CRAWL_MS = 15 * MINUTE_MS;

/** Indoors a phone's position wanders off. It has not left if it is back this soon. */
const MAX_WANDER_MS = MINUTE_MS;

/** Trying every fix of a dense track as the start of a stop would take quadratic time. */
const RETRY_MS = 10 * SECOND_MS;

/** A tracker that sleeps while still has woken by the time that it is this far away. */
const MAX_WAKE_METERS = 750;

const STROLL_METERS_PER_SECOND = 1;

/** Below this, one silence among others like it is a tracker that reports rarely in slow traffic. */
const SURE_SILENCE_SECONDS = 12 * 60;

export interface Stop extends Point {
  arrivedAtMs: number;
  leftAtMs: number;
  /** The range of fixes that it covers, both included. */
  firstIndex: number;
  lastIndex: number;
}

/** How long the phone stayed around the fix at `firstIndex`, be it only for that one fix. */
function stayFrom(fixes: Fix[], firstIndex: number, first: Fix): Stop {
  let centre: Point = { latitude: first.latitude, longitude: first.longitude };
  let count = 1;
  let lastIndex = firstIndex;
  let leftAtMs = first.atMs;

  for (let index = firstIndex + 1; index < fixes.length; index += 1) {
    const fix = fixes[index];
    const hasWandered = index > lastIndex + 1;
    if (!fix || (hasWandered && fix.atMs - leftAtMs > MAX_WANDER_MS)) break;

    if (roughMeters(centre, fix) <= Math.max(STOP_RADIUS_METERS, fix.accuracyMeters ?? 0)) {
      centre = meanWith(centre, count, fix);
      count += 1;
      lastIndex = index;
      leftAtMs = fix.atMs;
    }
  }

  return { ...centre, arrivedAtMs: first.atMs, leftAtMs, firstIndex, lastIndex };
}

/** A traffic jam also stays within the radius for a while, but it ends somewhere else. */
function isCrawl(fixes: Fix[]): boolean {
  const half = Math.floor(fixes.length / 2);

  return (
    roughMeters(centreOf(fixes.slice(0, half)), centreOf(fixes.slice(half))) > MAX_DRIFT_METERS
  );
}

function isStop(stay: Stop, fixes: Fix[]): boolean {
  const stayedMs = stay.leftAtMs - stay.arrivedAtMs;
  if (stayedMs < MIN_STOP_MS) return false;

  return stayedMs > MAX_CRAWL_MS || !isCrawl(fixes.slice(stay.firstIndex, stay.lastIndex + 1));
}

/**
 * When the phone left, if it slept after the fix at `index`: it was silent for five minutes longer
 * than a stroll to the next fix takes.
 */
function wokeAtMs(fixes: Fix[], index: number): number | undefined {
  const [before, last, next, after] = [-1, 0, 1, 2].map((offset) => fixes[index + offset]);
  if (!last || !next || next.atMs - last.atMs < MIN_STOP_MS) return undefined;

  const meters = roughMeters(last, next);
  const silentSeconds = secondsFrom(last, next);
  const stillMs = (silentSeconds - meters / STROLL_METERS_PER_SECOND) * SECOND_MS;
  if (meters > MAX_WAKE_METERS || stillMs < MIN_STOP_MS) return undefined;

  const isAsSlow = (from?: Fix, to?: Fix): boolean =>
    !!from &&
    !!to &&
    secondsFrom(from, to) > silentSeconds / 2 &&
    roughMeters(from, to) < 2 * meters;
  const isSlowTraffic = isAsSlow(before, last) || isAsSlow(next, after);
  if (isSlowTraffic && silentSeconds < SURE_SILENCE_SECONDS) return undefined;

  const onwardSpeed = after ? roughMeters(next, after) / secondsFrom(next, after) : 0;
  const travelMs = (meters / Math.max(STROLL_METERS_PER_SECOND, onwardSpeed)) * SECOND_MS;

  return next.atMs - Math.max(1, Math.round(travelMs));
}

/** Where the phone stayed within 50 m, or slept, for five minutes or more. Takes fixes in time order. */
export function findStops(fixes: Fix[]): Stop[] {
  const stops: Stop[] = [];
  let nextTryMs = Number.NEGATIVE_INFINITY;

  for (const [index, fix] of fixes.entries()) {
    if (index <= (stops.at(-1)?.lastIndex ?? -1)) continue;
    if (fix.atMs < nextTryMs && wokeAtMs(fixes, index) === undefined) continue;

    const stay = stayFrom(fixes, index, fix);
    const leftAtMs = wokeAtMs(fixes, stay.lastIndex);

    if (leftAtMs !== undefined) stops.push({ ...stay, leftAtMs });
    else if (isStop(stay, fixes)) stops.push(stay);

    nextTryMs = fix.atMs + RETRY_MS;
  }

  return stops;
}
