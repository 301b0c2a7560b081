import { randomBytes } from 'node:crypto';
import timeZoneAt from '@photostructure/tz-lookup';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import {
  invalidRequest,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import type { Geofence, Point } from '../../contracts/geofence.ts';
import {
  EXTERNAL_ID_KEY,
  MAX_EXTERNAL_IDS,
  type RetailerPatch,
} from '../../contracts/retailers.ts';
import { isNullIsland, snapToZero } from '../../geo/distance.ts';
import { polygonCentre, polygonFault } from '../../geo/polygon.ts';

/** Fields that are stored as given, and that null clears. */
export const DETAIL_FIELDS = [
  'phone',
  'formattedAddress',
  'postalCode',
  'zone',
  'region',
  'territory',
  'repName',
  'repEmail',
  'repPhone',
  'managerName',
  'managerEmail',
  'managerPhone',
] as const;

type DetailField = (typeof DETAIL_FIELDS)[number];

/** All that people decide about a retailer. */
export type RetailerValues = Pick<
  RetailerRow,
  DetailField | keyof Point | 'code' | 'name' | 'geocoded' | 'geofence' | 'timeZone' | 'externalIds'
>;

/** A patch whose phones and emails are already in their stored form. */
export type RetailerEdit = RetailerPatch & { geocoded?: boolean };

/** Without I, L, O and U, which are misread or make words. */
const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export const MADE_UP_CODE = /^FP-[\dA-Z]{10}$/;

function madeUpCode(): string {
  return `FP-${Array.from(randomBytes(10), (byte) => CODE_ALPHABET[byte % 32]).join('')}`;
}

export const COORDINATES_REQUIRED: Refusal = {
  status: 422,
  code: 'coordinates_required',
  detail:
    'Give latitude and longitude, or a polygon. An address will do only with GEOCODER_URL set.',
};

function fenceRefusal(geofence: Geofence): Refusal | null {
  if (Boolean(geofence.circle) === Boolean(geofence.polygon)) {
    return invalidRequest('geofence', 'needs exactly one of circle and polygon.');
  }

  const fault = geofence.polygon && polygonFault(geofence.polygon.vertices);

  return fault ? refusalFor('polygon_invalid', { fault }) : null;
}

/** The pin that an edit asks for: its own coordinates, else its circle's, else its polygon's. */
export function pinOf(edit: RetailerEdit, stored?: Point): Result<Point | undefined> {
  const refusal = edit.geofence && fenceRefusal(edit.geofence);
  if (refusal) return refuse(refusal);

  const { circle, polygon } = edit.geofence ?? {};
  const given = [edit, circle].find((at) => (at?.latitude ?? at?.longitude) !== undefined);
  if (!given) return ok(polygon && polygonCentre(polygon.vertices));

  const { latitude = stored?.latitude, longitude = stored?.longitude } = given;

  if (latitude === undefined || longitude === undefined) {
    const missing = latitude === undefined ? 'latitude' : 'longitude';
    return refuse(invalidRequest(missing, 'is missing. Give both coordinates.'));
  }

  if (isNullIsland(snapToZero({ latitude, longitude }))) {
    const detail = '0, 0 is what an empty position turns into. Give the store’s coordinates.';
    return refuse({ ...COORDINATES_REQUIRED, detail });
  }

  return ok({ latitude, longitude });
}

/** A circle is always centred on the pin, so it keeps only its radius. */
function storedFence(geofence: Geofence | null): Geofence | null {
  if (geofence?.circle) return { circle: { radiusMeters: geofence.circle.radiusMeters } };
  if (!geofence?.polygon) return null;

  const { vertices } = geofence.polygon;
  return {
    polygon: { vertices: vertices.map(({ latitude, longitude }) => ({ latitude, longitude })) },
  };
}

/** A zone that came from the pin follows the pin. One that somebody chose stays. */
function timeZoneOf(edit: RetailerEdit, pin: Point, stored?: RetailerValues): string {
  if (edit.timeZone) return edit.timeZone;

  const isChosen = stored && stored.timeZone !== timeZoneAt(stored.latitude, stored.longitude);

  return isChosen && edit.timeZone !== null
    ? stored.timeZone
    : timeZoneAt(pin.latitude, pin.longitude);
}

function mergeExternalIds(
  stored: Record<string, string>,
  changes: Record<string, string | null> = {},
): Result<Record<string, string>> {
  const badKey = Object.keys(changes).find((key) => !EXTERNAL_ID_KEY.test(key));

  if (badKey !== undefined) {
    const rule = 'A key is up to 32 letters, digits, - and _, and is not "code".';
    return refuse(
      invalidRequest('externalIds', `cannot have the key "${badKey.slice(0, 40)}". ${rule}`),
    );
  }

  const entries = Object.entries({ ...stored, ...changes })
    .map(([key, value]) => [key, value?.trim() ?? ''] as const)
    .filter(([, value]) => value !== '');

  return entries.length > MAX_EXTERNAL_IDS
    ? refuse(invalidRequest('externalIds', `can hold at most ${MAX_EXTERNAL_IDS} keys.`))
    : ok(Object.fromEntries(entries));
}

/** What a retailer becomes under an edit. With nothing stored, the edit makes a new one. */
export function applyEdit(edit: RetailerEdit, stored?: RetailerValues): Result<RetailerValues> {
  const name = edit.name?.trim() ?? stored?.name;
  if (!name) return refuse(invalidRequest('name', 'is required.'));

  const asked = pinOf(edit, stored);
  if (!asked.ok) return asked;

  const pin = asked.value ? snapToZero(asked.value) : stored;
  if (!pin) return refuse(COORDINATES_REQUIRED);

  const externalIds = mergeExternalIds(stored?.externalIds ?? {}, edit.externalIds);
  if (!externalIds.ok) return externalIds;

  const details = Object.fromEntries(
    DETAIL_FIELDS.map((field) => [
      field,
      edit[field] === undefined ? (stored?.[field] ?? null) : edit[field]?.trim() || null,
    ]),
  ) as Record<DetailField, string | null>;
  const staysPut = pin.latitude === stored?.latitude && pin.longitude === stored.longitude;

  return ok({
    ...details,
    code: edit.code?.trim() ?? stored?.code ?? madeUpCode(),
    name,
    latitude: pin.latitude,
    longitude: pin.longitude,
    geocoded: edit.geocoded ?? (staysPut && stored.geocoded),
    geofence: storedFence(edit.geofence === undefined ? (stored?.geofence ?? null) : edit.geofence),
    timeZone: timeZoneOf(edit, pin, stored),
    externalIds: externalIds.value,
  });
}
