import { and, type Column, eq, type SQL, sql } from 'drizzle-orm';

/** What ties a retailer to people. */
export const AREA_FIELDS = ['zone', 'region', 'territory', 'repEmail', 'managerEmail'] as const;

type AreaField = (typeof AREA_FIELDS)[number];

export type Area = Partial<Record<AreaField, string | null>>;

/** The retailers, or the record of where they were. */
export type AreaColumns = Record<AreaField, Column>;

/** Every part that is given must match, ignoring case. Undefined when none is. */
export function inArea(table: AreaColumns, area: Area): SQL | undefined {
  return and(
    ...AREA_FIELDS.map((field) => {
      const wanted = area[field]?.trim();
      if (!wanted) return undefined;

      return field.endsWith('Email')
        ? eq(table[field], wanted.toLowerCase())
        : sql`lower(${table[field]}) = lower(${wanted})`;
    }),
  );
}
