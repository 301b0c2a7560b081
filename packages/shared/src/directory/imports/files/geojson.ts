import type { TextFile } from './encoding.ts';
import { MAX_COLUMNS, type Sheet, sheetInMemory, unusableFile } from './sheet.ts';

const MAX_FEATURE_MEGABYTES = 4;
const MAX_DEPTH = 32;
const WGS84_NAME = /CRS:?84|\b4326\b|\b4979\b|\b4258\b|\b4269\b/i;

type JsonObject = Record<string, unknown>;

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses one feature, given its number, or else what surrounds the features. */
function parseJson(text: string, feature?: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw feature
      ? unusableFile('unreadable_file.feature', { feature })
      : unusableFile('unreadable_file.json');
  }
}

/**
 * Hands over the objects of the top-level lists one at a time, and returns the text around them.
 * Parsing a large file in one call would hold up every other request.
 */
async function splitItems(text: TextFile, onItem: (json: string) => void): Promise<string> {
  let [outer, item, path] = ['', '', ''];
  let [itemDepth, isInString, isEscaped] = [0, false, false];

  for await (const chunk of text.chunks()) {
    let start = 0;

    for (let index = 0; index < chunk.length; index++) {
      const character = chunk.charAt(index);

      if (isInString) {
        isInString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === '\\';
      } else if (character === '"') {
        isInString = true;
      } else if (character === '{' || character === '[') {
        path += character;

        if (path === '{[{' || path === '[{') {
          outer += `${chunk.slice(start, index)}0`;
          [start, itemDepth] = [index, path.length];
        } else if (path.length > MAX_DEPTH) {
          throw unusableFile('unreadable_file.depth', { maxDepth: MAX_DEPTH });
        }
      } else if (character === '}' || character === ']') {
        if (path && path.length === itemDepth) {
          onItem(item + chunk.slice(start, index + 1));
          [start, itemDepth, item] = [index + 1, 0, ''];
        }
        path = path.slice(0, -1);
      }
    }

    if (itemDepth > 0) item += chunk.slice(start);
    else outer += chunk.slice(start);

    if (item.length > MAX_FEATURE_MEGABYTES * 1024 * 1024) {
      throw unusableFile('file_too_large.feature', { maxMegabytes: MAX_FEATURE_MEGABYTES });
    }
  }

  return outer;
}

function wktList(coordinates: unknown): string {
  if (!Array.isArray(coordinates)) return '';

  return coordinates.some(Array.isArray)
    ? `(${coordinates.map(wktList).join(', ')})`
    : coordinates.map(cellText).join(' ');
}

/** Well-known text, so that a shape is read in one place whatever file it came in. */
function toWkt(geometry: unknown): string {
  if (!isObject(geometry)) return '';

  const type = cellText(geometry['type']).toUpperCase();
  const list = wktList(geometry['coordinates']);

  return list.startsWith('(') ? `${type} ${list}` : `${type} (${list})`;
}

function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';

  return typeof value === 'string' ? value : JSON.stringify(value);
}

function checkReferenceSystem(root: JsonObject): void {
  const system = cellText(root['crs']);

  if (system && !WGS84_NAME.test(system)) {
    throw unusableFile('unsupported_format.reference_system', { system: system.slice(0, 200) });
  }
}

/** A feature is a row, and its properties are the columns. The header is row 0. */
export async function geoJsonSheet(text: TextFile): Promise<Sheet> {
  const columns = new Map([['geometry', 0]]);
  const records: string[][] = [];

  function addFeature(feature: unknown): void {
    if (!isObject(feature) || !('geometry' in feature || 'properties' in feature)) return;

    const properties = isObject(feature['properties']) ? feature['properties'] : {};
    const id = feature['id'] === undefined ? {} : { 'feature.id': feature['id'] };
    const cells = [toWkt(feature['geometry'])];

    for (const [name, value] of Object.entries({ ...properties, ...id })) {
      if (!columns.has(name) && columns.size <= MAX_COLUMNS) columns.set(name, columns.size);

      const column = columns.get(name);
      if (column) cells[column] = cellText(value);
    }

    records.push(Array.from(cells, cellText));
  }

  const outer = await splitItems(text, (json) => addFeature(parseJson(json, records.length + 1)));
  const root = parseJson(outer);

  if (isObject(root)) checkReferenceSystem(root);
  if (records.length === 0) addFeature(root);

  if (records.length === 0) {
    throw unusableFile('empty_file.no_features');
  }

  const sheet = sheetInMemory(
    { format: 'geojson', encoding: text.encoding },
    [[...columns.keys()], ...records],
    (cells, number) => ({ number, cells }),
  );

  return { ...sheet, hasNamedValues: true };
}
