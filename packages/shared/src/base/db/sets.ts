import {
  type Column,
  getTableColumns,
  type Placeholder,
  type SQL,
  sql,
  type SQLWrapper,
} from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Db } from './database.ts';

// Drizzle's own `values()` and `inArray()` bind a parameter for each value, which is slow to build
// and stops at 65,535. Everything here binds one parameter, however large the set.

/** `column = any(values)`. */
export function anyOf(column: SQLWrapper, values: readonly unknown[] | Placeholder): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

function columnsNamed(table: PgTable, keys: string[]): [string, Column][] {
  return Object.entries(getTableColumns(table)).filter(([key]) => keys.includes(key));
}

function withBytesAsHex(row: object): object {
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : value,
    ]),
  );
}

/**
 * Rows as a relation `given`, for a FROM clause. Its columns are the first row's keys, spelt as in
 * TypeScript (`given."repId"`) and typed as in `table`.
 */
export function givenRows<Table extends PgTable>(
  table: Table,
  rows: Partial<Table['$inferInsert']>[],
): SQL {
  const columns = columnsNamed(table, Object.keys(rows[0] ?? {}));
  const shape = columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`).join(', ');
  const hasBytes = columns.some(([, column]) => column.getSQLType() === 'bytea');

  return sql`json_to_recordset(${JSON.stringify(hasBytes ? rows.map(withBytesAsHex) : rows)}) as given(${sql.raw(shape)})`;
}

/**
 * An INSERT of all rows, or undefined for none. Each row must have the first row's keys; other
 * columns get their database defaults. `tail` is for ON CONFLICT and RETURNING.
 */
export function insertAll<Table extends PgTable>(
  table: Table,
  rows: Table['$inferInsert'][],
  tail: SQL = sql``,
): SQL | undefined {
  if (!rows[0]) return undefined;

  const names = columnsNamed(table, Object.keys(rows[0]))
    .map(([key]) => `"${toSnakeCase(key)}"`)
    .join(', ');

  return sql`insert into ${table} (${sql.raw(names)}) select * from ${givenRows(table, rows)} ${tail}`;
}

/** An UPDATE of each row, found by `key`, to its other values. Undefined for no rows. */
export function updateAll<Table extends PgTable, Key extends keyof Table['$inferInsert'] & string>(
  table: Table,
  key: Key,
  rows: Partial<Table['$inferInsert']>[],
): SQL | undefined {
  if (!rows[0]) return undefined;

  const equation = (name: string): string => `"${toSnakeCase(name)}" = given."${name}"`;
  const assignments = Object.keys(rows[0])
    .filter((name) => name !== key)
    .map(equation)
    .join(', ');

  return sql`update ${table} set ${sql.raw(assignments)} from ${givenRows(table, rows)}
    where ${table}.${sql.raw(equation(key))}`;
}

/** Runs writes as one statement. They share a snapshot, so none sees another's rows. */
export async function writeTogether(db: Db, writes: (SQL | undefined)[]): Promise<void> {
  const [last, ...others] = writes.filter((write) => write !== undefined);
  if (!last) return;

  const steps = others.map((write, index) => sql`${sql.raw(`write_${index}`)} as (${write})`);

  await db.execute(steps.length ? sql`with ${sql.join(steps, sql`, `)} ${last}` : last);
}

/** A table's matching rows as one value in a SELECT list, so one statement can read many tables. */
export function rowsOf<Table extends PgTable, Key extends keyof Table['$inferSelect'] & string>(
  table: Table,
  where: SQL | undefined,
  keys: readonly Key[] = Object.keys(getTableColumns(table)) as Key[],
): SQL<Pick<Table['$inferSelect'], Key>[]> {
  const columns = columnsNamed(table, [...keys]);
  const list = columns.map(([key]) => `"${toSnakeCase(key)}" as "${key}"`).join(', ');
  const instantKeys = columns.filter(([, { dataType }]) => dataType === 'date').map(([key]) => key);

  function reviveInstants(rows: Record<string, unknown>[]): Pick<Table['$inferSelect'], Key>[] {
    for (const row of rows) {
      for (const key of instantKeys) {
        if (typeof row[key] === 'string') row[key] = new Date(row[key]);
      }
    }

    return rows as Pick<Table['$inferSelect'], Key>[];
  }

  return sql`(select coalesce(json_agg(found), '[]')
    from (select ${sql.raw(list)} from ${table} where ${where ?? sql`true`}) found)`.mapWith(
    reviveInstants,
  );
}
