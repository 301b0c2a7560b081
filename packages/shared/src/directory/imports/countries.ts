import zoneOnMap from '@photostructure/tz-lookup';
import { getCountries } from 'libphonenumber-js';
import { fold } from '../../base/kernel/fold.ts';
import type { CountryCode } from '../../base/kernel/phone.ts';
import type { Point } from '../../contracts/geofence.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { HEADER_LANGUAGES } from './header-names.ts';

const OTHER_NAMES: Record<string, CountryCode> = {
  uk: 'GB',
  greatbritain: 'GB',
  england: 'GB',
  scotland: 'GB',
  wales: 'GB',
  northernireland: 'GB',
  usa: 'US',
  unitedstatesofamerica: 'US',
  uae: 'AE',
  korea: 'KR',
  turkey: 'TR',
  czechrepublic: 'CZ',
};

/** The zone map is coarse, so a point may belong to any country within about 25 km. */
const BORDER_DEGREES = 0.25;

/** Open sea, ice, and specks of land whose zones cover mostly sea. */
const REMOTE_ZONE = /^(Etc|Antarctica|Arctic)\/|\/(Mahe|Chagos|Kerguelen|South_Georgia|St_Helena)$/;

/** The map gives Indonesia the open sea north of Natuna, which is where Java lies without its minus. */
function timeZoneAt(latitude: number, longitude: number): string {
  const isOpenSea = latitude > 5.1 && latitude < 8.3 && longitude > 104 && longitude < 113.5;

  return isOpenSea ? 'Etc/GMT-7' : zoneOnMap(latitude, longitude);
}

const countryByName = new Map<string, CountryCode>();
const countryByZone = new Map<string, CountryCode | undefined>();

/** Reads `FR`, `fr`, `France` or `Frankreich`. */
export function parseCountry(text: string): CountryCode | undefined {
  if (countryByName.size === 0) {
    for (const language of HEADER_LANGUAGES) {
      const names = new Intl.DisplayNames(language, { type: 'region' });
      for (const code of getCountries()) countryByName.set(fold(names.of(code) ?? code), code);
    }
    for (const code of getCountries()) countryByName.set(fold(code), code);
    for (const [name, code] of Object.entries(OTHER_NAMES)) countryByName.set(name, code);
  }

  return countryByName.get(fold(text));
}

function countryOfZone(zone: string): CountryCode | undefined {
  if (countryByZone.size === 0) {
    for (const code of getCountries()) {
      for (const name of new Intl.Locale(`und-${code}`).getTimeZones() ?? []) {
        countryByZone.set(name, code);
      }
    }
  }

  if (!countryByZone.has(zone)) {
    // Intl lists a renamed zone under its first name: Asia/Calcutta for Asia/Kolkata.
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions();
    countryByZone.set(zone, countryByZone.get(timeZone));
  }

  return countryByZone.get(zone);
}

/** The countries at or close to a point. Time zones follow borders, so their map serves. */
export function countriesAround({ latitude, longitude }: Point): CountryCode[] {
  const countries = new Set<CountryCode | undefined>();

  for (const north of [0, -BORDER_DEGREES, BORDER_DEGREES]) {
    for (const east of [0, -BORDER_DEGREES, BORDER_DEGREES]) {
      if (Math.abs(latitude + north) > 90 || Math.abs(longitude + east) > 180) continue;

      countries.add(countryOfZone(timeZoneAt(latitude + north, longitude + east)));
    }
  }

  return [...countries].filter((country) => country !== undefined);
}

export function isIn(point: Point, country: CountryCode | undefined): boolean {
  if (country === undefined || !isInRange(point)) return false;

  // Most points are well inside, and need one look at the map.
  return (
    countryOfZone(timeZoneAt(point.latitude, point.longitude)) === country ||
    countriesAround(point).includes(country)
  );
}

export function isInOnlyIfSwapped(point: Point, country: CountryCode | undefined): boolean {
  return !isIn(point, country) && isIn(mirrored(point), country);
}

export function isInEurope(point: Point): boolean {
  return isInRange(point) && timeZoneAt(point.latitude, point.longitude).startsWith('Europe/');
}

/** Somewhere that stores are found. */
export function isPlausible(point: Point): boolean {
  const { latitude, longitude } = point;

  return (
    isInRange(point) &&
    Math.abs(latitude) <= 72 &&
    !REMOTE_ZONE.test(timeZoneAt(latitude, longitude))
  );
}
