import { findingFor } from '../../../contracts/catalogue/import-problems-stored.ts';
import { cellText, isObject, type JsonObject, toWkt } from './json-values.ts';
import { type NamedValue, NamedValues } from './named-values.ts';
import { type Sheet, unusableFile } from './sheet.ts';

/** And the national systems of degrees that lie within a few metres of it, such as Brazil's SIRGAS 2000. */
const WGS84_NAME =
  /CRS:?84|\b(4326|4979|4258|4269|4674|6365|4483|4755|4612|6668|3824|4737|4490|4283|7844|4171|4686)\b/i;
const MEMBERS = new Set(['type', 'id', 'bbox', 'geometry', 'properties']);

/** A first vertex in the thousands is in metres or feet. */
const PROJECTED = /^[A-Z]+ \(+(\S+ )?-?\d{4}/;

/** A plain record may have a geometry too, beside its other values. */
export function isFeature(item: JsonObject): boolean {
  if (!('geometry' in item || 'properties' in item)) return false;

  return (
    item['type'] === 'Feature' ||
    ('geometry' in item && 'properties' in item) ||
    Object.keys(item).every((key) => MEMBERS.has(key))
  );
}

/** A feature is a row, and its properties are the columns. */
export class Features {
  readonly #records = new NamedValues();
  #shapes = 0;
  #projectedShapes = 0;

  get count(): number {
    return this.#records.count;
  }

  add(feature: JsonObject): void {
    const properties = isObject(feature['properties']) ? feature['properties'] : {};
    const id = feature['id'] === undefined ? {} : { 'feature.id': feature['id'] };
    const shape = toWkt(feature['geometry']);
    const values = Object.entries({ ...properties, ...id })
      .filter(([name]) => name !== 'geometry')
      .map(([name, value]): NamedValue => [name, cellText(value)]);

    if (shape) this.#shapes++;
    if (PROJECTED.test(shape)) this.#projectedShapes++;

    this.#records.add([['geometry', shape], ...values]);
  }

  sheet(encoding: string, root: JsonObject): Sheet {
    const file = { format: 'geojson', encoding } as const;
    const system = cellText(root['crs']);
    const isOtherSystem = system !== '' && !WGS84_NAME.test(system);
    const isProjected = this.#projectedShapes * 2 > this.#shapes;
    const [, ...properties] = this.#records.names;

    if (isOtherSystem && !(isProjected && properties.some((name) => /^lat/i.test(name)))) {
      throw unusableFile('unsupported_format.reference_system', { system: system.slice(0, 200) });
    }
    if (!isProjected) return this.#records.sheet(file);

    return {
      ...this.#records.sheet(file, ['projected, not in degrees', ...properties]),
      warnings: [
        { row: 0, column: null, severity: 'warning', ...findingFor('geometry_projected') },
      ],
    };
  }
}
