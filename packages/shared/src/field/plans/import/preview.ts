import type { Db } from '../../../base/db/database.ts';
import type { PlanRuleRow } from '../../../base/db/schema/plans.ts';
import { addDays, datesBetween } from '../../../base/kernel/calendar.ts';
import { indexBy, only, unique } from '../../../base/kernel/lists.ts';
import { MAX_PREVIEWED_PEOPLE, type PreviewedDay } from '../../../contracts/imports.ts';
import { readMarks, readPlanDays } from '../days.ts';
import { readPlanFacts } from '../facts.ts';
import { createPlanner, type PlanFacts } from '../planner.ts';
import { type Draft, storesOf } from './drafts.ts';
import { liveStoresOf } from './stored.ts';

const PREVIEW_DAYS = 28;

/**
 * The days that the file's first people have once it is loaded, with the rules that stay and the
 * days off. `ruleIds` says which rule each draft becomes.
 */
export async function previewWeeks(db: Db, ruleIds: Map<Draft, string>): Promise<PreviewedDay[]> {
  const people = unique([...ruleIds.keys()].map(({ person }) => person)).slice(
    0,
    MAX_PREVIEWED_PEOPLE,
  );
  if (people.length === 0) return [];

  const repIds = people.map(({ id }) => id);
  const todays = people.map(({ today }) => today).sort();
  const [from, lastToday] = [only(todays), only(todays.slice(-1))];

  function withDrafts(stored: PlanRuleRow[]): PlanFacts['rules'] {
    const rules = new Map<string, PlanFacts['rules'][number]>(indexBy(stored, ({ id }) => id));

    for (const [draft, id] of ruleIds) {
      const { person, schedule } = draft;
      const retailerIds = storesOf(draft).map((store) => store.id);

      if (repIds.includes(person.id)) rules.set(id, { ...schedule, repId: person.id, retailerIds });
    }

    return [...rules.values()];
  }

  const to = addDays(lastToday, PREVIEW_DAYS - 1);
  const planOf = createPlanner(await readPlanFacts(db, repIds, { from, to }, withDrafts));
  const marks = await readMarks(db, repIds);
  const begun = indexBy(
    await readPlanDays(db, repIds, { from, to: lastToday }),
    ({ repId, date }) => repId + date,
  );

  const days = people.flatMap(({ id: repId, name: repName, today }) =>
    datesBetween(today, addDays(today, PREVIEW_DAYS - 1)).map((date) => {
      const isFixed = date <= (marks.get(repId) ?? '');
      const calls = isFixed ? begun.get(repId + date) : planOf(repId, date);

      return { repId, repName, date, retailerIds: calls?.retailerIds ?? [] };
    }),
  );
  const storesOn = await liveStoresOf(db, days);

  return days
    .map(({ retailerIds, ...day }) => ({
      ...day,
      stores: storesOn({ retailerIds }).map(({ id, name }) => ({ id, name })),
    }))
    .filter(({ stores }) => stores.length > 0);
}
