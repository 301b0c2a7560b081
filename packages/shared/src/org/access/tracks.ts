import { arrayContains, eq, or, type SQL } from 'drizzle-orm';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { forbidden, notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { type Actor, readsEverything } from '../people/actor.ts';

export function mayReadTrack(actor: Actor): SQL | undefined {
  if (readsEverything(actor)) return undefined;

  const isOwner =
    actor.role === 'manager' ? arrayContains(tracks.owners, [actor.email]) : undefined;

  return or(eq(tracks.userId, actor.id), isOwner);
}

/** Owners read a track, but only its own user records it. */
export function ownTrack<Row extends Pick<TrackRow, 'userId' | 'owners'>>(
  actor: Actor,
  track: Row | undefined,
): Result<Row> {
  if (track?.userId === actor.id) return ok(track);

  const isOwner = actor.role === 'manager' && track?.owners.includes(actor.email);

  return refuse(isOwner ? forbidden('Only its own user can record a route.') : notFound('track'));
}
