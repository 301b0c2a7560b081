import type { TrackRow } from '../../base/db/schema/tracks.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { TrackHeading, TrackPlace, TrackStop } from '../../contracts/tracks.ts';
import { Names } from '../../org/people/names.ts';
import type { Fix } from './fix.ts';
import { distancesOf, isLate } from './measure.ts';
import type { Stop } from './stops.ts';

export function peopleOnTrack({ userId, ownerIds }: TrackRow): string[] {
  return [userId, ...ownerIds];
}

export function presentHeading(track: TrackRow, names: Names, now: Date): TrackHeading {
  const user = names.of(track.userId);

  // A forgotten track has ended with its day, whether or not the worker has come by.
  const isForgotten = !track.endedAt && now > track.dayEndsAt;

  return {
    id: track.id,
    userId: user.id,
    userEmail: user.email,
    userName: user.name,
    role: track.role,
    date: track.date,
    timeZone: track.timeZone,
    startedAt: track.startedAt.toISOString(),
    endedAt: (isForgotten ? track.dayEndsAt : track.endedAt)?.toISOString() ?? null,
    endedBy: isForgotten ? 'midnight' : track.endedBy,
    pointCount: track.pointCount,
    ...distancesOf(track),
    late: isLate(track),
    countedMeters: track.distanceMeters,
    carriedOver: track.startedBy === 'night',
    ...names.ofOwners(track.ownerIds),
  };
}

export function presentPlace({ latitude, longitude, atMs }: Fix): TrackPlace {
  return { latitude, longitude, recordedAt: new Date(atMs).toISOString() };
}

export function presentStop({ latitude, longitude, arrivedAtMs, leftAtMs }: Stop): TrackStop {
  return {
    latitude,
    longitude,
    arrivedAt: new Date(arrivedAtMs).toISOString(),
    leftAt: new Date(leftAtMs).toISOString(),
    durationSeconds: Math.round((leftAtMs - arrivedAtMs) / SECOND_MS),
  };
}
