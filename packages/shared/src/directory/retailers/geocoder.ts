import { setTimeout as sleep } from 'node:timers/promises';
import { eq, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { Check } from 'typebox/value';
import { typed } from '../../base/db/rows.ts';
import { geocoderTurns, geocodes } from '../../base/db/schema/geocoding.ts';
import type { Deps } from '../../base/deps.ts';
import { DAY_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { CountryCode } from '../../base/kernel/phone.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { Point } from '../../contracts/geofence.ts';

const TIMEOUT_MS = 10 * SECOND_MS;
const LONGEST_WAIT_MS = 20 * SECOND_MS;

/** The map improves, so an address that was not found is worth asking about again. */
const MISS_CACHE_MS = 7 * DAY_MS;

/** Nominatim ranks a street 26 and a building 30. The middle of a town would lock the rep out. */
const STREET_RANK = 26;

export interface GeocoderConfig {
  url: string;
  /** The least time between two requests, from all processes together. */
  intervalMs: number;
}

export interface GeocoderDeps extends Deps {
  geocoder: GeocoderConfig | undefined;
}

const Degrees = Type.Union([Type.Number(), Type.String({ minLength: 1 })]);
const Places = Type.Array(
  Type.Object({ lat: Degrees, lon: Degrees, place_rank: Type.Optional(Type.Number()) }),
);

export const GEOCODER_UNAVAILABLE: Refusal = {
  ...refusalFor('geocoder_unavailable'),
  retryAfterSeconds: 60,
};

const WaitMs = Type.Number();

/** Books the next free moment and waits for it. False when that is too far off. */
async function awaitTurn({ db }: Deps, { url, intervalMs }: GeocoderConfig): Promise<boolean> {
  const ms = (count: number): ReturnType<typeof sql> => sql`${count}::int * interval '1 ms'`;
  const { turnAt } = geocoderTurns;

  const [turn] = await db
    .insert(geocoderTurns)
    .values({ host: new URL(url).host, turnAt: sql`now()` })
    .onConflictDoUpdate({
      target: geocoderTurns.host,
      set: { turnAt: sql`greatest(${turnAt} + ${ms(intervalMs)}, now())` },
      setWhere: sql`${turnAt} + ${ms(intervalMs)} < now() + ${ms(LONGEST_WAIT_MS)}`,
    })
    .returning({
      waitMs: typed(WaitMs, sql`extract(epoch from ${turnAt} - now())::float8 * 1000`),
    });

  if (turn) await sleep(Math.max(0, turn.waitMs));

  return turn !== undefined;
}

async function ask(
  deps: Deps,
  url: string,
  address: string,
  country?: CountryCode,
): Promise<Point | null> {
  // The configured URL may carry a key in its query, and may already end in /search.
  const target = new URL(url);
  target.pathname = target.pathname.replace(/(\/search(\.php)?)?\/*$/, (_, path = '/search') =>
    String(path),
  );

  target.searchParams.set('q', address);
  target.searchParams.set('limit', '1');
  if (!target.searchParams.has('format')) target.searchParams.set('format', 'jsonv2');
  if (country) target.searchParams.set('countrycodes', country.toLowerCase());

  const response = await fetch(target, {
    headers: { 'user-agent': `Fieldproof (${await readPublicUrl(deps)})` },
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const text = await response.text();
  const places: unknown = response.ok ? JSON.parse(text) : null;
  if (!Check(Places, places))
    throw new Error(`The geocoder answered ${response.status}, with no list of places.`);

  const [place] = places;
  if (!place || (place.place_rank ?? STREET_RANK) < STREET_RANK) return null;

  const point = { latitude: Number(place.lat), longitude: Number(place.lon) };
  return Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180 ? point : null;
}

/** Finds an address within Nominatim's usage policy: named, spaced out, and cached. Call it outside any transaction. */
export async function geocode(
  deps: Deps,
  config: GeocoderConfig,
  parts: { formattedAddress: string; postalCode?: string | null; country?: CountryCode },
): Promise<Result<Point>> {
  const { formattedAddress, postalCode, country } = parts;
  const lacksPostalCode = postalCode && !formattedAddress.includes(postalCode);
  const address = `${formattedAddress}${lacksPostalCode ? `, ${postalCode}` : ''}`.replaceAll(
    '\n',
    ', ',
  );

  const key = deps.keys
    .derive('geocode', `${country} ${address.toLowerCase()}`)
    .toString('base64url');
  const now = deps.clock.now();
  const [cached] = await deps.db.select().from(geocodes).where(eq(geocodes.key, key));
  let point = cached?.point ?? null;

  if (!point && now.getTime() - (cached?.askedAt.getTime() ?? 0) > MISS_CACHE_MS) {
    if (!(await awaitTurn(deps, config))) return refuse(GEOCODER_UNAVAILABLE);

    try {
      point = await ask(deps, config.url, address, country);
    } catch (err) {
      deps.log.warn({ err }, 'the geocoder failed');
      return refuse(GEOCODER_UNAVAILABLE);
    }

    await deps.db
      .insert(geocodes)
      .values({ key, point, askedAt: now })
      .onConflictDoUpdate({ target: geocodes.key, set: { point, askedAt: now } });
  }

  return point ? ok(point) : refuse(refusalFor('address_not_found'));
}
