import { randomBytes } from 'node:crypto';
import timeZoneAt from '@photostructure/tz-lookup';
import type { RetailerCopy, RetailerRow } from '../../base/db/schema/retailers.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Geofence, Point } from '../../contracts/geofence.ts';
import { forEachStoredText, STORE_POSTS, type StorePost } from '../../contracts/retailer-fields.ts';
import {
  EXTERNAL_ID_KEY,
  MAX_EXTERNAL_IDS,
  type RetailerPatch,
} from '../../contracts/retailers.ts';
import { isNullIsland, snapToZero } from '../../geo/distance.ts';
import { polygonCentre, polygonFault } from '../../geo/polygon.ts';
import type { AddressBook } from '../../org/people/address-book.ts';

/** All that people decide about a retailer. */
export type RetailerValues = Omit<RetailerCopy, 'id'> & Pick<RetailerRow, 'geocoded'>;

/** A patch whose phones and emails are already in their stored form. */
export type RetailerEdit = RetailerPatch & { geocoded?: boolean };

/** Without I, L, O and U, which are misread or make words. */
const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export const MADE_UP_CODE = /^FP-[\dA-Z]{10}$/;

function madeUpCode(): string {
  return `FP-${Array.from(randomBytes(10), (byte) => CODE_ALPHABET[byte % 32]).join('')}`;
}

function fenceRefusal(geofence: Geofence): Refusal | null {
  if (Boolean(geofence.circle) === Boolean(geofence.polygon)) {
    return refusalFor('invalid_request.one_shape', { field: 'geofence' });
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
    return refuse(refusalFor('invalid_request.both_coordinates', { field: missing }));
  }

  if (isNullIsland(snapToZero({ latitude, longitude }))) {
    return refuse(refusalFor('coordinates_required.null_island'));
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
    return refuse(
      refusalFor('invalid_request.external_id_key', {
        field: 'externalIds',
        key: badKey.slice(0, 40),
      }),
    );
  }

  const entries = Object.entries({ ...stored, ...changes })
    .map(([key, value]) => [key, value?.trim() ?? ''] as const)
    .filter(([, value]) => value !== '');

  return entries.length > MAX_EXTERNAL_IDS
    ? refuse(
        refusalFor('invalid_request.external_id_count', {
          field: 'externalIds',
          limit: MAX_EXTERNAL_IDS,
        }),
      )
    : ok(Object.fromEntries(entries));
}

/** The addresses that `applyEdit` will ask its address book for. */
export function emailsIn(edit: RetailerEdit): (string | null | undefined)[] {
  return STORE_POSTS.map((post) => edit[`${post}Email`]);
}

/** What a retailer becomes under an edit. With nothing stored, the edit makes a new one. */
export function applyEdit(
  edit: RetailerEdit,
  stored: RetailerValues | undefined,
  book: AddressBook,
): Result<RetailerValues> {
  const name = edit.name?.trim() ?? stored?.name;
  if (!name) return refuse(refusalFor('invalid_request.required', { field: 'name' }));

  const asked = pinOf(edit, stored);
  if (!asked.ok) return asked;

  const pin = asked.value ? snapToZero(asked.value) : stored;
  if (!pin) return refuse(refusalFor('coordinates_required'));

  const externalIds = mergeExternalIds(stored?.externalIds ?? {}, edit.externalIds);
  if (!externalIds.ok) return externalIds;

  const texts = forEachStoredText((text) =>
    edit[text] === undefined ? (stored?.[text] ?? null) : edit[text]?.trim() || null,
  );

  function holderOf(post: StorePost): string | null {
    const email = edit[`${post}Email`];
    if (email === undefined) return stored?.[`${post}Id`] ?? null;

    return email ? book.idOf(email, edit[`${post}Name`]) : null;
  }

  const staysPut = pin.latitude === stored?.latitude && pin.longitude === stored.longitude;

  return ok({
    ...texts,
    repId: holderOf('rep'),
    managerId: holderOf('manager'),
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
