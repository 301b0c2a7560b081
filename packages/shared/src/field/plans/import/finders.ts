import { and, eq, or, sql } from 'drizzle-orm';
import type { Db } from '../../../base/db/database.ts';
import { users } from '../../../base/db/schema/people.ts';
import { liveCodeKey, retailers } from '../../../base/db/schema/retailers.ts';
import { anyOf } from '../../../base/db/sets.ts';
import { localDateOf } from '../../../base/kernel/calendar.ts';
import { fold } from '../../../base/kernel/fold.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { readSettings } from '../../../base/settings/settings.ts';
import { excerpt, SCIENTIFIC_NOTATION } from '../../../directory/imports/cells.ts';
import { isLive } from '../../../directory/retailers/find.ts';
import { nameKeyOf } from '../../../directory/retailers/search-keys.ts';
import { isInTeamOf } from '../../../org/access/people.ts';
import { type Actor, OPERATOR } from '../../../org/people/actor.ts';
import type { PlanField, PlanReader } from './headers.ts';

const CANDIDATES_SHOWN = 10;
const PERSON_FIELDS: PlanField[] = ['repCode', 'repEmail', 'repName'];
const STORE_FIELDS: PlanField[] = ['storeCode', 'storeName'];

export interface Named {
  id: string;
  name: string;
  code: string | null;
  email?: string;
}

export interface Planned extends Named {
  today: string;
  timeZone: string;
}

/** Undefined once the row is refused. */
type Finder<Found> = (row: PlanReader) => Found | undefined;

/** The surest cell that is filled decides, so a wrong code never falls back on a namesake. */
function cellOf(row: PlanReader, fields: PlanField[]): [PlanField, string] | undefined {
  for (const field of fields) {
    const text = row.usableCellAt(row.table.columns[field]);
    if (text && !/^([-–—]|n\/a)$/i.test(text)) return [field, text];
  }

  return undefined;
}

export function namesStore(row: PlanReader): boolean {
  return cellOf(row, STORE_FIELDS) !== undefined || row.hasFailed(...STORE_FIELDS);
}

function finderOf<Found extends Named>(
  kind: 'person' | 'store',
  fields: PlanField[],
  all: Found[],
): Finder<Found> {
  const byCode = Map.groupBy(all, ({ code }) => code?.toLowerCase());
  const byEmail = Map.groupBy(all, ({ email }) => email?.toLowerCase());
  const byName = Map.groupBy(all, ({ name }) => fold(name) || name);

  return (row) => {
    const [field, text] = cellOf(row, fields) ?? [];
    if (!field || !text) return row.refuse(null, `value_required.plan_${kind}`);

    const exact = byCode.get(text.toLowerCase()) ?? byEmail.get(text.toLowerCase());
    const named = byName.get(fold(text) || text);
    const found = (field.endsWith('Name') ? (named ?? exact) : (exact ?? named)) ?? [];
    if (found.length === 1) return found[0];

    const quoted = { text: excerpt(text) };
    if (found.length === 0) {
      const isNumber = /^[1-9]\d*$/.test(text) || SCIENTIFIC_NOTATION.test(text);

      return row.refuse(field, isNumber ? `${kind}_unknown.lost_zero` : `${kind}_unknown`, quoted);
    }

    const candidates = found
      .map(({ name, code, email }) => `${name} (${[code, email].filter(Boolean).join(', ')})`)
      .sort()
      .slice(0, CANDIDATES_SHOWN);

    return row.refuse(field, `${kind}_ambiguous`, { ...quoted, candidates });
  };
}

/** Looks only in the actor's team, so that no message names anyone outside it. */
export async function personFinder(db: Db, actor: Actor, now: Date): Promise<Finder<Planned>> {
  const { id, name, code, email, timeZone } = users;
  const settings = await readSettings(db);
  const team = await db
    .select({ id, name, code, email, timeZone })
    .from(users)
    .where(and(eq(users.active, true), isInTeamOf(actor, users.id)));

  return finderOf(
    'person',
    PERSON_FIELDS,
    team
      .filter((person) => person.id !== OPERATOR.id)
      .map((person) => {
        const zone = person.timeZone ?? settings.timeZone;

        return { ...person, timeZone: zone, today: localDateOf(now, zone) };
      }),
  );
}

export async function storeFinder(db: Db, rows: PlanReader[]): Promise<Finder<Named>> {
  const texts = unique(rows.flatMap((row) => cellOf(row, STORE_FIELDS)?.[1] ?? []));

  // The index lowers only the letters of ASCII.
  const codes = texts.map((text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  const stores = await db
    .select({ id: retailers.id, name: retailers.name, code: retailers.code })
    .from(retailers)
    .where(
      or(
        sql`${liveCodeKey(retailers)} = any(${sql.param(codes)})`,
        and(isLive, anyOf(retailers.nameKey, texts.map(nameKeyOf))),
      ),
    );

  return finderOf('store', STORE_FIELDS, stores);
}
