import type { NamedValue } from './named-values.ts';

export type JsonObject = Record<string, unknown>;

/** Objects that only hold a record's own values, as in ArcGIS, OpenStreetMap and Airtable. */
const ENVELOPE = /^(attributes|properties|fields|tags)$/i;

/** Objects that describe the record's place. Their name or id is not the record's. */
const PLACE = /^(address|location|geo|geolocation|geometry|gps|position|coord(inate)?s|center)$/i;
const IDENTITY = /name|title|^id$|^code$|^type$/i;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';

  return typeof value === 'string' ? value : JSON.stringify(value);
}

function wktList(coordinates: unknown): string {
  if (!Array.isArray(coordinates)) return '';

  return coordinates.some(Array.isArray)
    ? `(${coordinates.map(wktList).join(', ')})`
    : coordinates.map(cellText).join(' ');
}

/** Well-known text, so that a shape is read in one place whatever file it came in. */
export function toWkt(geometry: unknown): string {
  if (!isObject(geometry)) return '';

  const type = cellText(geometry['type']).toUpperCase();
  const list = wktList(geometry['coordinates']);

  return list.startsWith('(') ? `${type} ${list}` : `${type} (${list})`;
}

/** A nested value is named by its path, such as `owner.name`, unless it is the record's own. */
export function flatValues(record: JsonObject, prefix = '', place = ''): NamedValue[] {
  const entries = Object.entries(record).toSorted(
    ([, a], [, b]) => Number(isObject(a)) - Number(isObject(b)),
  );

  return entries.flatMap(([key, value]): NamedValue[] => {
    const name = place && IDENTITY.test(key) ? `${place}.${key}` : prefix + key;

    if (Array.isArray(value) && value.every((part) => typeof part === 'string')) {
      return [[name, value.join(', ')]];
    }
    if (!isObject(value)) return [[name, cellText(value)]];
    if ('type' in value && Array.isArray(value['coordinates'])) return [[name, toWkt(value)]];

    if (!prefix && ENVELOPE.test(key)) return flatValues(value);
    if (!prefix && PLACE.test(key)) return flatValues(value, '', `${key}.part`);

    return flatValues(value, `${name}.`);
  });
}
