import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from '../../../base/db/database.ts';
import { withDeadline } from '../../../base/db/deadlines.ts';
import { planRules } from '../../../base/db/schema/plans.ts';
import { inChunks, unique } from '../../../base/kernel/lists.ts';
import { ok, type Result } from '../../../base/kernel/result.ts';
import { inTransaction } from '../../../base/outbox/unit-of-work.ts';
import { type ImportReport, WEEKDAY_FIELDS } from '../../../contracts/imports.ts';
import type {
  ImportContext,
  Importer,
  Loaded,
  Loader,
  Outcome,
} from '../../../directory/imports/importer.ts';
import { type ImportRequest, runImport } from '../../../directory/imports/run.ts';
import type { GeocoderDeps } from '../../../directory/retailers/geocoder.ts';
import type { Actor } from '../../../org/people/actor.ts';
import { beginPlanChange } from '../change.ts';
import { type Draft, draftRules, exportedIdsOf, isAlike, storesOf } from './drafts.ts';
import { planHeaders, type PlanReader, settleColumns } from './headers.ts';
import { readLines } from './lines.ts';
import { previewWeeks } from './preview.ts';
import { liveStoresOf, rulesOf } from './stored.ts';

const RULES_PER_INSERT = 1000;

function valuesOf(
  row: PlanReader,
  drafts: Draft[],
  { person, name, schedule, stops }: Draft,
): object {
  const weekdays = unique(drafts.flatMap((draft) => draft.schedule.weekdays ?? []));
  const stores = [...stops.values()].filter(({ rowNumber }) => rowNumber === row.number);

  return {
    repName: person.name,
    storeName: stores.map(({ store }) => store.name).join(', '),
    beat: name,
    ...(schedule.date ? { date: schedule.date } : { from: schedule.from, to: schedule.to }),
    weekdays: weekdays.join(', '),
    weeks: schedule.weeksOfMonth?.join(', '),
    everyWeeks: schedule.everyWeeks,
  };
}

/** `ruleIds` gains the rule that each draft becomes, in the file's order. */
function begin(
  context: ImportContext<'plans'>,
  actor: Actor,
  ruleIds: Map<Draft, string>,
): Loader<'plans'> {
  const { deps, table, dryRun } = context;
  const outcomes = new Map<Draft, Outcome>();
  const claimedIds = new Set<string>();

  // A rule's rows may lie anywhere in the file, so all are read before any is loaded.
  const rows = new Map<number, PlanReader>();
  let draftsByRow = new Map<number, Draft[]>();
  let exportedIds = new Map<Draft, string>();

  async function save(db: Db, drafts: Draft[], createdAt: Date): Promise<void> {
    const stored = await rulesOf(
      db,
      drafts.map(({ person }) => person.id),
    );
    const storedByRep = Map.groupBy(stored, ({ repId }) => repId);
    const storesOfRule = await liveStoresOf(db, stored);
    const created: (typeof planRules.$inferInsert)[] = [];

    for (const draft of drafts) {
      const { person, name, schedule } = draft;
      const retailerIds = storesOf(draft).map(({ id }) => id);
      const own = storedByRep.get(person.id) ?? [];
      const exported = own.find(({ id }) => id === exportedIds.get(draft));
      const rivals = exported ? [exported] : own.filter(({ id }) => !claimedIds.has(id));
      const alike = rivals.filter((rule) => isAlike(rule, draft));
      const same = alike.find(
        (rule) =>
          storesOfRule(rule)
            .map(({ id }) => id)
            .join() === retailerIds.join(),
      );
      const before = same ?? alike[0] ?? exported;
      const id = before?.id ?? randomUUID();

      claimedIds.add(id);
      ruleIds.set(draft, id);
      outcomes.set(draft, same ? 'unchanged' : before ? 'updated' : 'created');

      if (!before)
        created.push({ id, repId: person.id, name, retailerIds, ...schedule, createdAt });
      else if (!same && !dryRun)
        await db
          .update(planRules)
          .set({ retailerIds, ...(alike.length === 0 && { name, ...schedule }) })
          .where(eq(planRules.id, id));
    }

    if (dryRun) return;
    for (const some of inChunks(created, RULES_PER_INSERT)) await db.insert(planRules).values(some);
  }

  function loadedOf(row: PlanReader): Loaded {
    const drafts = draftsByRow.get(row.number) ?? [];
    const [first] = drafts;

    row.problems.splice(0, Infinity, ...(rows.get(row.number)?.problems ?? []));
    if (!first) return { outcome: 'refused' };

    const [outcome = 'updated', other] = unique(drafts.map((draft) => outcomes.get(draft)));

    return { outcome: other ? 'updated' : outcome, values: valuesOf(row, drafts, first) };
  }

  settleColumns(table);

  return {
    firstPass: (row) => void rows.set(row.number, row),

    async check() {
      const { lines, storedByRep } = await readLines(context, actor, [...rows.values()]);

      draftsByRow = draftRules(lines, storedByRep);
      exportedIds = exportedIdsOf(unique([...draftsByRow.values()].flat()), storedByRep);
      for (const id of exportedIds.values()) claimedIds.add(id);
    },

    /** A rule is written whole, with the batch that holds its first row. */
    async load(batch) {
      const drafts = unique(batch.flatMap(({ number }) => draftsByRow.get(number) ?? [])).filter(
        (draft) => !outcomes.has(draft),
      );

      await inTransaction(deps, async (unit) => {
        const now = deps.clock.now();
        const repIds = unique(drafts.map(({ person }) => person.id));

        if (!dryRun) await beginPlanChange(unit, repIds, now);
        await save(unit.db, drafts, now);
      });

      return batch.map(loadedOf);
    },
  };
}

/** Rules match by an export's id, or by person, name and schedule. Those that the file does not name stay. */
export async function importPlans(
  deps: GeocoderDeps,
  actor: Actor,
  request: ImportRequest,
): Promise<Result<ImportReport>> {
  const ruleIds = new Map<Draft, string>();
  const importer: Importer<'plans'> = {
    kind: 'plans',
    headerNames: planHeaders,
    exactFields: ['rule', 'stop', 'from', 'to', 'date', ...WEEKDAY_FIELDS],
    begin: (context) => begin(context, actor, ruleIds),
  };
  const report = await withDeadline('long', () => runImport(deps, importer, request));

  return report.ok ? ok({ ...report.value, weeks: await previewWeeks(deps.db, ruleIds) }) : report;
}
