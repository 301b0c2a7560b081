import type { TextFile } from './encoding.ts';
import { Grids } from './grids.ts';
import { tableReader } from './html.ts';
import { markupParser, readMarkup } from './markup.ts';
import { type NamedValue, NamedValues } from './named-values.ts';
import { MAX_FEATURE_MEGABYTES, type Sheet, unusableFile } from './sheet.ts';

const OWN_VALUES = new Map([
  ['name', 'name'],
  ['address', 'address'],
  ['phonenumber', 'phone'],
  ['description', 'description'],
]);

/** What converters write where they have no name or value. */
const FILLER = /^(kml_\d+|<null>)$/i;

interface Placemark {
  own: Map<string, string>;
  data: NamedValue[];
  points: string[];
  /** Each as its rings, the outer one first. */
  polygons: string[][];
  lines: string[];
}

function wktList(coordinates: string): string {
  // Writers put spaces after the commas inside a tuple, though a space should end it.
  const tuples = coordinates.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');

  return `(${tuples.map((tuple) => tuple.split(',').join(' ').trim()).join(', ')})`;
}

function wkt(type: string, parts: string[]): string | undefined {
  return parts.length > 1
    ? `MULTI${type} (${parts.join(', ')})`
    : parts[0] && `${type} ${parts[0]}`;
}

/** GIS programs put a feature's values in its balloon: a table of two columns, or labelled lines. */
function describedValues(description: string): NamedValue[] {
  if (!/[:<]/.test(description)) return [];

  const rows: string[][] = [];
  const grids = new Grids();
  const parser = markupParser(
    'html',
    tableReader({ put: grids.put.bind(grids), addRow: (_, row) => rows.push(row.cells) }),
  );
  const hasTable = /<table/i.test(description);

  // Never ended: a balloon that is cut short is no reason to refuse the file.
  parser.write(hasTable ? description : `<table><td>${description.replaceAll('\n', '<br>')}`);
  parser.write('</table>');

  const pairs = hasTable
    ? rows.filter((cells) => cells.length === 2)
    : (rows[0]?.[0] ?? '')
        .split('\n')
        .map((line) => /^([^:]{1,40}):\s(.*)$/.exec(line)?.slice(1) ?? []);

  return pairs.flatMap(([name, text = '']): NamedValue[] =>
    name ? [[name.replace(/:$/, '').trim(), text.trim()]] : [],
  );
}

function valuesOf({ own, data, points, polygons, lines }: Placemark): NamedValue[] {
  const point = wkt('POINT', points);
  const polygon = wkt(
    'POLYGON',
    polygons.map((rings) => `(${rings.join(', ')})`),
  );
  const values: NamedValue[] = [['geometry', point ?? polygon ?? wkt('LINESTRING', lines) ?? '']];
  if (point && polygon) values.push(['polygon', polygon]);

  const listed = data.length > 0 ? data : describedValues(own.get('description') ?? '');
  const ownNames = new Set(OWN_VALUES.values());

  // "NAME" among the data is the same column as the placemark's name, which an editor changes.
  for (const [name, text] of [...own, ...listed]) {
    const column = ownNames.has(name.toLowerCase()) ? name.toLowerCase() : name;

    // A column of no names would hide the one that has them.
    const value = FILLER.test(text) ? '' : text;
    if (value || column !== 'name') values.push([column, value]);
  }

  return values;
}

async function addPlacemarks(text: TextFile, records: NamedValues): Promise<void> {
  const path: string[] = [];
  const folders: string[] = [];
  let placemark: Placemark | undefined;
  let [content, dataName, size] = ['', '', 0];

  function endElement(name: string, parent: string | undefined, into: Placemark): void {
    const value = content.trim();
    const ownName = parent === 'placemark' && OWN_VALUES.get(name);

    if (ownName) {
      into.own.set(ownName, value);
    } else if (name === 'simpledata' || (name === 'value' && parent === 'data')) {
      into.data.push([dataName, value]);
    } else if (name === 'coordinates' && value) {
      const rings = into.polygons.at(-1);

      if (parent === 'point') into.points.push(wktList(value));
      else if (path.includes('outerboundaryis')) rings?.unshift(wktList(value));
      else if (path.includes('innerboundaryis')) rings?.push(wktList(value));
      else into.lines.push(wktList(value));
    }
  }

  await readMarkup(text, 'xml', {
    open(name, attributes) {
      // A description may hold its HTML as elements.
      if (path.includes('description')) content += `<${name}>`;
      else content = '';

      path.push(name);

      if (name === 'placemark') {
        [placemark, size] = [{ own: new Map(), data: [], points: [], polygons: [], lines: [] }, 0];
      }
      if (name === 'folder') folders.push('');
      if (name === 'polygon') placemark?.polygons.push([]);
      if (name === 'data' || name === 'simpledata') dataName = attributes['name'] ?? '';
    },

    text(part) {
      content += part;
      size += part.length;

      if (placemark && size > MAX_FEATURE_MEGABYTES * 1024 * 1024) {
        throw unusableFile('file_too_large.feature', { maxMegabytes: MAX_FEATURE_MEGABYTES });
      }
    },

    close(name) {
      path.pop();

      if (path.includes('description')) {
        content += name === 'br' ? '' : `</${name}>`;
      } else if (placemark && name === 'placemark') {
        const folder = folders.at(-1);

        records.add(folder ? [...valuesOf(placemark), ['folder', folder]] : valuesOf(placemark));
        placemark = undefined;
      } else if (placemark) {
        endElement(name, path.at(-1), placemark);
      } else if (name === 'name' && path.at(-1) === 'folder') {
        folders[folders.length - 1] = content.trim();
      } else if (name === 'folder') {
        folders.pop();
      }
    },
  });
}

/** A placemark is a row. A KMZ may spread its placemarks over several documents. */
export async function kmlSheet(documents: TextFile[]): Promise<Sheet> {
  const records = new NamedValues();

  for (const text of documents) await addPlacemarks(text, records);
  if (records.count === 0) throw unusableFile('empty_file.no_placemarks');

  const sheet = records.sheet({ format: 'kml', encoding: documents[0]?.encoding });

  return { ...sheet, warnings: documents.flatMap((text) => text.warnings) };
}
