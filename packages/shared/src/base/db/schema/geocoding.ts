import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Point } from '../../../contracts/geofence.ts';
import { instant } from '../columns.ts';

/** The geocoder's answers, which its usage policy tells us to keep. */
export const geocodes = pgTable(
  'geocodes',
  {
    /** A hash of the address and country. */
    key: text().primaryKey(),
    /** Null when it found nothing. */
    point: jsonb().$type<Point>(),
    askedAt: instant().notNull(),
  },
  (table) => [index('geocodes_asked_at').on(table.askedAt)],
);

/** The latest moment at which any process has booked a request. */
export const geocoderTurns = pgTable('geocoder_turns', {
  host: text().primaryKey(),
  turnAt: instant().notNull(),
});
