import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import type { Person } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';

export const DEPOT = { latitude: 12.9116, longitude: 77.6389 };

/** A time on the day that a world starts on, in UTC. */
export const at = (time: string) => new Date(`2027-03-02T${time}Z`);

export function pointOf(when: Date, metersNorth = 0) {
  // A real phone's accuracy varies.
  const accuracyMeters = 8 + (when.getUTCMinutes() % 3);

  return { ...pointAt(DEPOT, metersNorth), accuracyMeters, recordedAt: when.toISOString() };
}

/** A point a minute, going north from `fromMeters`. */
export function drive(from: Date, minutes: number, metersPerMinute = 500, fromMeters = 0) {
  return Array.from({ length: minutes + 1 }, (_, minute) =>
    pointOf(new Date(from.getTime() + minute * MINUTE_MS), fromMeters + minute * metersPerMinute),
  );
}

export async function givenTrack(user: Person, startedAt: Date, points: object[] = []) {
  const { id } = await succeeded<{ id: string }>(user.post('/v1/tracks', { startedAt }));
  const path = `/v1/tracks/${id}`;
  await succeeded(user.post(`${path}/points`, { points }));

  return { id, path };
}
