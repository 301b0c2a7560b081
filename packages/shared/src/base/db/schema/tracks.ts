import { sql } from 'drizzle-orm';
import {
  boolean,
  pgView,
  timestamp,
  bigint,
  date,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Role } from '../../../contracts/people.ts';
import type { TrackerOutcome } from '../../../contracts/tracks.ts';
import { instant } from '../columns.ts';

/** One person's day. It holds no position, so it can outlive its points. */
export const tracks = pgTable(
  'tracks',
  {
    id: uuid().primaryKey(),
    userId: uuid().notNull(),
    /** The user's role, place in the organisation and time zone, as they were on that day. */
    role: text().$type<Role>().notNull(),
    zone: text(),
    region: text(),
    areaId: uuid(),
    ownerIds: uuid().array().notNull(),
    timeZone: text().notNull(),
    date: date().notNull(),
    /** The first and the last millisecond of that day. */
    dayStartsAt: instant().notNull(),
    dayEndsAt: instant().notNull(),
    startedAt: instant().notNull(),
    /** `night` is a shift that carries on from the day before. */
    startedBy: text().$type<'user' | 'tracker' | 'night'>().notNull(),
    /** An end from before this time is old news. */
    resumedAt: instant(),
    endedAt: instant(),
    endedBy: text().$type<'user' | 'midnight'>(),
    /** A second end, which waits for the resumption that it has overtaken. */
    laterEndAt: instant(),
    /** The `endedAt` that `track.ended` was last pushed for. */
    pushedEndAt: instant(),
    pointCount: integer().notNull().default(0),
    /** The `pointCount` that the distances were measured at. They are stale while it differs. */
    measuredPointCount: integer().default(0),
    distanceMeters: doublePrecision().notNull().default(0),
    rawDistanceMeters: doublePrecision().notNull().default(0),
    /** Set once the track is changed late. They follow its points, and the two above stand. */
    lateDistanceMeters: doublePrecision(),
    lateRawDistanceMeters: doublePrecision(),
    /** When the job that was last promised will run. Until then, new points need no other. */
    processesAt: instant(),
    /** Its points are in `routePacks`, and none in `trackPoints`. */
    isPacked: boolean().notNull().default(false),
    createdAt: instant().notNull(),
  },
  (table) => [
    uniqueIndex('tracks_one_a_day').on(table.userId, table.date),
    index('tracks_date').on(table.date, table.id),
    index('tracks_owners').using('gin', table.ownerIds),
  ],
);

export type TrackRow = typeof tracks.$inferSelect;

const pointColumns = {
  trackId: uuid().notNull(),
  recordedAt: instant().notNull(),
  latitude: doublePrecision().notNull(),
  longitude: doublePrecision().notNull(),
  accuracyMeters: doublePrecision(),
};

/** The busiest table: one index, which also drops repeats, and no foreign key to check. */
export const trackPoints = pgTable('track_points', pointColumns, (table) => [
  primaryKey({ columns: [table.trackId, table.recordedAt] }),
]);

/** A finished route as one row, in which a point takes 28 bytes at most and no index entry. */
export const routePacks = pgTable(
  'route_packs',
  {
    trackId: uuid().primaryKey(),
    dayEndsAt: instant().notNull(),
    lastAt: instant().notNull(),
    /** How long before `lastAt` each point was recorded. */
    agesMs: integer().array().notNull(),
    latitudes: doublePrecision().array().notNull(),
    longitudes: doublePrecision().array().notNull(),
    accuraciesMeters: doublePrecision().array().notNull(),
  },
  (table) => [index('route_packs_day_ends_at').on(table.dayEndsAt)],
);

/** Every point of every route, packed or not. Read it for one track at a time. */
export const routePoints = pgView('route_points', {
  trackId: uuid('track_id').notNull(),
  recordedAt: timestamp('recorded_at', { withTimezone: true }).notNull(),
  latitude: doublePrecision().notNull(),
  longitude: doublePrecision().notNull(),
  accuracyMeters: doublePrecision('accuracy_meters'),
}).as(sql`select track_id, recorded_at, latitude, longitude, accuracy_meters from track_points
  union all
  select track_id, (last_at - age_ms * interval '1 millisecond')::timestamptz(3), latitude, longitude, accuracy_meters
  from route_packs, unnest(ages_ms, latitudes, longitudes, accuracies_meters) as point(age_ms, latitude, longitude, accuracy_meters)`);

/** Points from after a track's end. They are on no route unless a resumption claims them. */
export const heldPoints = pgTable('held_points', pointColumns, (table) => [
  primaryKey({ columns: [table.trackId, table.recordedAt] }),
  index('held_points_recorded_at').on(table.recordedAt),
]);

/** What became of a tracker app's messages since its URL was made: a row for each outcome. */
export const trackerOutcomes = pgTable(
  'tracker_outcomes',
  {
    userId: uuid().notNull(),
    outcome: text().$type<TrackerOutcome>().notNull(),
    count: bigint({ mode: 'number' }).notNull(),
    lastAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.outcome] })],
);
