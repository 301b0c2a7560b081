import type { Geofence, Point } from '../../contracts/geofence.ts';
import { STORED_TEXT_NAMES } from '../../contracts/retailer-fields.ts';
import { storePin } from '../../contracts/store-state.ts';
import type { RetailerEdit, RetailerValues } from '../retailers/values.ts';
import { spreadsheetText } from './cells.ts';
import { openRing } from './coordinates.ts';
import type { RetailerDraft } from './retailer-row.ts';

/** About a centimetre. Spreadsheets round the last digits, and that moves no store. */
const ROUNDING_DEGREES = 1e-7;

const ADDRESS_PARTS = [
  'formattedAddress',
  'street',
  'street2',
  'houseNumber',
  'city',
  'state',
] as const;

export function isSamePoint(a: Point | undefined, b: Point | null | undefined): boolean {
  if (!a || !b) return false;

  return Math.hypot(a.latitude - b.latitude, a.longitude - b.longitude) <= ROUNDING_DEGREES;
}

/** Undefined leaves the stored fence. An empty cell clears only the kind of fence that it is for. */
function fenceOf(
  { outline, radiusMeters }: RetailerDraft,
  stored: Geofence | null | undefined,
): Geofence | null | undefined {
  if (outline) {
    const known = openRing(stored?.polygon?.vertices ?? []);
    const isKnown =
      known.length === outline.length &&
      known.every((at, index) => isSamePoint(at, outline[index]));

    return isKnown ? undefined : { polygon: { vertices: outline } };
  }

  if (radiusMeters) return { circle: { radiusMeters } };

  return (stored?.polygon ? outline : radiusMeters) === null ? null : undefined;
}

/** What a row asks to change. A difference that a file cannot carry, such as spacing, is none. */
export function editOf(draft: RetailerDraft, stored?: RetailerValues): RetailerEdit {
  const edit: RetailerEdit = { ...draft.details, geofence: fenceOf(draft, stored?.geofence) };
  const known = storePin(stored);
  const pin = isSamePoint(draft.pin, known) ? known : draft.pin;
  if (pin) Object.assign(edit, { latitude: pin.latitude, longitude: pin.longitude });
  if (!stored) return edit;

  for (const field of ['name', 'timeZone', ...STORED_TEXT_NAMES] as const) {
    if ((edit[field] ?? '') === spreadsheetText(stored[field] ?? '')) edit[field] = undefined;
  }

  // What is left of an address with a failed part must not replace the whole one.
  if (stored.formattedAddress && draft.row.hasFailed(...ADDRESS_PARTS)) {
    edit.formattedAddress = undefined;
  }

  if (edit.code?.toLowerCase() === spreadsheetText(stored.code).toLowerCase())
    edit.code = undefined;
  if (edit.geocoded === stored.geocoded) edit.geocoded = undefined;

  return edit;
}
