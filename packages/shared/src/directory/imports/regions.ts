import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import { type RegionRow, regions } from '../../base/db/schema/people.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import { indexBy, isPresent } from '../../base/kernel/lists.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { MAX_NAME_LENGTH } from '../../contracts/people.ts';
import { regionKey } from '../../org/areas/regions.ts';
import { regionHeaders } from './header-names.ts';
import type { ImportContext, Importer, Loaded, Loader } from './importer.ts';
import type { RowReader } from './row-reader.ts';
import { missingColumn } from './table.ts';

type RegionReader = RowReader<ImportField<'regions'>>;
type Pair = Pick<RegionRow, 'key' | 'zone' | 'region'>;

const MANAGER_FIELDS = ['regionalManagerEmail', 'zonalManagerEmail'] as const;

const REPLACE_MANAGERS = sql`on conflict (key) do update set
  regional_manager_email = excluded.regional_manager_email,
  zonal_manager_email = excluded.zonal_manager_email`;

function begin({ deps: { db }, table, dryRun }: ImportContext<'regions'>): Loader<'regions'> {
  const rowByKey = new Map<string, number>();

  function readPair(row: RegionReader): Pair | undefined {
    const [zone, region] = [row.text('zone', MAX_NAME_LENGTH), row.text('region', MAX_NAME_LENGTH)];

    if (row.isRefused) return undefined;
    if (!zone || !region) return row.refuse(zone ? 'region' : 'zone', 'value_required.area');

    const key = regionKey(zone, region);
    const first = rowByKey.get(key);
    if (first) return row.refuse('region', 'region_repeated', { firstRow: first });

    rowByKey.set(key, row.number);
    return { key, zone, region };
  }

  return {
    check() {
      const missing = (['zone', 'region'] as const).find(
        (field) => table.columns[field] === undefined,
      );
      if (missing) throw missingColumn(table, missing);

      if (MANAGER_FIELDS.every((field) => table.columns[field] === undefined)) {
        throw missingColumn(table, 'regionalManagerEmail');
      }
    },

    async load(rows) {
      const pairs = rows.map(readPair);
      const keys = pairs.filter(isPresent).map(({ key }) => key);
      const stored = indexBy(
        await db.select().from(regions).where(anyOf(regions.key, keys)),
        ({ key }) => key,
      );
      const changed: RegionRow[] = [];

      const loaded = rows.map((row, index): Loaded => {
        const pair = pairs[index];
        if (!pair) return { outcome: 'refused' };

        const before = stored.get(pair.key);
        const after: RegionRow = {
          id: randomUUID(),
          regionalManagerEmail: null,
          zonalManagerEmail: null,
          ...pair,
          ...before,
        };

        for (const field of MANAGER_FIELDS) {
          const email = row.email(field);
          if (email !== undefined) after[field] = email;
        }

        const { id: _id, key: _key, ...values } = after;
        if (isDeepStrictEqual(before, after)) return { outcome: 'unchanged', values };

        changed.push(after);
        return { outcome: before ? 'updated' : 'created', values };
      });

      if (!dryRun) await writeTogether(db, [insertAll(regions, changed, REPLACE_MANAGERS)]);

      return loaded;
    },
  };
}

/** Rows match by zone and region, ignoring case. */
export const regionImporter: Importer<'regions'> = {
  kind: 'regions',
  headerNames: regionHeaders,
  begin,
};
