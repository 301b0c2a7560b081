import { and, eq } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { importAddresses, imports } from '../../base/db/schema/imports.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { defineJob, type PayloadOf } from '../../base/outbox/job.ts';
import type { Point } from '../../contracts/geofence.ts';
import { Id } from '../../contracts/primitives.ts';
import { hasPin } from '../../contracts/store-state.ts';
import { saveOne } from '../retailers/edit.ts';
import { geocode, GEOCODER_UNAVAILABLE, type GeocoderDeps } from '../retailers/geocoder.ts';
import { type Author, inDirectory } from '../retailers/save.ts';
import type { RetailerEdit } from '../retailers/values.ts';
import type { Outcome } from './importer.ts';
import { recordProgress } from './records.ts';
import { findCandidates } from './retailer-matches.ts';
import { findingOf } from './row-reader.ts';

/** The wait doubles from a minute, so a geocoder may be down for about two hours. */
const MAX_FAILURES = 7;

export const geocodeImportJob = defineJob({
  name: 'import.geocode',
  queue: 'directory',
  payload: Type.Object({ importId: Id }),
});

async function place(
  db: Db,
  edit: RetailerEdit,
  pin: Point,
  author: Author,
): Promise<Result<Outcome>> {
  const placed = { ...edit, ...pin, geocoded: true };
  const [before] = (await findCandidates(db, [edit, placed])).flat();

  // Someone may have put the pin right while this row waited.
  const keepsPin = before && hasPin(before) && !before.geocoded;
  const saved = await saveOne(db, keepsPin ? edit : placed, before, author);
  if (!saved.ok) return saved;

  if (!before) return ok('created');
  return ok(saved.value.revision === before.revision ? 'unchanged' : 'updated');
}

/** Loads or refuses one waiting row and schedules the next, so an import asks one question at a time. */
export async function geocodeNextRow(
  deps: GeocoderDeps,
  { importId }: PayloadOf<typeof geocodeImportJob>,
): Promise<void> {
  const [next] = await deps.db
    .select({ waiting: importAddresses, startedBy: imports.startedBy })
    .from(importAddresses)
    .innerJoin(imports, eq(imports.id, importAddresses.importId))
    .where(eq(importAddresses.importId, importId))
    .orderBy(importAddresses.rowNumber)
    .limit(1);
  if (!next) return;

  const { rowNumber, edit, country, header, failures } = next.waiting;
  const address = { formattedAddress: edit.formattedAddress ?? '', postalCode: edit.postalCode };
  const pin = deps.geocoder
    ? await geocode(deps, deps.geocoder, { ...address, country: country ?? undefined })
    : refuse(refusalFor('coordinates_required'));

  await inDirectory(deps, async (unit) => {
    const { db } = unit;
    const now = deps.clock.now();
    const ofImport = eq(importAddresses.importId, importId);

    const [taken] = await db
      .delete(importAddresses)
      .where(
        and(
          ofImport,
          eq(importAddresses.rowNumber, rowNumber),
          eq(importAddresses.failures, failures),
        ),
      )
      .returning();
    if (!taken) return;

    const isDown = !pin.ok && pin.refusal === GEOCODER_UNAVAILABLE;

    if (isDown && failures < MAX_FAILURES) {
      await db.insert(importAddresses).values({ ...taken, failures: failures + 1 });
      unit.schedule(
        geocodeImportJob,
        { importId },
        { dueAt: addMs(now, 2 ** failures * MINUTE_MS) },
      );
      return;
    }

    const author = { changedBy: next.startedBy, changedAt: now, source: 'import' } as const;
    const result = pin.ok ? await place(db, edit, pin.value, author) : pin;

    if (result.ok) {
      await recordProgress(db, importId, { geocoding: -1, [result.value]: 1 }, [], now);
    } else {
      // A geocoder that has stayed down is asked about none of the other rows.
      const rest = isDown ? await db.delete(importAddresses).where(ofImport).returning() : [];
      const finding = findingOf(result.refusal);
      const problems = [taken, ...rest].map(
        (row) => ({ row: row.rowNumber, column: header, severity: 'error', ...finding }) as const,
      );

      await recordProgress(
        db,
        importId,
        { geocoding: -problems.length, refused: problems.length },
        problems,
        now,
      );
    }

    unit.schedule(geocodeImportJob, { importId });
  });
}
