import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import {
  Body,
  Email,
  Id,
  Instant,
  Latitude,
  LocalDate,
  Longitude,
  Nullable,
  OneOf,
} from './primitives.ts';

export const MAX_POINTS_PER_BATCH = 5000;

const place = { latitude: Latitude, longitude: Longitude };

export const StartTrack = Body({ startedAt: Type.Optional(Instant) });
export type StartTrack = Static<typeof StartTrack>;

export const EndTrack = Body({ endedAt: Type.Optional(Instant) });
export type EndTrack = Static<typeof EndTrack>;

export const ResumeTrack = Body({ resumedAt: Type.Optional(Instant) });
export type ResumeTrack = Static<typeof ResumeTrack>;

/** Not a strict body: devices add speed, heading and the like, which are ignored. */
export const TrackPoint = Type.Object({
  ...place,
  accuracyMeters: Type.Optional(Type.Number({ minimum: 0, maximum: 40_000_000 })),
  recordedAt: Instant,
});
export type TrackPoint = Static<typeof TrackPoint>;

export const PointBatch = Body({
  points: Type.Array(TrackPoint, { maxItems: MAX_POINTS_PER_BATCH }),
});
export type PointBatch = Static<typeof PointBatch>;

const DROP_REASONS = [
  'repeated',
  'before_start',
  'after_end',
  'in_future',
  'no_position',
  'track_full',
  'outside_hours',
  'too_old',
  'mocked',
  'unreadable',
] as const;
export type DropReason = (typeof DROP_REASONS)[number];

export type TrackerOutcome = DropReason | 'stored' | 'heartbeat';

const dropped = { reason: OneOf(DROP_REASONS), count: Type.Integer() };

export const PointTally = Type.Object({
  accepted: Type.Integer({ description: 'Points stored by this request.' }),
  discarded: Type.Integer({
    description: "Repeats, points at 0,0 or in the future, and points outside the track's hours.",
  }),
  reasons: Type.Array(Type.Object(dropped), { description: 'Why those were discarded.' }),
});
export type PointTally = Static<typeof PointTally>;

export const TrackPlace = Type.Object({ ...place, recordedAt: Instant });
export type TrackPlace = Static<typeof TrackPlace>;

export const TrackStop = Type.Object({
  ...place,
  arrivedAt: Instant,
  leftAt: Instant,
  durationSeconds: Type.Integer(),
});
export type TrackStop = Static<typeof TrackStop>;

export const TrackVisit = Type.Object({
  visitId: Id,
  retailerId: Id,
  retailerName: Type.String(),
  capturedAt: Instant,
  ...place,
  flags: Type.Array(Type.String()),
});
export type TrackVisit = Static<typeof TrackVisit>;

const heading = {
  id: Id,
  userId: Id,
  userEmail: Type.String(),
  userName: Type.String(),
  role: Type.String({ description: "The user's role on that day: `rep` or `manager`." }),
  date: LocalDate,
  timeZone: Type.String(),
  startedAt: Instant,
  endedAt: Nullable(Instant),
  endedBy: Nullable(
    Type.String({ description: '`user`, or `midnight` for a track that was forgotten.' }),
  ),
  pointCount: Type.Integer({ description: 'How many points were stored.' }),
  distanceMeters: Type.Number({ description: 'Without jumps, and without jitter at stops.' }),
  rawDistanceMeters: Type.Number({ description: 'From each stored point to the next.' }),
  late: Type.Boolean({ description: 'Sent or changed over `maxOfflineHours` after its day.' }),
  countedMeters: Type.Number({
    description: 'What reports count: `distanceMeters`, as it was before any late change.',
  }),
  carriedOver: Type.Boolean({ description: 'It begins with a shift from the night before.' }),
  owners: Type.Array(Type.String()),
  ownerNames: Type.Array(Type.String(), { description: 'In the order of `owners`.' }),
};

/** A track in a list. */
export const TrackHeading = Type.Object(heading);
export type TrackHeading = Static<typeof TrackHeading>;

export const Track = Type.Object({
  ...heading,
  start: Nullable(TrackPlace),
  end: Nullable(TrackPlace),
  stops: Type.Array(TrackStop),
  visits: Type.Array(TrackVisit),
});
export type Track = Static<typeof Track>;

export const TrackQuery = Type.Object({
  format: Type.Optional(OneOf(['json', 'geojson', 'gpx'])),
});

export const TrackListQuery = Type.Object({
  ...pageQuery,
  userEmail: Type.Optional(Email),
  from: Type.Optional(LocalDate),
  to: Type.Optional(LocalDate),
});
export type TrackListQuery = Static<typeof TrackListQuery>;

/** Longitude first. */
export type GeoJsonPosition = [number, number];

export type TrackFeature =
  | {
      type: 'Feature';
      geometry: { type: 'LineString'; coordinates: GeoJsonPosition[] };
      properties: { kind: 'route'; coordTimes: string[] } & TrackHeading;
    }
  | {
      type: 'Feature';
      geometry: { type: 'Point'; coordinates: GeoJsonPosition };
      properties:
        | ({ kind: 'stop'; number: number } & Omit<TrackStop, 'latitude' | 'longitude'>)
        | ({ kind: 'visit'; number: number } & Omit<TrackVisit, 'latitude' | 'longitude'>);
    };

/** The answer to `?format=geojson`: the filtered line (given two points), stops, then visits. */
export interface TrackGeoJson {
  type: 'FeatureCollection';
  features: TrackFeature[];
}

/** The newest point of a track that is still open. */
export const LivePosition = Type.Object({
  trackId: Id,
  userEmail: Type.String(),
  userName: Type.String(),
  ...place,
  accuracyMeters: Nullable(Type.Number()),
  recordedAt: Instant,
});
export type LivePosition = Static<typeof LivePosition>;

export const TrackerUrl = Type.Object({
  url: Type.String({ description: 'Shown once. Paste it into Traccar Client or OwnTracks.' }),
});
export type TrackerUrl = Static<typeof TrackerUrl>;

export const TrackerStatus = Type.Object({
  createdAt: Instant,
  lastContactAt: Nullable(Instant),
  lastStoredAt: Nullable(Instant),
  timeZone: Type.String({ description: 'The zone that `workingHours` are read in for you.' }),
  workingHours: Type.Object({ start: Type.String(), end: Type.String() }),
  dropped: Type.Array(Type.Object({ ...dropped, lastAt: Instant, detail: Type.String() }), {
    description: 'Since the URL was made, the most recent first.',
  }),
});
export type TrackerStatus = Static<typeof TrackerStatus>;
