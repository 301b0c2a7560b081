import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Static, type TSchema, Type } from 'typebox';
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

const Truth = Type.Boolean();

/** A condition for a select list. Unknown is false. */
export function isTrue(condition: SQL | undefined): SQL<boolean> {
  return typed(Truth, sql`(${condition}) is true`);
}

export const IdRow = Type.Object({ id: Type.String() });

const Count = Type.Integer();

export function countWhere(condition: SQL | undefined): SQL<number> {
  return typed(Count, sql`(count(*) filter (where ${condition ?? sql`true`}))::int`);
}

const Milliseconds = Type.Number();

export function epochMs(instant: SQLWrapper): SQL<number> {
  return typed(Milliseconds, sql`round(date_part('epoch', ${instant}) * 1000)`);
}

const Words = Type.String();

/** A member of a JSON column that is always text. */
export function textIn(json: SQLWrapper, key: string): SQL<string> {
  return typed(Words, sql`${json} ->> ${key}`);
}
