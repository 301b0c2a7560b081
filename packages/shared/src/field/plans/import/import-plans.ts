import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from '../../../base/db/database.ts';
import { withDeadline } from '../../../base/db/deadlines.ts';
import { planRules } from '../../../base/db/schema/plans.ts';
import { addDays, datesBetween } from '../../../base/kernel/calendar.ts';
import { inChunks, unique } from '../../../base/kernel/lists.ts';
import { ok, type Result } from '../../../base/kernel/result.ts';
import { inTransaction } from '../../../base/outbox/unit-of-work.ts';
import {
  type ImportReport,
  MAX_PREVIEWED_PEOPLE,
  type PreviewedDay,
  WEEKDAY_FIELDS,
} from '../../../contracts/imports.ts';
import { tidy } from '../../../directory/imports/cells.ts';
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
import { fallsOn } from '../schedule.ts';
import { type Draft, draftRules, scheduleKey, storesOf } from './drafts.ts';
import { planHeaders, type PlanReader, settleColumns } from './headers.ts';
import { readLines } from './lines.ts';
import { liveStoresOf, rulesOf } from './stored.ts';

const PREVIEW_DAYS = 28;
const RULES_PER_INSERT = 1000;

function weeksOf(drafts: Draft[]): PreviewedDay[] {
  return [...Map.groupBy(drafts, ({ person }) => person)]
    .slice(0, MAX_PREVIEWED_PEOPLE)
    .flatMap(([{ id: repId, name: repName, today }, own]) =>
      datesBetween(today, addDays(today, PREVIEW_DAYS - 1)).flatMap((date) => {
        const due = own.filter(({ schedule }) => fallsOn(schedule, date)).flatMap(storesOf);
        const stores = [...new Map(due.map(({ id, name }) => [id, { id, name }])).values()];

        return stores.length > 0 ? [{ repId, repName, date, stores }] : [];
      }),
    );
}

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

/** `outcomes` gains each rule, in the file's order. */
function begin(
  context: ImportContext<'plans'>,
  actor: Actor,
  outcomes: Map<Draft, Outcome>,
): Loader<'plans'> {
  const { deps, table, dryRun } = context;
  const claimedIds = new Set<string>();

  // A rule's rows may lie anywhere in the file, so all are read before any is loaded.
  const rows = new Map<number, PlanReader>();
  let draftsByRow = new Map<number, Draft[]>();

  async function save(db: Db, drafts: Draft[], createdAt: Date): Promise<void> {
    const stored = await rulesOf(
      db,
      drafts.map(({ person }) => person.id),
    );
    const storedByRep = Map.groupBy(stored, ({ repId }) => repId);
    const storesOfRule = await liveStoresOf(db, stored);
    const created: (typeof planRules.$inferInsert)[] = [];

    for (const draft of drafts) {
      const { person, name, schedule, hasStart } = draft;
      const retailerIds = storesOf(draft).map(({ id }) => id);
      const key = scheduleKey(schedule, hasStart);
      const alike = (storedByRep.get(person.id) ?? []).filter(
        (rule) =>
          !claimedIds.has(rule.id) &&
          (rule.name && tidy(rule.name)) === name &&
          scheduleKey(rule, hasStart) === key,
      );
      const same = alike.find(
        (rule) =>
          storesOfRule(rule)
            .map(({ id }) => id)
            .join() === retailerIds.join(),
      );
      const before = same ?? alike[0];
      const id = before?.id ?? randomUUID();

      claimedIds.add(id);
      outcomes.set(draft, same ? 'unchanged' : before ? 'updated' : 'created');

      if (!before)
        created.push({ id, repId: person.id, name, retailerIds, ...schedule, createdAt });
      else if (!same && !dryRun)
        await db.update(planRules).set({ retailerIds }).where(eq(planRules.id, id));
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

/** Rules match by person, name and schedule. Those that the file does not name stay. */
export async function importPlans(
  deps: GeocoderDeps,
  actor: Actor,
  request: ImportRequest,
): Promise<Result<ImportReport>> {
  const outcomes = new Map<Draft, Outcome>();
  const importer: Importer<'plans'> = {
    kind: 'plans',
    headerNames: planHeaders,
    exactFields: ['rule', 'stop', 'from', 'to', 'date', ...WEEKDAY_FIELDS],
    begin: (context) => begin(context, actor, outcomes),
  };
  const report = await withDeadline('long', () => runImport(deps, importer, request));

  return report.ok ? ok({ ...report.value, weeks: weeksOf([...outcomes.keys()]) }) : report;
}
