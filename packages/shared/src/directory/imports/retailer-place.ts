import type { CountryCode } from '../../base/kernel/phone.ts';
import { MAX_RADIUS_METERS, type Point } from '../../contracts/geofence.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { distanceMeters, isNullIsland } from '../../geo/distance.ts';
import { excerpt } from './cells.ts';
import { parseAngle, parseShape, pointOf } from './coordinates.ts';
import type { RowReader } from './row-reader.ts';
import { lacksDecimalPoint, restoreDecimalPoint, THOUSANDS_MARKED } from './thousands.ts';

export type RetailerField = ImportField<'retailers'>;
export type RetailerReader = RowReader<RetailerField>;

/** Two positions in one row may differ this much by rounding alone. */
const AGREEMENT_METERS = 100;

/** Where a row says that its store is, before any check for a swap. */
export interface WrittenPlace {
  pin?: Point;
  /** Null when the row could have an outline and has none. */
  outline?: Point[] | null;
  /** The column that a problem with the position names. */
  field: RetailerField;
}

/** An X of six digits is a UTM easting, which with a decimal point would still fall in Nigeria or India. */
function isOnMetreGrid({ table }: RetailerReader, east: string): boolean {
  return /^\d{6}$/.test(east) && /x/i.test(table.headers[table.columns.longitude ?? -1] ?? '');
}

function pinFromColumns(row: RetailerReader, country?: CountryCode): Point | undefined {
  const fields = ['latitude', 'longitude'] as const;
  const texts = fields.map((field) => row.value(field));
  const [north, east] = texts;
  if (!north && !east) return undefined;

  // A pair that was pasted into the first of the two columns.
  const pair = north && !east && parseShape(north);
  if (pair && 'point' in pair && !pair.isView) return pair.point;

  if (north && east && (lacksDecimalPoint(north) || lacksDecimalPoint(east))) {
    const restored = !isOnMetreGrid(row, east) && restoreDecimalPoint(north, east, country);

    if (restored) {
      row.warn(
        lacksDecimalPoint(north) ? 'latitude' : 'longitude',
        'decimal_point_restored',
        restored,
      );
      return restored;
    }
  }

  const [latitude, longitude] = fields.map((field, index) => {
    const text = texts[index];
    if (!text) return row.refuse(field, 'coordinates_invalid.missing', { axis: field });
    if (THOUSANDS_MARKED.test(text)) {
      return row.refuse(field, 'coordinates_invalid.thousands', { text: excerpt(text) });
    }

    return (
      parseAngle(text) ??
      row.refuse(field, 'coordinates_invalid.angle', { text: excerpt(text), axis: field })
    );
  });
  if (!latitude || !longitude) return undefined;

  return (
    pointOf(latitude, longitude) ??
    row.refuse('longitude', 'coordinates_invalid.same_axis', { axis: latitude.axis ?? 'latitude' })
  );
}

function shapeIn(
  row: RetailerReader,
  field: RetailerField,
  isNeeded: boolean,
): Omit<WrittenPlace, 'field'> {
  const text = row.value(field);
  if (!text) return {};

  const header = row.table.headers[row.table.columns[field] ?? -1] ?? '';
  const shape = parseShape(text, /(lon|lng).*lat/i.test(header));

  if ('point' in shape) {
    if (shape.isView && isNeeded) row.warn(field, 'position_approximate');

    // The middle of a view is no rival to a latitude and longitude.
    return shape.isView && !isNeeded ? {} : { pin: shape.point };
  }

  if ('fault' in shape) {
    // Beside latitude and longitude, a column called "Location" may hold anything.
    if (isNeeded) row.addProblem('error', field, shape.fault);
    return {};
  }

  if (shape.hasHoles) row.warn(field, 'polygon_has_holes');
  return { outline: shape.vertices };
}

/** The country settles where a lost decimal point belongs. */
export function readPlace(row: RetailerReader, country?: CountryCode): WrittenPlace {
  const { columns, file } = row.table;

  // A map editor moves the geometry and leaves the properties as they were.
  const hasGeometry = file.format === 'geojson' || file.format === 'kml';
  const isGeometryFirst = hasGeometry && row.value('position')?.startsWith('POINT');
  const fromColumns = isGeometryFirst ? undefined : pinFromColumns(row, country);

  const position = shapeIn(row, 'position', !fromColumns || file.format === 'geojson');
  const outline = shapeIn(row, 'polygon', true).outline ?? position.outline;
  const pin = fromColumns ?? position.pin;

  if (fromColumns && position.pin && distanceMeters(fromColumns, position.pin) > AGREEMENT_METERS) {
    row.warn('position', 'positions_differ');
  }

  const sources: RetailerField[] = pin === position.pin && (pin ?? outline) ? [] : ['latitude'];
  sources.push('position', 'polygon', 'formattedAddress', 'street');

  return {
    pin: pin && !isNullIsland(pin) ? pin : undefined,
    outline:
      outline ??
      (columns.polygon === undefined || row.hasFailed('polygon', 'position') ? undefined : null),
    field: sources.find((field) => columns[field] !== undefined) ?? 'latitude',
  };
}

/** Reads `150`, `1 500 m` or `0,5 km`. */
export function readRadius(row: RetailerReader): number | null | undefined {
  const text = row.value('radiusMeters');
  if (!text) return text === null ? null : undefined;

  const [, digits = '', unit] =
    /^(\d+(?:[.,]\d+)?) ?(km|m|met(?:er|re)s?)?$/i.exec(text.replace(/(?<=\d) (?=\d{3})/, '')) ??
    [];
  const isKilometres = unit?.toLowerCase() === 'km';
  const meters = Number(digits.replace(',', '.')) * (isKilometres ? 1000 : 1);

  // A number in JSON has no comma and no last zero. In a sheet, any cell may be typed text.
  const mayBeThousands = !row.table.hasNamedValues || /,|0$/.test(digits);

  if (!isKilometres && mayBeThousands && /^\d{1,2}[.,]\d{3}$/.test(digits)) {
    return row.refuse('radiusMeters', 'radius_invalid.ambiguous', {
      text: excerpt(text),
      asDecimal: meters,
      asThousands: digits.replace(/\D/, ''),
    });
  }

  return meters >= 1 && meters <= MAX_RADIUS_METERS
    ? meters
    : row.refuse('radiusMeters', 'radius_invalid.range', {
        text: excerpt(text),
        maxMeters: MAX_RADIUS_METERS,
      });
}
