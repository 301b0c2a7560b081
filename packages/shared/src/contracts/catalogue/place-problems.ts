import { locale, t } from '../words.ts';

/** The start of a cell's text. */
interface Cell {
  text: string;
}

interface Position {
  latitude: number;
  longitude: number;
}

/** An ISO 3166 code. */
export interface Country {
  country: string;
}

interface Axis {
  axis: keyof Position;
}

export const countryName = (country: string): string =>
  new Intl.DisplayNames(locale(), { type: 'region' }).of(country) ?? country;

const asGiven = ({ latitude, longitude }: Position): string => `${latitude}, ${longitude}`;
const mirrored = ({ latitude, longitude }: Position): string => `${longitude}, ${latitude}`;

/** What an import says about a row's position and fence. */
export const PLACE_PROBLEMS = {
  'coordinates_invalid.missing': {
    says: ({ axis }: Axis) =>
      axis === 'latitude' ? t('The latitude is missing.') : t('The longitude is missing.'),
  },
  'coordinates_invalid.angle': {
    says: ({ text, axis }: Cell & Axis) =>
      t(
        '"{text}" is not a {axis, select, latitude {latitude} other {longitude}}. Write it in degrees, such as 12.9116 or 12°54\'42"N.',
        {
          text,
          axis,
        },
      ),
  },
  'coordinates_invalid.same_axis': {
    says: ({ axis }: Axis) =>
      axis === 'latitude'
        ? t('Both coordinates are a latitude.')
        : t('Both coordinates are a longitude.'),
  },
  'coordinates_invalid.pair': {
    says: ({ text }: Cell) =>
      t('"{text}" is not a position. Write it as 12.9116, 77.6389.', { text }),
  },
  'coordinates_invalid.shape': {
    says: ({ text }: Cell) => t('"{text}" is neither a point nor a polygon.', { text }),
  },
  'coordinates_invalid.several_parts': {
    says: ({ text }: Cell) =>
      t('"{text}" has several parts, and a store has one. Keep only its own.', { text }),
  },
  'coordinates_invalid.too_many_vertices': {
    says: ({ text, maxVertices }: Cell & { maxVertices: number }) =>
      t('"{text}" has over {maxVertices} vertices. Simplify it.', { text, maxVertices }),
  },
  'coordinates_invalid.not_numbers': {
    says: ({ text }: Cell) => t('"{text}" has coordinates that are not numbers.', { text }),
  },
  /** As text, since a cell such as 1e999 is no number that JSON can hold. */
  'coordinates_invalid.range': {
    says: ({ latitude, longitude }: Record<keyof Position, string>) =>
      t('{latitude}, {longitude} is out of range. Give WGS 84 degrees, with their decimal mark.', {
        latitude,
        longitude,
      }),
  },
  'coordinates_invalid.vertex_range': { says: () => t('A vertex of the polygon is out of range.') },

  'coordinates_swapped.beyond_90': {
    says: (at: Position) =>
      t(
        'Latitude and longitude look swapped: {at} has a latitude beyond 90. Check them, or give country.',
        { at: asGiven(at) },
      ),
  },
  'coordinates_swapped.by_other_rows': {
    says: (at: Position) =>
      t(
        'Latitude and longitude look swapped: {at} lies away from the other rows, and {mirrored} among them. Check them, or give country.',
        { at: asGiven(at), mirrored: mirrored(at) },
      ),
  },
  'coordinates_swapped.abroad': {
    says: (at: Position) =>
      t(
        'Latitude and longitude look swapped: {at} lies abroad, and its mirror image at home. Check them, or give country.',
        { at: asGiven(at) },
      ),
  },
  'coordinates_swapped.at_sea': {
    says: (at: Position) =>
      t(
        'Latitude and longitude look swapped: {at} lies at sea, and its mirror image on land. Check them, or give country.',
        { at: asGiven(at) },
      ),
  },
  'coordinates_swapped.put_right': {
    says: (at: Position & Country) =>
      t('Latitude and longitude were swapped. Loaded at {at}, in {country}.', {
        at: asGiven(at),
        country: countryName(at.country),
      }),
  },
  outside_country: {
    says: (at: Position & Country) =>
      t('{at} is not in {country}. Check it.', {
        at: asGiven(at),
        country: countryName(at.country),
      }),
  },
  far_from_other_rows: {
    says: (at: Position) =>
      t('{at} is far from every other row. Check its digits and signs.', { at: asGiven(at) }),
  },
  positions_differ: {
    says: () => t('This differs from the latitude and longitude, which were used.'),
  },
  polygon_has_holes: { says: () => t('The fence is the outline, holes included.') },

  'radius_invalid.ambiguous': {
    says: ({ text, asDecimal, asThousands }: Cell & { asDecimal: number; asThousands: string }) =>
      t('"{text}" could be {asDecimal} or {asThousands} metres. Write it without a mark.', {
        text,
        asDecimal,
        asThousands,
      }),
  },
  'radius_invalid.range': {
    says: ({ text, maxMeters }: Cell & { maxMeters: number }) =>
      t('"{text}" is not a radius from 1 to {maxMeters} metres.', { text, maxMeters }),
  },

  'coordinates_required.row_without_address': {
    says: () =>
      t(
        'The row has no position. Give its latitude and longitude, or load it with no pin (unplaced=true).',
      ),
  },
  'coordinates_required.row_without_geocoder': {
    says: () =>
      t(
        'The row has no position, and no geocoder is set up (GEOCODER_URL) to find its address. It can be loaded with no pin (unplaced=true).',
      ),
  },
  'coordinates_required.too_many_addresses': {
    says: ({ maxRows }: { maxRows: number }) =>
      t(
        'The row has no position, and one import geocodes at most {maxRows} rows. Import it again later.',
        { maxRows },
      ),
  },
};
