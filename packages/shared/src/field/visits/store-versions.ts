import { type SQL, sql } from 'drizzle-orm';
import { COPIED_COLUMNS } from '../../base/db/schema/retailers.ts';
import { storeVersions, type Terms, visits } from '../../base/db/schema/visits.ts';
import { insertAll } from '../../base/db/sets.ts';
import { uuidFrom } from '../../base/kernel/keys.ts';
import { indexBy } from '../../base/kernel/lists.ts';

/** It follows from the content, so processes agree on it without asking. */
export function storeVersionIdOf({ retailer, rules }: Terms): string {
  return uuidFrom(JSON.stringify([COPIED_COLUMNS.map((name) => retailer[name]), rules]));
}

/** The writes of these visits, and of their stores' versions that are not known to be stored. */
export function insertVisits(
  rows: (typeof visits.$inferInsert & Terms)[],
  stored: { id: string }[] = [],
): (SQL | undefined)[] {
  const byVersion = indexBy(rows, ({ storeVersionId }) => storeVersionId);
  for (const { id } of stored) byVersion.delete(id);

  // In order, so that two sets which bring the same versions cannot wait for each other.
  const versions = [...byVersion]
    .map(([id, { retailer, rules }]) => ({ id, storeId: retailer.id, retailer, rules }))
    .sort((one, other) => (one.id < other.id ? -1 : 1));

  return [
    insertAll(storeVersions, versions, sql`on conflict do nothing`),
    insertAll(
      visits,
      rows.map(({ retailer: _retailer, rules: _rules, ...own }) => own),
    ),
  ];
}
