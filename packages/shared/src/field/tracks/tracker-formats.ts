import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { Fix } from './fix.ts';

/** One message of a request: a position, or why it gives none. */
export type Reading = Fix | 'heartbeat' | 'mocked' | 'unreadable';

type Fields = Record<string, unknown>;

/** As Unix seconds this is the year 5138, so a larger number is in milliseconds. */
const MAX_UNIX_SECONDS = 1e11;

/** What OwnTracks sends besides positions. A waypoint's coordinates are not the phone's. */
const OWNTRACKS_NEWS = new Set<unknown>([
  'beacon',
  'card',
  'cmd',
  'configuration',
  'dump',
  'lwt',
  'request',
  'status',
  'steps',
  'transition',
  'waypoint',
  'waypoints',
]);

/** All that Traccar Client says when it has no position to give. */
const HEARTBEAT_FIELDS = new Set([
  'id',
  'timestamp',
  'batt',
  'charge',
  'alarm',
  'notificationToken',
]);

const ENDS_IN_OFFSET = /(Z|[+-]\d\d:?\d\d)$/i;

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

/** NaN for anything but a number or its text: `Number` alone reads null and '' as 0. */
function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;

  return typeof value === 'string' && value.trim() ? Number(value) : Number.NaN;
}

function epochMsOf(time: unknown): number {
  const unixTime = numberOf(time);
  if (unixTime > MAX_UNIX_SECONDS) return Math.round(unixTime);
  if (!Number.isNaN(unixTime)) return Math.round(unixTime * SECOND_MS);

  return typeof time === 'string' && ENDS_IN_OFFSET.test(time) ? Date.parse(time) : Number.NaN;
}

/** Reads the names that Traccar Client 7 and 10 use. */
function readFix({ lat, lon, timestamp, accuracy, mock }: Fields): Reading {
  const latitude = numberOf(lat);
  const longitude = numberOf(lon);
  const atMs = epochMsOf(timestamp);
  const accuracyMeters = numberOf(accuracy);

  const isReadable =
    Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && Number.isFinite(atMs);
  if (!isReadable) return 'unreadable';
  if (mock === true || mock === 'true') return 'mocked';

  // Phones report an unknown accuracy as -1.
  const isAccuracyKnown = accuracyMeters >= 0 && Number.isFinite(accuracyMeters);

  return { latitude, longitude, atMs, accuracyMeters: isAccuracyKnown ? accuracyMeters : null };
}

function readTraccar9(location: unknown): Reading {
  const { coords, timestamp, mock } = fieldsOf(location);
  const { latitude, longitude, accuracy } = fieldsOf(coords);

  return readFix({ lat: latitude, lon: longitude, timestamp, accuracy, mock });
}

function readOwnTracks({ _type, lat, lon, tst, acc }: Fields): Reading {
  if (_type === 'location') return readFix({ lat, lon, timestamp: tst, accuracy: acc });

  return OWNTRACKS_NEWS.has(_type) ? 'heartbeat' : 'unreadable';
}

function readMessage(message: Fields): Reading[] {
  if ('_type' in message) return [readOwnTracks(message)];
  if ('location' in message) return [message['location']].flat().map(readTraccar9);

  return [
    Object.keys(message).every((name) => HEARTBEAT_FIELDS.has(name))
      ? 'heartbeat'
      : readFix(message),
  ];
}

/** By content, since the apps' `Content-Type` cannot be relied on. */
function readBody(body: string): Reading[] {
  if (!body.trim()) return [];
  if (!/^\s*[[{]/.test(body)) return readMessage(Object.fromEntries(new URLSearchParams(body)));

  try {
    return [JSON.parse(body) as unknown]
      .flat()
      .flatMap((message) =>
        typeof message === 'object' ? readMessage(fieldsOf(message)) : 'unreadable',
      );
  } catch {
    return ['unreadable'];
  }
}

/**
 * The messages in a request from Traccar Client or OwnTracks. An unreadable one is no error,
 * because an error would block the app's queue.
 */
export function readTrackerRequest(query: unknown, body: string): Reading[] {
  const inQuery = readMessage(fieldsOf(query));
  const inBody = readBody(body);
  const isFix = (reading: Reading): boolean => typeof reading !== 'string';

  // Beside a message, the other part holds only the device's name or its settings.
  if (inQuery.some(isFix)) return [...inQuery, ...inBody.filter(isFix)];

  return inBody.length > 0 ? inBody : inQuery;
}
