import type { Db } from './database.ts';

/**
 * For the few reads that every request makes: Drizzle builds the statement once for a connection,
 * and Postgres may keep its plan.
 */
export function preparedOnce<Statement>(prepare: (db: Db) => Statement): (db: Db) => Statement {
  const statements = new WeakMap<Db, Statement>();

  return (db) => {
    const statement = statements.get(db) ?? prepare(db);
    statements.set(db, statement);

    return statement;
  };
}
