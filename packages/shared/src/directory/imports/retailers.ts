import { setImmediate } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { importAddresses } from '../../base/db/schema/imports.ts';
import { retailers, retailerWords } from '../../base/db/schema/retailers.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import { openAddressBook } from '../../org/people/address-book.ts';
import { inDirectory, keepNamedPeople, saveRetailers } from '../retailers/save.ts';
import { type EditContext, emailsIn } from '../retailers/values.ts';
import { requireColumns, warnOfFile } from './column-faults.ts';
import { type FileGeography, PositionCollector } from './file-geography.ts';
import { geocodeImportJob } from './geocoding.ts';
import { retailerHeaders } from './header-names.ts';
import type { ImportContext, Importer, Loaded, Loader } from './importer.ts';
import { createPhoneReader } from './phones.ts';
import { findCandidates } from './retailer-matches.ts';
import type { RetailerField, RetailerReader } from './retailer-place.ts';
import { type Plan, RetailerPlanner } from './retailer-plan.ts';
import { fillPostsByCode } from './retailer-posts.ts';
import { placedOf, readRetailerRow, type RetailerDraft } from './retailer-row.ts';

const ROWS_PER_TURN = 50;

/** After this many new rows, Postgres plans searches badly until it has looked at them. */
const ROWS_TO_ANALYZE = 5000;

const CODES_TO_TRY = 500;

const POSITION: RetailerField[] = ['latitude', 'longitude'];

type Context = ImportContext<'retailers'>;

/** A file of codes and a few columns can update stores, but it cannot make any. */
async function checkColumns(
  { deps, table, allowsUnplaced }: Context,
  firstCodes: string[],
): Promise<void> {
  const has = (field: RetailerField): boolean => table.columns[field] !== undefined;
  const hasShape = has('position') || has('polygon');
  const hasAddress = has('formattedAddress') || has('street');

  if (has('latitude') !== has('longitude')) {
    if (!hasShape) {
      requireColumns(table, ['name', ...POSITION]);
    }

    delete table.columns.latitude;
    delete table.columns.longitude;
  }

  const canPlace = has('latitude') || hasShape || (hasAddress && deps.geocoder);
  if (has('name') && (canPlace || allowsUnplaced)) return;

  const stored = await findCandidates(
    deps.db,
    firstCodes.map((code) => ({ code })),
  );
  if (stored.flat().length * 2 > firstCodes.length) return;

  requireColumns(table, canPlace || allowsUnplaced ? ['name'] : ['name', ...POSITION]);
}

function warnOfPositions({ table }: Context, geography: FileGeography): void {
  if (geography.swapReason) warnOfFile(table, findingFor(geography.swapReason));

  if (geography.mayBeEuropean) {
    const country = geography.mainCountry ?? null;
    warnOfFile(table, findingFor('coordinates_swapped.if_european', { country }));
  }

  for (const finding of geography.pinFindings) warnOfFile(table, finding);
}

function loadedOf({ draft, outcome, save }: Plan): Loaded {
  const { details, pin, radiusMeters, outline, country } = draft;
  const polygon = outline && `${outline.length} vertices`;

  return {
    outcome,
    isUnplaced: outcome === 'created' && save?.after.pinStatus === 'none',
    values: { ...details, ...pin, radiusMeters, polygon, country },
  };
}

function begin(context: Context): Loader<'retailers'> {
  const { deps, importId, table, area, dryRun, startedBy, allowsUnplaced } = context;
  const positions = new PositionCollector();
  const planner = new RetailerPlanner({
    canGeocode: deps.geocoder !== undefined,
    allowsUnplaced,
    allowsReplacing: context.allowsReplacing,
  });
  const readStaffPhone = createPhoneReader();
  const firstCodes: string[] = [];
  const written = { retailers: 0, addresses: 0 };
  const prepared: RetailerDraft[] = [];
  let geography: FileGeography;
  let planning: PromiseWithResolvers<void> | undefined;

  async function contextFor(db: Db, drafts: RetailerDraft[]): Promise<EditContext> {
    await fillPostsByCode(db, drafts);

    const emails = drafts.flatMap(({ details }) => emailsIn(details));
    const { timeZone } = await readSettings(db);

    return { book: await openAddressBook(db, emails, deps.clock.now()), timeZone };
  }

  async function write(db: Db, drafts: RetailerDraft[]): Promise<Plan[]> {
    const editing = await contextFor(db, drafts);
    const plans = await planner.plan(db, drafts, editing);
    const changes = plans.flatMap(({ draft, save }) =>
      save ? [{ ...save, rowNumber: draft.row.number }] : [],
    );

    await keepNamedPeople(
      db,
      editing.book,
      changes.flatMap(({ after }) => [after.repId, after.managerId]),
    );

    planning?.resolve();

    const author = { changedBy: startedBy, changedAt: deps.clock.now(), source: 'import' } as const;
    const saved = await saveRetailers(db, changes, author);
    saved.forEach(({ id }, index) => planner.claim(id, changes[index]?.rowNumber ?? 0));

    const header =
      table.headers[table.columns.formattedAddress ?? table.columns.street ?? -1] ?? null;
    const addresses = plans.flatMap(({ draft: { row, country = null }, waiting: edit }) =>
      edit ? [{ importId, rowNumber: row.number, edit, country, header }] : [],
    );
    await writeTogether(db, [insertAll(importAddresses, addresses)]);

    written.retailers += saved.length;
    written.addresses += addresses.length;

    return plans;
  }

  return {
    firstPass(row) {
      const placed = placedOf(row, area, context.defaultCountry);
      if (placed) positions.add(placed);

      const code = firstCodes.length < CODES_TO_TRY && row.value('code');
      if (code) firstCodes.push(code);
    },

    async check() {
      await checkColumns(context, firstCodes);
      geography = positions.conclude(context.defaultCountry);
      warnOfPositions(context, geography);
    },

    async prepare(rows: RetailerReader[]) {
      // This process is idle while Postgres writes the batch before, and busy until then.
      await planning?.promise;

      for (const [index, row] of rows.entries()) {
        if (index % ROWS_PER_TURN === 0) await setImmediate();

        prepared.push(readRetailerRow(row, geography, area, readStaffPhone));
      }
    },

    async load(rows) {
      const drafts = prepared.splice(0, rows.length);

      if (dryRun) {
        const plans = await planner.plan(deps.db, drafts, await contextFor(deps.db, drafts));

        return plans.map(loadedOf);
      }

      planning = Promise.withResolvers();

      const writing = inDirectory(deps, ({ db }) => write(db, drafts));

      return (await writing.finally(planning.resolve)).map(loadedOf);
    },

    async finish(): Promise<undefined> {
      if (written.addresses > 0) {
        await inTransaction(deps, async (unit) => unit.schedule(geocodeImportJob, { importId }));
      }

      if (written.retailers >= ROWS_TO_ANALYZE) {
        await deps.db.execute(sql`analyze (skip_locked) ${retailers}, ${retailerWords}`);
      }
    },
  };
}

export const retailerImporter: Importer<'retailers'> = {
  kind: 'retailers',
  headerNames: retailerHeaders,
  begin,
};
