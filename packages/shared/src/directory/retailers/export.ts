import { CSV_BYTE_ORDER_MARK, csvLines } from '../../base/kernel/csv.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Point } from '../../contracts/geofence.ts';
import { MAX_PAGE_SIZE, type Page } from '../../contracts/pages.ts';
import { RETAILER_TEXT_NAMES } from '../../contracts/retailer-fields.ts';
import type { Retailer, RetailerQuery } from '../../contracts/retailers.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { type SearchDeps, searchRetailers } from './search.ts';

/** Each is a header that the import knows, so a file reads back as it was written. */
const PLAIN_FIELDS = ['code', 'name', ...RETAILER_TEXT_NAMES, 'timeZone', 'geocoded'] as const;

function closedRing(vertices: Point[]): number[][] {
  const ring = vertices.map(({ latitude, longitude }) => [longitude, latitude]);
  const [first = []] = ring;

  return String(first) === String(ring.at(-1)) ? ring : [...ring, first];
}

async function* toCsv(pages: AsyncIterable<Retailer[]>): AsyncGenerator<string> {
  const header = [
    ...PLAIN_FIELDS,
    'latitude',
    'longitude',
    'radiusMeters',
    'polygon',
    'externalIds',
    'language',
  ];
  yield CSV_BYTE_ORDER_MARK + csvLines([header]);

  for await (const page of pages) {
    yield csvLines(
      page.map(({ latitude, longitude, geofence, externalIds, ...retailer }) => {
        const ring = geofence?.polygon && closedRing(geofence.polygon.vertices);
        // Three decimals would read like a thousands separator.
        const radius = geofence?.circle?.radiusMeters.toString().replace(/\.\d{3}$/, '$&0');

        return [
          ...PLAIN_FIELDS.map((field) => retailer[field]),
          latitude,
          longitude,
          radius,
          ring && `POLYGON ((${ring.map((pair) => pair.join(' ')).join(', ')}))`,
          Object.keys(externalIds).length > 0 ? JSON.stringify(externalIds) : null,
          retailer.language,
        ];
      }),
    );
  }
}

function toFeature({
  id,
  latitude,
  longitude,
  geofence,
  externalIds,
  ...retailer
}: Retailer): object {
  const polygon = geofence?.polygon;
  const point = latitude === null ? null : { type: 'Point', coordinates: [longitude, latitude] };

  return {
    type: 'Feature',
    id,
    geometry: polygon ? { type: 'Polygon', coordinates: [closedRing(polygon.vertices)] } : point,
    properties: {
      ...Object.fromEntries(PLAIN_FIELDS.map((field) => [field, retailer[field]])),
      ...(polygon && { latitude, longitude }),
      radiusMeters: geofence?.circle?.radiusMeters ?? null,
      externalIds,
      language: retailer.language,
    },
  };
}

async function* toGeoJson(pages: AsyncIterable<Retailer[]>): AsyncGenerator<string> {
  let separator = '';
  yield '{"type":"FeatureCollection","features":[';

  for await (const page of pages) {
    yield separator + page.map((retailer) => `\n${JSON.stringify(toFeature(retailer))}`).join(',');
    separator = ',';
  }

  yield '\n]}\n';
}

/** Every match as a file, read a page at a time. */
export async function exportRetailers(
  deps: SearchDeps,
  actor: Actor,
  query: RetailerQuery,
): Promise<Result<AsyncIterable<string>>> {
  if (!may(actor, 'exportStores')) return refuse(refusalFor('forbidden.store_export'));

  const readFrom = (after?: string): Promise<Result<Page<Retailer>>> =>
    searchRetailers(deps, { ...query, after, limit: MAX_PAGE_SIZE });

  const first = await readFrom();
  if (!first.ok) return first;

  async function* pages(): AsyncGenerator<Retailer[]> {
    for (let page = first; page.ok && page.value.data.length > 0;) {
      yield page.value.data;

      const { endCursor, hasNextPage } = page.value.pagination;
      if (!hasNextPage || !endCursor) return;

      page = await readFrom(endCursor);
    }
  }

  return ok(query.format === 'geojson' ? toGeoJson(pages()) : toCsv(pages()));
}
