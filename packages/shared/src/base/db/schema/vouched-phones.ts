import { pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from '../columns.ts';

/** Numbers that a manager has said are rightly on many stores, as a chain's is. */
export const vouchedPhones = pgTable('vouched_phones', {
  phone: text().primaryKey(),
  vouchedBy: uuid().notNull(),
  vouchedAt: instant().notNull(),
});
