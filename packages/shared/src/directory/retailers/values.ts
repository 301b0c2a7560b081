import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import timeZoneAt from '@photostructure/tz-lookup';
import type { RetailerDetails, RetailerRow } from '../../base/db/schema/retailers.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Geofence, Point } from '../../contracts/geofence.ts';
import { forEachStoredText, STORE_POSTS, type StorePost } from '../../contracts/retailer-fields.ts';
import {
  EXTERNAL_ID_KEY,
  MAX_EXTERNAL_IDS,
  type RetailerPatch,
} from '../../contracts/retailers.ts';
import { type MaybePlaced, storePin } from '../../contracts/store-state.ts';
import { isNullIsland, snapToZero } from '../../geo/distance.ts';
import { polygonCentre, polygonFault } from '../../geo/polygon.ts';
import type { AddressBook } from '../../org/people/address-book.ts';

/** All that people decide about a retailer. */
export type RetailerValues = Omit<RetailerDetails, 'id'> &
  Pick<RetailerRow, 'geocoded' | 'pinStatus' | 'language' | 'photoProof'>;

/** A patch whose phones and emails are already in their stored form. */
export type RetailerEdit = RetailerPatch & { geocoded?: boolean; placed?: boolean };

/** What an edit is read against. */
export interface EditContext {
  book: AddressBook;
  /** The company’s, which a store keeps until it has a pin. */
  timeZone: string;
}

/** Without I, L, O and U, which are misread or make words. */
const CODE_ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export const MADE_UP_PREFIX = 'FP-';
export const MADE_UP_CODE = new RegExp(`^${MADE_UP_PREFIX}[\\dA-Z]{10}$`);

function madeUpCode(): string {
  return MADE_UP_PREFIX + Array.from(randomBytes(10), (byte) => CODE_ALPHABET[byte % 32]).join('');
}

function fenceRefusal(geofence: Geofence): Refusal | null {
  if (Boolean(geofence.circle) === Boolean(geofence.polygon)) {
    return refusalFor('invalid_request.one_shape', { field: 'geofence' });
  }

  const fault = geofence.polygon && polygonFault(geofence.polygon.vertices);

  return fault ? refusalFor('polygon_invalid', { fault }) : null;
}

/** The pin that an edit asks for: its own coordinates, else its circle's, else its polygon's. */
export function pinOf(edit: RetailerEdit, stored?: MaybePlaced): Result<Point | undefined> {
  const refusal = edit.geofence && fenceRefusal(edit.geofence);
  if (refusal) return refuse(refusal);

  const { circle, polygon } = edit.geofence ?? {};
  const given = [edit, circle].find((at) => (at?.latitude ?? at?.longitude) !== undefined);
  if (!given) return ok(polygon && polygonCentre(polygon.vertices));

  const known = stored && storePin(stored);
  const { latitude = known?.latitude, longitude = known?.longitude } = given;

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
export function timeZoneOf(
  pin: Point | null,
  stored: RetailerValues | undefined,
  companyZone: string,
): string {
  const zoneAt = (at: Point | null): string =>
    at ? timeZoneAt(at.latitude, at.longitude) : companyZone;
  if (!stored) return zoneAt(pin);

  // A list may be loaded before the company has chosen its zone.
  const isUnset = stored.pinStatus === 'none' && stored.timeZone === 'UTC';

  return isUnset || stored.timeZone === zoneAt(storePin(stored)) ? zoneAt(pin) : stored.timeZone;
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
  { book, timeZone }: EditContext,
): Result<RetailerValues> {
  const name = edit.name?.trim() ?? stored?.name;
  if (!name) return refuse(refusalFor('invalid_request.required', { field: 'name' }));

  const asked = pinOf(edit, stored);
  if (!asked.ok) return asked;

  const pin = asked.value ? snapToZero(asked.value) : storePin(stored);
  if (!pin && !stored && edit.placed !== false) return refuse(refusalFor('coordinates_required'));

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

  const staysPut = stored && isDeepStrictEqual(pin, storePin(stored));

  return ok({
    ...texts,
    repId: holderOf('rep'),
    managerId: holderOf('manager'),
    code: edit.code?.trim() ?? stored?.code ?? madeUpCode(),
    name,
    latitude: pin?.latitude ?? null,
    longitude: pin?.longitude ?? null,
    // Saving a provisional pin where it lies, as a form or an exported file does, vouches for nothing.
    pinStatus: pin ? (staysPut ? stored.pinStatus : 'confirmed') : 'none',
    geocoded: pin !== null && (edit.geocoded ?? (staysPut ? stored.geocoded : false)),
    language: edit.language === undefined ? (stored?.language ?? null) : edit.language,
    photoProof: edit.photoProof === undefined ? (stored?.photoProof ?? null) : edit.photoProof,
    geofence: storedFence(edit.geofence === undefined ? (stored?.geofence ?? null) : edit.geofence),
    timeZone:
      edit.timeZone || timeZoneOf(pin, edit.timeZone === null ? undefined : stored, timeZone),
    externalIds: externalIds.value,
  });
}
