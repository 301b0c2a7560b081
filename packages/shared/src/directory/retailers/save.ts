import { randomUUIDv7 } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { and, eq, gt, max, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import {
  type RetailerChangeRow,
  retailerChanges,
  retailerDepartures,
  retailerExternalIds,
  type RetailerRow,
  retailers,
  retailerWords,
} from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf, givenRows, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { phoneTypeOf } from '../../base/kernel/phone-type.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { areaIdOf, insertAreas } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { AddressBook } from '../../org/people/address-book.ts';
import { lockDirectory } from '../../org/people/lock.ts';
import { changesOf, departuresOf, type Step } from './changes.ts';
import { externalRefsOf, isLive } from './find.ts';
import { placeStoresJob } from './jobs.ts';
import { nameKeyOf, nameWordsOf } from './search-keys.ts';
import type { RetailerValues } from './values.ts';

export type Author = Pick<RetailerChangeRow, 'changedBy' | 'changedAt' | 'source'>;

export interface Save {
  /** Absent for a new retailer. */
  before?: RetailerRow;
  after: RetailerValues & Partial<Pick<RetailerRow, 'hasAuthenticator' | 'deletedAt'>>;
}

/** However a pin came to be confirmed, the visits that had no fence are then held against it. */
async function wakeWaitingVisits(unit: UnitOfWork, sinceRevision: number): Promise<void> {
  const stores = await unit.db
    .selectDistinct({ id: retailers.id })
    .from(retailers)
    .innerJoin(visits, and(eq(visits.retailerId, retailers.id), eq(visits.noFence, 'pending')))
    .where(and(gt(retailers.revision, sinceRevision), eq(retailers.pinStatus, 'confirmed')));

  if (stores.length > 0) unit.schedule(placeStoresJob, { retailerIds: stores.map(({ id }) => id) });
}

/** A transaction that may write to the directory. */
export function inDirectory<Value>(
  deps: Deps,
  work: (unit: UnitOfWork) => Promise<Value>,
): Promise<Value> {
  return inTransaction(deps, async (unit) => {
    await lockDirectory(unit.db);

    const revision = await latestRevision(unit.db);
    const value = await work(unit);

    await wakeWaitingVisits(unit, revision);

    return value;
  });
}

export function authorOf({ clock }: Deps, actor: Actor): Author {
  return { changedBy: actor.id, changedAt: clock.now(), source: 'api' };
}

export async function latestRevision(db: Db): Promise<number> {
  const [latest] = await db.select({ revision: max(retailers.revision) }).from(retailers);

  return latest?.revision ?? 0;
}

export function changesNothing({ before, after }: Save): boolean {
  return isDeepStrictEqual(before, { ...before, ...after });
}

function wordsOf(row: RetailerRow | undefined): (typeof retailerWords.$inferInsert)[] {
  if (!row || row.deletedAt) return [];

  const { id: retailerId, nameWords } = row;
  const [, ...words] = nameWords.split(' ');

  return words.map((word) => ({ word, nameWords, retailerId }));
}

function externalIdsOf(row: RetailerRow): (typeof retailerExternalIds.$inferInsert)[] {
  return row.deletedAt ? [] : externalRefsOf(row).map((ref) => ({ ref, retailerId: row.id }));
}

function deleteWords(words: (typeof retailerWords.$inferInsert)[]): SQL | undefined {
  if (words.length === 0) return undefined;

  const { word, nameWords, retailerId } = retailerWords;

  return sql`delete from ${retailerWords} using ${givenRows(retailerWords, words)}
    where (${word}, ${nameWords}, ${retailerId}) = (given.word, given."nameWords", given."retailerId")`;
}

/** The one way that retailers are written: with their search keys, log and feed. Use `inDirectory`. */
export async function saveRetailers(db: Db, saves: Save[], author: Author): Promise<RetailerRow[]> {
  if (saves.length === 0) return [];

  const revision = await latestRevision(db);
  // Ids of one millisecond come in any order, and the list should follow the file.
  const ids = saves.map(() => randomUUIDv7()).toSorted();

  const steps = saves.map(({ before, after }, index): Step => ({
    before,
    row: {
      id: ids[index] ?? randomUUIDv7(),
      createdAt: author.changedAt,
      deletedAt: null,
      hasAuthenticator: false,
      ...before,
      ...after,
      areaId: areaIdOf(after),
      phoneType: (before?.phone === after.phone && before.phoneType) || phoneTypeOf(after.phone),
      nameKey: nameKeyOf(after.name),
      nameWords: nameWordsOf(after.name),
      revision: revision + index + 1,
      updatedAt: author.changedAt,
    },
  }));

  const created = steps.filter(({ before }) => !before).map(({ row }) => row);
  const updated = steps.filter(({ before }) => before).map(({ row }) => row);
  const renamed = steps.filter(
    ({ before, row }) => row.deletedAt ?? before?.nameWords !== row.nameWords,
  );

  if (updated.length > 0) {
    const updatedIds = updated.map(({ id }) => id);

    await writeTogether(db, [
      sql`delete from ${retailerExternalIds} where ${anyOf(retailerExternalIds.retailerId, updatedIds)}`,
      deleteWords(renamed.flatMap(({ before }) => wordsOf(before))),
      insertAll(retailerDepartures, steps.flatMap(departuresOf)),
      updateAll(retailers, 'id', updated),
    ]);
  }

  await writeTogether(db, [
    insertAll(retailers, created),
    insertAreas(
      steps.filter(({ before, row }) => before?.areaId !== row.areaId).map(({ row }) => row),
    ),
    insertAll(
      retailerWords,
      renamed.flatMap(({ row }) => wordsOf(row)),
    ),
    insertAll(
      retailerExternalIds,
      steps.flatMap(({ row }) => externalIdsOf(row)),
    ),
    insertAll(
      retailerChanges,
      steps.flatMap((step) => changesOf(step).map((change) => ({ ...change, ...author }))),
    ),
  ]);

  return steps.map(({ row }) => row);
}

/** Puts the stores that name these people back into the feed, after a change of name or address. */
export async function republishStoresOf(db: Db, personIds: string[]): Promise<void> {
  if (personIds.length === 0) return;

  const namesThem = or(anyOf(retailers.repId, personIds), anyOf(retailers.managerId, personIds));

  await db.execute(sql`
    update ${retailers} set revision = ${await latestRevision(db)} + named.position
    from (select id, row_number() over (order by revision) as position from ${retailers}
      where ${and(isLive, namesThem)}) named
    where ${retailers.id} = named.id`);
}

/** A store may give a name to someone who was only an address, and whom other stores name too. */
export async function keepNamedPeople(
  db: Db,
  book: AddressBook,
  ids: (string | null)[],
): Promise<void> {
  await republishStoresOf(db, (await book.keep(ids)).renamedIds);
}
