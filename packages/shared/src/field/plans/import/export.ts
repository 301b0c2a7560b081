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

/** A row for each stop. `rule` is the id, by which an edited sheet changes the rule and adds no other. */
export async function* sheetRowsOf(
  db: Db,
  pages: AsyncIterable<PlanRule[]>,
): AsyncGenerator<SheetRow[]> {
  for await (const rules of pages) {
    const storesOf = await liveStoresOf(db, rules);
    const people = await db
      .select({ id: users.id, email: users.email, name: users.name, active: users.active })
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

      // The rules of someone who has left plan nothing, and no import would take them.
      if (!person?.active) return [];

      // No spreadsheet takes these lists for a number or a date.
      const weekdays = rule.weekdays?.map((day) => WEEKDAY_FIELDS[day - 1]).join('|') ?? null;
      const weeks = rule.weeksOfMonth?.join('|') ?? null;

      return storesOf(rule).map((store, index) => ({
        rule: rule.id,
        repEmail: person.email,
        repName: person.name,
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
