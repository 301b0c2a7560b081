import type { RetailerCopy } from '@fieldproof/shared/base/db/schema/retailers';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { forEachStoredText } from '@fieldproof/shared/contracts/retailer-fields';
import { readPhoneCell } from '@fieldproof/shared/directory/imports/phones';

// An invented company, in which every detail follows from an index. Store n is rep n's, modulo REPS.

export const REPS = 50_000;
export const MANAGERS = 1000;
export const REGIONS = 50;

const hoursToNoon = 12 - new Date().getUTCHours();

/** Where it is now about noon, so that no run crosses the end of a day. These zones invert the sign. */
export const TIME_ZONE = `Etc/GMT${hoursToNoon > 0 ? '-' : '+'}${Math.abs(hoursToNoon)}`;

const SYLLABLES = 'ba ce di fo gu ha je ki lo mu na pe ri so tu va we xi yo zu'.split(' ');
const TRADES = ['Stores', 'Market', 'Grocers', 'Pharmacy', 'Traders', 'Kiosk', 'Bakery'];

/** Spreads neighbouring numbers evenly over 0 up to 1. */
export function scatter(number: number): number {
  return (number * 0.618_033_988_749_895) % 1;
}

/** One of 160,000. The first are the commonest, as with real names. */
function wordOf(share: number): string {
  const number = Math.floor(share ** 3 * SYLLABLES.length ** 4);
  const digits = number.toString(SYLLABLES.length).padStart(4, '0');

  return digits.replace(/./g, (digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)] ?? '');
}

export function regionOf(
  index: number,
): Record<'zone' | 'region' | `${'regional' | 'zonal'}ManagerEmail`, string> {
  return {
    zone: `Zone ${index % 5}`,
    region: `Region ${index}`,
    regionalManagerEmail: `regional${index}@example.com`,
    zonalManagerEmail: `zonal${index % 5}@example.com`,
  };
}

/** For a rep's, a store's or a manager's index alike. */
function areaOf(index: number): Record<'zone' | 'region', string> {
  const { zone, region } = regionOf(index % REGIONS);

  return { zone, region };
}

export function managerEmailAt(index: number): string {
  return `manager${index % MANAGERS}@example.com`;
}

/** Those that are open, since an import takes no phone from any other. */
const AREA_CODES = Array.from({ length: 800 }, (_, index) => 200 + index).filter(
  (code) => readPhoneCell(`+1${code}5550000`, {}).phone,
);

/** Numbers in the 555 exchange, which no subscriber has. */
function phoneOf(number: number): string {
  const line = String(Math.floor(number / AREA_CODES.length)).padStart(4, '0');

  return `+1${AREA_CODES[number % AREA_CODES.length]}555${line}`;
}

export function repAt(index: number): Record<'email' | 'name' | 'phone', string> {
  return {
    email: `rep${index}@example.com`,
    name: `Rep ${index}`,
    phone: phoneOf(index),
    ...areaOf(index),
  };
}

/** A rep's stores lie within about a kilometre. */
export function pinOf(index: number): Point {
  const rep = index % REPS;

  return {
    latitude: 10 + (rep % 250) * 0.05 + scatter(index) * 0.01,
    longitude: 74 + Math.floor(rep / 250) * 0.05 + scatter(index * 7) * 0.01,
  };
}

export function storeAt(index: number): Omit<RetailerCopy, 'id' | 'repId' | 'managerId'> {
  const rep = repAt(index % REPS);
  const words = [wordOf(scatter(index)), wordOf((index * Math.SQRT2) % 1)];

  return {
    ...forEachStoredText(() => null),
    code: `R-${index}`,
    name: [...words, TRADES[index % TRADES.length]].join(' '),
    phone: phoneOf(REPS + index),
    formattedAddress: `${index % 200} Sample Street`,
    postalCode: String(100_000 + Math.floor(index / 50)),
    ...pinOf(index),
    geofence: null,
    timeZone: TIME_ZONE,
    ...areaOf(index),
    territory: `Territory ${index % MANAGERS}`,
    repName: rep.name,
    repPhone: rep.phone,
    managerName: `Manager ${index % MANAGERS}`,
    externalIds: {},
  };
}
