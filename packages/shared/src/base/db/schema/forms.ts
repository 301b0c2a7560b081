import { integer, json, pgTable } from 'drizzle-orm/pg-core';
import { Question } from '../../../contracts/forms.ts';
import { instant } from '../columns.ts';

/** A version is never changed, since a phone may have been offline with it. */
export const forms = pgTable('forms', {
  version: integer().primaryKey(),
  /** Not `jsonb`, which would forget the order of a label's languages. */
  questions: json().$type<Question[]>().notNull(),
  createdAt: instant().notNull(),
});
