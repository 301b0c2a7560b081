import { and, type Column, type SQL, sql } from 'drizzle-orm';
import { AREA_LEVELS, type AreaLevel, type AreaPath } from '../../org/areas/paths.ts';
import { isPersonAt } from '../../org/people/names.ts';

/** The retailers, or the record of where they were. */
export type AreaColumns = Record<AreaLevel | 'areaId' | 'repId' | 'managerId', Column>;

export interface AreaFilter extends AreaPath {
  repEmail?: string;
  managerEmail?: string;
}

/** Every part that is given must match, ignoring case. Undefined when none is. */
export function inArea(table: AreaColumns, filter: AreaFilter): SQL | undefined {
  return and(
    ...AREA_LEVELS.map((level) => {
      const wanted = filter[level]?.trim();

      return wanted ? sql`lower(${table[level]}) = lower(${wanted})` : undefined;
    }),
    isPersonAt(table.repId, filter.repEmail),
    isPersonAt(table.managerId, filter.managerEmail),
  );
}
