import { eq, or, type SQL } from 'drizzle-orm';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Actor } from '../people/actor.ts';
import { isListed } from '../people/mentions.ts';
import { may } from './permissions.ts';

export function mayReadTrack(actor: Actor): SQL | undefined {
  if (may(actor, 'readEverything')) return undefined;

  const isOwner = may(actor, 'overseeOthers') ? isListed(tracks.ownerIds, actor.id) : undefined;

  return or(eq(tracks.userId, actor.id), isOwner);
}

/** Owners read a track, but only its own user records it. */
export function ownTrack<Row extends Pick<TrackRow, 'userId' | 'ownerIds'>>(
  actor: Actor,
  track: Row | undefined,
): Result<Row> {
  if (track?.userId === actor.id) return ok(track);

  const isOwner = may(actor, 'overseeOthers') && track?.ownerIds.includes(actor.id);

  return refuse(isOwner ? refusalFor('forbidden.not_your_track') : notFound('track'));
}
