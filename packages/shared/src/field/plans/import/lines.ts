import { setImmediate } from 'node:timers/promises';
import type { PlanRuleRow } from '../../../base/db/schema/plans.ts';
import { refusalFor } from '../../../base/kernel/result.ts';
import { excerpt } from '../../../directory/imports/cells.ts';
import type { ImportContext } from '../../../directory/imports/importer.ts';
import { findingOf } from '../../../directory/imports/row-reader.ts';
import type { Actor } from '../../../org/people/actor.ts';
import { isOwnPlan } from '../change.ts';
import { dateOrderOf } from './dates.ts';
import type { PlanLine } from './drafts.ts';
import { namesStore, personFinder, storeFinder } from './finders.ts';
import type { PlanReader } from './headers.ts';
import { readSchedules } from './row-schedules.ts';
import { liveStoresOf, rulesOf } from './stored.ts';

const MAX_BEAT_LENGTH = 200;
const ROWS_PER_TURN = 500;

/** Finds each row's person, stores and days, with the rules that those people have now. */
export async function readLines(
  { deps: { db, clock }, area, defaultCountry }: ImportContext<'plans'>,
  actor: Actor,
  rows: PlanReader[],
): Promise<{ lines: PlanLine[]; storedByRep: Map<string, PlanRuleRow[]> }> {
  const order = dateOrderOf(rows, area.country ?? defaultCountry);
  const findPerson = await personFinder(db, actor, clock.now());
  const findStore = await storeFinder(db, rows);
  const lines: PlanLine[] = [];

  for (const [index, row] of rows.entries()) {
    if (index % ROWS_PER_TURN === 0) await setImmediate();

    const person = findPerson(row);
    const name = row.text('beat', MAX_BEAT_LENGTH) ?? null;
    const store = name && !namesStore(row) ? undefined : findStore(row);
    const schedules = readSchedules(row, order);

    if (person && isOwnPlan(actor, person.id))
      row.addProblem('error', null, findingOf(refusalFor('forbidden.not_your_team')));

    if (person && schedules && !row.isRefused)
      lines.push({ row, person, name, schedules, stores: store ? [store] : [] });
  }

  const stored = await rulesOf(
    db,
    lines.map(({ person }) => person.id),
  );
  const storedByRep = Map.groupBy(stored, ({ repId }) => repId);
  const routes = lines.filter(({ stores }) => stores.length === 0);
  const storesOfRule = await liveStoresOf(db, routes.length > 0 ? stored : []);
  const byBeat = Map.groupBy(
    lines.filter(({ stores }) => stores.length > 0),
    ({ name }) => name,
  );

  // A row with only a route means the stores that the file, or else the plan, has under that name.
  for (const line of routes) {
    const rule = storedByRep.get(line.person.id)?.find(({ name }) => name === line.name);
    const listed = byBeat.get(line.name)?.flatMap(({ stores }) => stores);

    line.stores = listed ? [...new Set(listed)] : rule ? storesOfRule(rule) : [];
    if (line.stores.length === 0)
      line.row.refuse('beat', 'store_unknown.beat', { text: excerpt(line.name ?? '') });
  }

  return { lines: lines.filter(({ row }) => !row.isRefused), storedByRep };
}
