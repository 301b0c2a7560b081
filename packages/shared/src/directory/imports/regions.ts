import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type RegionRow, regions } from '../../base/db/schema/areas.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import { indexBy, isPresent } from '../../base/kernel/lists.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { MAX_NAME_LENGTH } from '../../contracts/people.ts';
import { regionKey } from '../../org/areas/paths.ts';
import { newRegion } from '../../org/areas/regions.ts';
import { openAddressBook } from '../../org/people/address-book.ts';
import { inDirectory } from '../retailers/save.ts';
import { requireColumns } from './column-faults.ts';
import { regionHeaders } from './header-names.ts';
import type { ImportContext, Importer, Loaded, Loader } from './importer.ts';
import type { RowReader } from './row-reader.ts';

type RegionReader = RowReader<ImportField<'regions'>>;

const MANAGER_POSTS = ['regionalManager', 'zonalManager'] as const;

const REPLACE_MANAGERS = sql`on conflict (key) do update set
  regional_manager_id = excluded.regional_manager_id,
  zonal_manager_id = excluded.zonal_manager_id`;

function begin({ deps, table, dryRun }: ImportContext<'regions'>): Loader<'regions'> {
  const rowByKey = new Map<string, number>();

  function readRegion(row: RegionReader): RegionRow | undefined {
    const [zone, region] = [row.text('zone', MAX_NAME_LENGTH), row.text('region', MAX_NAME_LENGTH)];

    if (row.isRefused) return undefined;
    if (!zone || !region) return row.refuse(zone ? 'region' : 'zone', 'value_required.area');

    const key = regionKey(zone, region);
    const first = rowByKey.get(key);
    if (first) return row.refuse('region', 'region_repeated', { firstRow: first });

    rowByKey.set(key, row.number);
    return newRegion(zone, region);
  }

  async function load(db: Db, rows: RegionReader[]): Promise<Loaded[]> {
    const drafts = rows.map((row) => {
      const blank = readRegion(row);

      return blank && { blank, emails: MANAGER_POSTS.map((post) => row.email(`${post}Email`)) };
    });
    const usable = drafts.filter(isPresent);

    const found = await db
      .select()
      .from(regions)
      .where(
        anyOf(
          regions.key,
          usable.map(({ blank }) => blank.key),
        ),
      );
    const stored = indexBy(found, ({ key }) => key);
    const book = await openAddressBook(
      db,
      usable.flatMap(({ emails }) => emails),
      deps.clock.now(),
    );
    const changed: RegionRow[] = [];

    const loaded = drafts.map((draft): Loaded => {
      if (!draft) return { outcome: 'refused' };

      const before = stored.get(draft.blank.key);
      const after = { ...(before ?? draft.blank) };

      for (const [index, post] of MANAGER_POSTS.entries()) {
        const email = draft.emails[index];
        if (email !== undefined) after[`${post}Id`] = email && book.idOf(email);
      }

      const [regionalManagerEmail, zonalManagerEmail] = draft.emails;
      const values = {
        zone: after.zone,
        region: after.region,
        regionalManagerEmail,
        zonalManagerEmail,
      };
      if (isDeepStrictEqual(before, after)) return { outcome: 'unchanged', values };

      changed.push(after);
      return { outcome: before ? 'updated' : 'created', values };
    });

    if (!dryRun) {
      await book.keep(changed.flatMap((row) => [row.regionalManagerId, row.zonalManagerId]));
      await writeTogether(db, [insertAll(regions, changed, REPLACE_MANAGERS)]);
    }

    return loaded;
  }

  return {
    check() {
      const hasManager = MANAGER_POSTS.some((post) => table.columns[`${post}Email`] !== undefined);

      requireColumns(
        table,
        hasManager ? ['zone', 'region'] : ['zone', 'region', 'regionalManagerEmail'],
      );
    },

    load: (rows) => (dryRun ? load(deps.db, rows) : inDirectory(deps, ({ db }) => load(db, rows))),
  };
}

/** Rows match by zone and region, ignoring case. */
export const regionImporter: Importer<'regions'> = {
  kind: 'regions',
  headerNames: regionHeaders,
  begin,
};
