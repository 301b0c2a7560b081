import { type Fix, lengthMeters } from './fix.ts';
import { withoutJumps } from './jumps.ts';
import { findStops, type Stop } from './stops.ts';

/** Where someone went, as far as their fixes can tell. */
export interface Route {
  /** Without jumps, and with each stop drawn at its centre. */
  line: Fix[];
  stops: Stop[];
  start: Fix | null;
  end: Fix | null;
  distanceMeters: number;
  rawDistanceMeters: number;
}

function drawStopsAtCentre(fixes: Fix[], stops: Stop[]): Fix[] {
  const parts: Fix[][] = [];
  let nextIndex = 0;

  for (const stop of stops) {
    const centre = { latitude: stop.latitude, longitude: stop.longitude, accuracyMeters: null };

    parts.push(fixes.slice(nextIndex, stop.firstIndex), [
      { ...centre, atMs: stop.arrivedAtMs },
      { ...centre, atMs: stop.leftAtMs },
    ]);
    nextIndex = stop.lastIndex + 1;
  }

  return [...parts.flat(), ...fixes.slice(nextIndex)];
}

/** Takes fixes in time order. */
export function traceRoute(fixes: Fix[]): Route {
  const trusted = withoutJumps(fixes);
  const stops = findStops(trusted);
  const line = drawStopsAtCentre(trusted, stops);

  return {
    line,
    stops,
    start: trusted[0] ?? null,
    end: trusted.at(-1) ?? null,
    distanceMeters: lengthMeters(line),
    rawDistanceMeters: lengthMeters(fixes),
  };
}
