import type { Track, TrackStop, TrackVisit } from '@fieldproof/shared/contracts/tracks';

/** Points come a minute or more apart, so a stop's ends are no sharper than this. */
const LEEWAY_MS = 3 * 60_000;

/** A numbered place on a day's route: a stop with the visits made there, or a visit alone. */
export interface Halt {
  number: number;
  latitude: number;
  longitude: number;
  arrivedAt: string;
  stop?: TrackStop;
  visits: TrackVisit[];
}

function msOutside(stop: TrackStop, visit: TrackVisit): number {
  const at = Date.parse(visit.capturedAt);

  return Math.max(0, Date.parse(stop.arrivedAt) - at, at - Date.parse(stop.leftAt));
}

/** A visit that is off the route claims another place than the stop, whatever its time. */
function stopOf(visit: TrackVisit, stops: TrackStop[]): TrackStop | undefined {
  if (visit.flags.includes('off_route')) return undefined;

  return stops
    .filter((stop) => msOutside(stop, visit) <= LEEWAY_MS)
    .sort((one, other) => msOutside(one, visit) - msOutside(other, visit))[0];
}

export function itineraryOf({ stops, visits }: Pick<Track, 'stops' | 'visits'>): Halt[] {
  const placed = visits.map((visit) => ({ visit, stop: stopOf(visit, stops) }));

  const atStops = stops.map((stop) => ({
    ...stop,
    stop,
    visits: placed.filter((entry) => entry.stop === stop).map((entry) => entry.visit),
  }));

  const alone = placed
    .filter((entry) => !entry.stop)
    .map(({ visit }) => ({ ...visit, arrivedAt: visit.capturedAt, visits: [visit] }));

  return [...atStops, ...alone]
    .sort((one, other) => Date.parse(one.arrivedAt) - Date.parse(other.arrivedAt))
    .map((halt, index) => ({ ...halt, number: index + 1 }));
}
