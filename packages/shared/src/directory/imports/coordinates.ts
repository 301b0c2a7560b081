import { type Finding, findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import { toAsciiDigits } from '../../contracts/digits.ts';
import { MAX_POLYGON_VERTICES, type Point } from '../../contracts/geofence.ts';
import { excerpt } from './cells.ts';
import { LINK, parseMapLink, parsePlusCode, SHORT_PLUS_CODE } from './map-links.ts';

interface Angle {
  degrees: number;
  /** Known when the text names a hemisphere. */
  axis?: keyof Point;
  /** Marked "O", which is west in Romance languages and east in German and Dutch. Read as west. */
  mayBeEast?: boolean;
}

/** A point or an outline, not yet checked for range, or why the text is neither. */
export type Shape =
  | { point: Point; isView?: boolean }
  | { vertices: Point[]; hasHoles: boolean }
  | { fault: Finding };

const MAX_ANGLE_LENGTH = 40;
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const DECIMAL = /^(\d+\.?\d*|\.\d+)(E[-+]?\d+)?°?$/;
const SEXAGESIMAL = new RegExp(
  String.raw`^(\d+) ?[°:D ] ?(${NUMBER}) ?(?:'|[':M ] ?(${NUMBER}) ?"?)?$`,
);

/** ODK and Kobo follow a position with its altitude and accuracy. */
const GEOPOINT = /^(-?\d+\.\d{3,} -?\d+\.\d{3,}) -?[\d.]+ [\d.]+$/;

const PLAIN_DECIMAL = /^-?\d+\.\d+$/;

/** The names of the hemispheres in English, Indonesian, Romance languages, Chinese and Japanese. */
const HEMISPHERE_WORDS = Object.entries({
  N: /NORTH|NORTE|NORD|LU|北[緯纬]?/,
  S: /SOUTH|SU[RLD]|LS|南[緯纬]?/,
  W: /WEST|OESTE|OUEST|BB|西[経經经]?/,
  E: /EAST|L?ESTE?|OST|BT|L|[東东][経經经]?/,
});

function withHemisphereLetter(text: string): string {
  return text.replace(/^\p{L}+|\p{L}+$/gu, (word) => {
    const found = HEMISPHERE_WORDS.find(([, names]) => names.exec(word)?.[0] === word);

    return found?.[0] ?? word;
  });
}

/** With the digits and marks of any script as ASCII. */
function inAscii(text: string): string {
  return toAsciiDigits(text)
    .replaceAll('٫', '.')
    .replace(/[،，、]/g, ',');
}

function unsignedDegrees(text: string): number | null {
  if (DECIMAL.test(text)) return Number(text.replace('°', ''));

  const [, degrees, minutes = '', seconds = '0'] = SEXAGESIMAL.exec(text) ?? [];
  if (!degrees || Number(minutes) >= 60 || Number(seconds) > 60) return null;

  return Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
}

/** Reads `47,1234`, `-0.48`, `77.63 E`, `12°54'42"N` or `N 12 54.7`. */
export function parseAngle(typed: string): Angle | null {
  if (typed.length > MAX_ANGLE_LENGTH) return null;

  if (PLAIN_DECIMAL.test(typed)) return { degrees: Number(typed) + 0 };

  const text = inAscii(typed)
    // What is left of a pair that was cut in two.
    .replace(/^, ?(?=.*\.)|(?<=\.\d+) ?,$/, '')
    .replace(/ ?[º˚⁰度]| °|(?<=\d)o(?= ?\d)/g, '°')
    .replace(/[′’‘´分]/g, "'")
    .replace(/[″”“秒]|''/g, '"')
    .replace(/[−–‑]/g, '-')
    .normalize('NFKC')
    .replace(',', '.')
    .toUpperCase();

  const [, before, sign, digits = '', after] =
    /^'?([NSEWO])? ?([-+])? ?(.*?) ?([NSEWO])?$/.exec(withHemisphereLetter(text)) ?? [];
  const hemisphere = before ?? after;
  const size = unsignedDegrees(digits);
  const isNegative = hemisphere === 'S' || hemisphere === 'W' || hemisphere === 'O';

  if (size === null || (before && after) || (hemisphere && sign === '-' && !isNegative))
    return null;

  return {
    degrees: sign === '-' || isNegative ? 0 - size : size,
    axis: hemisphere ? ('NS'.includes(hemisphere) ? 'latitude' : 'longitude') : undefined,
    mayBeEast: hemisphere === 'O' && sign !== '-',
  };
}

/** Roughly where German and Dutch are spoken. The same degrees west are not France or Iberia. */
function saysOstForEast(latitude: number, degreesEast: number): boolean {
  const westernEdge = latitude > 49.4 ? 2.5 : 5.9;

  return latitude > 45.5 && latitude < 55.5 && degreesEast > westernEdge && degreesEast < 17.5;
}

/** Latitude comes first, unless the hemispheres say otherwise. Null when both name one axis. */
export function pointOf(first: Angle, second: Angle): Point | null {
  if (first.axis && first.axis === second.axis) return null;

  const isReversed = first.axis === 'longitude' || second.axis === 'latitude';
  const [north, east] = isReversed ? [second, first] : [first, second];
  const isEast = east.mayBeEast && saysOstForEast(north.degrees, -east.degrees);

  return { latitude: north.degrees, longitude: isEast ? -east.degrees : east.degrees };
}

/** Tries every gap as the divide, and accepts the text only if they all give one point. */
function parsePair(typed: string, isLongitudeFirst: boolean): Shape {
  const text = inAscii(typed).replace(/^[([]\s*|\s*[)\]]$/g, '');
  const readings = new Map<string, Point>();

  for (const gap of text.slice(0, 2 * MAX_ANGLE_LENGTH).matchAll(/\s*[,;/|]\s*|\s+/g)) {
    const halves = [text.slice(0, gap.index), text.slice(gap.index + gap[0].length)];
    // "47,1234" is one number, and "47 12,5" is no more a pair than it is one angle.
    if (!halves.every((half) => /\d[.,]\d|[°º度]/.test(half)) && !/[,;] /.test(gap[0])) continue;

    const [first, second] = (isLongitudeFirst ? halves.toReversed() : halves).map(parseAngle);
    const point = first && second && pointOf(first, second);
    if (point) readings.set(JSON.stringify(point), point);
  }

  const [point] = readings.values();

  return point && readings.size === 1
    ? { point }
    : { fault: findingFor('coordinates_invalid.pair', { text: excerpt(typed) }) };
}

function wktPoint(text: string): Point | null {
  const [longitude = Number.NaN, latitude = Number.NaN, ...rest] = text
    .trim()
    .split(/\s+/)
    .map(Number);

  return rest.length <= 2 && [latitude, longitude, ...rest].every(Number.isFinite)
    ? { latitude, longitude }
    : null;
}

function parseWkt(type: string, body: string, cell: string): Shape {
  const quoted = { text: excerpt(cell) };
  const isPoint = type.endsWith('POINT');
  if (!isPoint && !type.endsWith('POLYGON'))
    return { fault: findingFor('coordinates_invalid.shape', quoted) };

  const [outline = '', ...holes] = body.split(/\)\s*,\s*\(/);
  const texts = outline.replace(/[()]/g, '').split(',');

  if (/\)\s*\)\s*,/.test(body) || (isPoint && texts.length + holes.length > 1)) {
    return { fault: findingFor('coordinates_invalid.several_parts', quoted) };
  }
  if (texts.length > MAX_POLYGON_VERTICES + 1) {
    const params = { ...quoted, maxVertices: MAX_POLYGON_VERTICES };

    return { fault: findingFor('coordinates_invalid.too_many_vertices', params) };
  }

  const points = texts.map(wktPoint).filter((point) => point !== null);
  const [first] = points;
  if (!first || points.length < texts.length)
    return { fault: findingFor('coordinates_invalid.not_numbers', quoted) };
  if (isPoint) return { point: first };

  return { vertices: openRing(points), hasHoles: holes.length > 0 };
}

/** Without the last vertex, where that only repeats the first. */
export function openRing(vertices: Point[]): Point[] {
  const [first, last] = [vertices[0], vertices.at(-1)];
  const isClosed = first?.latitude === last?.latitude && first?.longitude === last?.longitude;

  return isClosed ? vertices.slice(0, -1) : vertices;
}

/** Reads a cell that holds a whole position: a pair of angles, well-known text, a link or a Plus Code. */
export function parseShape(text: string, isLongitudeFirst = false): Shape {
  if (LINK.test(text)) {
    return (
      parseMapLink(text) ?? {
        fault: findingFor('coordinates_invalid.link', { text: excerpt(text) }),
      }
    );
  }

  const point = parsePlusCode(text);
  if (point) return { point };

  if (SHORT_PLUS_CODE.test(text)) {
    return { fault: findingFor('coordinates_invalid.short_plus_code', { text: excerpt(text) }) };
  }

  const [, type, body] = /^(?:SRID=4326; ?)?([A-Z]{5,}) ?(?:ZM?|M)? ?(\(.*\))$/is.exec(text) ?? [];

  return type && body
    ? parseWkt(type.toUpperCase(), body, text)
    : parsePair(text.replace(GEOPOINT, '$1'), isLongitudeFirst);
}

export function isInRange(point: Point): boolean {
  return Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180;
}

export function mirrored(point: Point): Point {
  return { latitude: point.longitude, longitude: point.latitude };
}
