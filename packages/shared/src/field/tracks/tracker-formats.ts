import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { Fix } from './fix.ts';

type Fields = Record<string, unknown>;

/** As Unix seconds this is the year 5138, so a larger number is in milliseconds. */
const MAX_UNIX_SECONDS = 1e11;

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

/** Reads the names that Traccar Client 7 and 10 use. Gives nothing for a mocked position. */
function readFix({ lat, lon, timestamp, accuracy, mock }: Fields): Fix[] {
  const latitude = numberOf(lat);
  const longitude = numberOf(lon);
  const atMs = epochMsOf(timestamp);
  const accuracyMeters = numberOf(accuracy);

  const isReadable =
    Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && Number.isFinite(atMs);
  if (!isReadable || mock === true || mock === 'true') return [];

  // Phones report an unknown accuracy as -1.
  const isAccuracyKnown = accuracyMeters >= 0 && Number.isFinite(accuracyMeters);

  return [{ latitude, longitude, atMs, accuracyMeters: isAccuracyKnown ? accuracyMeters : null }];
}

function readTraccar9(location: unknown): Fix[] {
  const { coords, timestamp, mock } = fieldsOf(location);
  const { latitude, longitude, accuracy } = fieldsOf(coords);

  return readFix({ lat: latitude, lon: longitude, timestamp, accuracy, mock });
}

/** A waypoint also has coordinates, but says nothing of where the phone is. */
function readOwnTracks({ _type, lat, lon, tst, acc }: Fields): Fix[] {
  return _type === 'location' ? readFix({ lat, lon, timestamp: tst, accuracy: acc }) : [];
}

function readMessage(message: Fields): Fix[] {
  if ('_type' in message) return readOwnTracks(message);
  if ('location' in message) return [message['location']].flat().flatMap(readTraccar9);

  return readFix(message);
}

/** By content, since the apps' `Content-Type` cannot be relied on. */
function messagesIn(body: string): Fields[] {
  if (!/^\s*[[{]/.test(body)) return [Object.fromEntries(new URLSearchParams(body))];

  try {
    return [JSON.parse(body) as unknown].flat().map(fieldsOf);
  } catch {
    return [];
  }
}

/**
 * The positions in a request from Traccar Client or OwnTracks. Heartbeats and anything unreadable
 * give none and are no error, because an error would block the app's queue.
 */
export function readTrackerRequest(query: unknown, body: string): Fix[] {
  return [fieldsOf(query), ...messagesIn(body)].flatMap(readMessage);
}
