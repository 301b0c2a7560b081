import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';

/** Every zone, region and territory that was ever named. Its id follows from its whole path. */
export const areas = pgTable(
  'areas',
  {
    id: uuid().primaryKey(),
    /** From `pathKey`. */
    path: text().notNull(),
    /** The ids that the path has when it is cut off after its zone, or after its region. */
    zoneId: uuid(),
    regionId: uuid(),
  },
  (table) => [index('areas_region').on(table.regionId)],
);

/** Who manages a region of a zone. */
export const regions = pgTable(
  'regions',
  {
    id: uuid().primaryKey(),
    /** From `regionKey`: the pair, whatever its case. */
    key: text().notNull().unique(),
    areaId: uuid().notNull().unique(),
    zone: text().notNull(),
    region: text().notNull(),
    regionalManagerId: uuid(),
    zonalManagerId: uuid(),
  },
  (table) => [
    index('regions_regional_manager').on(table.regionalManagerId),
    index('regions_zonal_manager').on(table.zonalManagerId),
  ],
);

export type RegionRow = typeof regions.$inferSelect;
