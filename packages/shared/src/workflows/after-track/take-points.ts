import type { Deps } from '../../base/deps.ts';
import type { Result } from '../../base/kernel/result.ts';
import { PointTally } from '../../contracts/tracks.ts';
import { storePoints, type Upload } from '../../field/tracks/points.ts';
import { storeTrackerRequests, type TrackerRequest } from '../../field/tracks/tracker-points.ts';
import { findUrgentTracks } from '../../oversight/flags/urgency.ts';

// Points that bear on a visit are looked into within a minute. Others wait for the track's next job.

export function takePoints(deps: Deps, uploads: Upload[]): Promise<Result<PointTally>[]> {
  return storePoints(deps, uploads, findUrgentTracks);
}

export function takeTrackerRequests(
  deps: Deps,
  requests: TrackerRequest[],
): Promise<Result<null>[]> {
  return storeTrackerRequests(deps, requests, findUrgentTracks);
}
