import { type SQL, sql } from 'drizzle-orm';
import type { Static, TSchema } from 'typebox';
import { Compile, type Validator } from 'typebox/compile';
import type { Db } from './database.ts';

// Where Drizzle cannot tell a result's type, a schema gives it, and checks that it is true.

const validators = new WeakMap<TSchema, Validator>();

/** Declare `schema` once, outside any function: it is compiled at its first use. */
export function checked<Schema extends TSchema>(schema: Schema, value: unknown): Static<Schema> {
  const validator = validators.get(schema) ?? Compile(schema);
  validators.set(schema, validator);

  if (validator.Check(value)) return value as Static<Schema>;

  const [error] = validator.Errors(value);

  throw new Error(
    `A query's result differs from its schema: ${error?.instancePath} ${error?.message}`,
  );
}

/** Runs raw SQL. Instants come as text, and a `bigint` or `numeric` too unless it is cast. */
export async function queryRows<Row extends TSchema>(
  db: Db,
  row: Row,
  query: SQL,
): Promise<Static<Row>[]> {
  const { rows } = await db.execute(query);

  return rows.map((found) => checked(row, found));
}

/** An expression for a select list. Drizzle passes a null by, so say so with `Nullable`. */
export function typed<Schema extends TSchema>(
  schema: Schema,
  expression: SQL,
): SQL<Static<Schema>> {
  return sql`${expression}`.mapWith((value: unknown) => checked(schema, value));
}
