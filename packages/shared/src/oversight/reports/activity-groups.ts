import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { Type } from 'typebox';
import { typed } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { ActivityQuery } from '../../contracts/reports.ts';
import { AREA_LEVELS, type AreaLevel } from '../../org/areas/paths.ts';

/** A query with its defaults filled in. */
export type Scope = ActivityQuery & Required<Pick<ActivityQuery, 'from' | 'to'>>;

/** What a row of the report is about. What it is not grouped by is null. */
export interface Group extends Record<AreaLevel, string | null> {
  /** The rep's id, or the area's. */
  id: string | null;
  date: string | null;
}

/** Where one source keeps what it can be grouped by. Its query joins `areas`. */
export interface GroupColumns {
  repId: SQLWrapper;
  date: SQLWrapper;
  nameAt: (level: AreaLevel) => SQL;
}

const AREA_IDS = { zone: areas.zoneId, region: areas.regionId, territory: areas.id };

const MaybeText = Nullable(Type.String());
const NOTHING = sql`null::text`;

/** The select list that names a source's groups, and what to group that source by. */
export function groupsOf(
  { groupBy, byDay }: Scope,
  { repId, date, nameAt }: GroupColumns,
): { group: { [Key in keyof Group]: SQL<Group[Key]> }; keys: SQL[] } {
  const depth = AREA_LEVELS.findIndex((level) => level === groupBy);
  const level = AREA_LEVELS[depth];

  const id = level ? sql`${AREA_IDS[level]}` : groupBy === 'rep' ? sql`${repId}` : NOTHING;
  const day = byDay || groupBy === 'day' ? sql`${date}` : NOTHING;

  // Spreadsheets spell one area in several cases.
  const name = (at: AreaLevel): SQL<string | null> =>
    typed(
      MaybeText,
      AREA_LEVELS.indexOf(at) <= depth ? sql`min((${nameAt(at)}) collate "C")` : NOTHING,
    );

  return {
    keys: [id, day],
    group: {
      id: typed(MaybeText, id),
      date: typed(MaybeText, sql`${day}::text`),
      zone: name('zone'),
      region: name('region'),
      territory: name('territory'),
    },
  };
}
