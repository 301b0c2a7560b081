import type { Deps } from '../../base/deps.ts';
import type { Result } from '../../base/kernel/result.ts';
import { PointTally } from '../../contracts/tracks.ts';
import { storePoints, type Upload } from '../../field/tracks/points.ts';
import { storeTrackerRequests, type TrackerRequest } from '../../field/tracks/tracker-points.ts';
import { findContradictedTracks } from '../../oversight/flags/contradictions.ts';

// Points that contradict a visit are looked into at once. Others wait for the track's next job.

export function takePoints(deps: Deps, uploads: Upload[]): Promise<Result<PointTally>[]> {
  return storePoints(deps, uploads, findContradictedTracks);
}

export function takeTrackerRequests(
  deps: Deps,
  requests: TrackerRequest[],
): Promise<Result<null>[]> {
  return storeTrackerRequests(deps, requests, findContradictedTracks);
}
