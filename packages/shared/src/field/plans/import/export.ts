import type { Db } from '../../../base/db/database.ts';
import { users } from '../../../base/db/schema/people.ts';
import { anyOf } from '../../../base/db/sets.ts';
import { WEEKDAY_FIELDS } from '../../../contracts/imports.ts';
import type { PlanRule } from '../../../contracts/plans.ts';
import { type PlanField } from './headers.ts';
import { liveStoresOf } from './stored.ts';

export const PLAN_SHEET_FIELDS = [
  'rule',
  'repEmail',
  'repName',
  'beat',
  'stop',
  'storeCode',
  'storeName',
  'from',
  'to',
  'date',
  'weekdays',
  'weeks',
  'everyWeeks',
] as const satisfies PlanField[];

export type SheetRow = Record<(typeof PLAN_SHEET_FIELDS)[number], string | number | null>;

/** A row for each stop. `rule` keeps apart the rules that have one person, name and schedule. */
export async function* sheetRowsOf(
  db: Db,
  pages: AsyncIterable<PlanRule[]>,
): AsyncGenerator<SheetRow[]> {
  let ruleCount = 0;

  for await (const rules of pages) {
    const storesOf = await liveStoresOf(db, rules);
    const people = await db
      .select({ id: users.id, email: users.email, name: users.name })
      .from(users)
      .where(
        anyOf(
          users.id,
          rules.map(({ repId }) => repId),
        ),
      );
    const personById = new Map(people.map((person) => [person.id, person]));

    yield rules.flatMap((rule) => {
      const { name: beat, from, to, date, everyWeeks } = rule;
      const person = personById.get(rule.repId);

      // No spreadsheet takes these lists for a number or a date.
      const weekdays = rule.weekdays?.map((day) => WEEKDAY_FIELDS[day - 1]).join('|') ?? null;
      const weeks = rule.weeksOfMonth?.join('|') ?? null;

      ruleCount += 1;

      return storesOf(rule).map((store, index) => ({
        rule: ruleCount,
        repEmail: person?.email ?? null,
        repName: person?.name ?? null,
        beat,
        stop: index + 1,
        storeCode: store.code,
        storeName: store.name,
        from,
        to,
        date,
        weekdays,
        weeks,
        everyWeeks,
      }));
    });
  }
}
