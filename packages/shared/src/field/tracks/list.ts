import { and, desc, eq, gte, isNull, lte, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { users } from '../../base/db/schema/people.ts';
import { routePoints, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, localDateOf } from '../../base/kernel/calendar.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import type { LivePosition, TrackHeading, TrackListQuery } from '../../contracts/tracks.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isPersonAt, readNames } from '../../org/people/names.ts';
import { measureStaleTracks } from './measure.ts';
import { peopleOnTrack, presentHeading } from './present.ts';

/** The newest day first. */
export function listTracks(
  { db, clock }: Deps,
  actor: Actor,
  query: TrackListQuery,
): Promise<Result<Page<TrackHeading>>> {
  const matches = and(
    mayReadTrack(actor),
    isPersonAt(tracks.userId, query.userEmail),
    query.from ? gte(tracks.date, query.from) : undefined,
    query.to ? lte(tracks.date, query.to) : undefined,
  );

  return readPage(query, {
    by: [tracks.date, tracks.id],
    order: 'desc',
    keyOf: (track: TrackHeading) => [track.date, track.id],
    present: (track) => track,

    async fetch({ after, orderBy, limit }) {
      const page = db
        .select()
        .from(tracks)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit);

      const ids = (await page.execute()).map(({ id }) => id);
      await measureStaleTracks(db, anyOf(tracks.id, ids));

      const rows = await page.execute();
      const names = await readNames(db, rows.flatMap(peopleOnTrack));

      return rows.map((track) => presentHeading(track, names, clock.now()));
    },
  });
}

/** Where each person with an open track was last seen, by email. */
export function listLivePositions(
  { db, clock }: Deps,
  actor: Actor,
  query: PageQuery,
): Promise<Result<Page<LivePosition>>> {
  const now = clock.now();
  const { latitude, longitude, accuracyMeters, recordedAt } = routePoints;

  const newest = db
    .select({ latitude, longitude, accuracyMeters, recordedAt })
    .from(routePoints)
    .where(eq(routePoints.trackId, tracks.id))
    .orderBy(desc(recordedAt))
    .limit(1)
    .as('newest');

  const isOpen = and(
    isNull(tracks.endedAt),
    gte(tracks.dayEndsAt, now),
    // For the index: no time zone is more than a day behind.
    gte(tracks.date, addDays(localDateOf(now, 'UTC'), -1)),
  );

  return readPage(query, {
    by: [users.email, tracks.id],
    order: 'asc',
    keyOf: (position: LivePosition) => [position.userEmail, position.trackId],
    present: (position) => position,

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select()
        .from(tracks)
        .innerJoin(users, eq(users.id, tracks.userId))
        .innerJoinLateral(newest, sql`true`)
        .where(and(mayReadTrack(actor), isOpen, after))
        .orderBy(...orderBy)
        .limit(limit);

      return rows.map((row) => ({
        trackId: row.tracks.id,
        userEmail: row.users.email,
        userName: row.users.name,
        ...row.newest,
        recordedAt: row.newest.recordedAt.toISOString(),
      }));
    },
  });
}
