import type { ActivityRow } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import { type Query, withQuery } from '../../api/client.ts';
import { formatDate } from '../../ui/format.ts';
import { joined } from '../parts/words.ts';

type Group = Pick<ActivityRow, 'group' | 'name' | 'date' | 'zone' | 'region'>;

/** What opening an area's row groups by. */
const NEXT_LEVEL: Record<string, string> = {
  zone: 'region',
  region: 'territory',
  territory: 'rep',
};

export interface RowHeading {
  key: string;
  title: string;
  /** The areas above it. */
  within?: string;
  href?: string;
}

/** The filters that single out a row, from the widest area down. */
function pathOf({ group, zone, region }: Group, groupBy: string): Record<string, string | null> {
  if (groupBy === 'territory') return { zone, region, territory: group };
  if (groupBy === 'region') return { zone, region: group };
  if (groupBy === 'zone') return { zone: group };

  return groupBy === 'rep' ? { repEmail: group } : {};
}

/** No filter asks for "no zone", so a path with a gap may take in a namesake too. */
function isSingledOut(row: Group, rows: Group[], groupBy: string): boolean {
  const path = Object.entries(pathOf(row, groupBy));

  if (path.every(([, name]) => name !== null)) return true;
  if (row.group === null) return false;

  const takesIn = (other: Group): boolean =>
    path.every(
      ([level, name]) =>
        name === null || pathOf(other, groupBy)[level]?.toLowerCase() === name.toLowerCase(),
    );

  return !rows.some((other) => other !== row && other.date === row.date && takesIn(other));
}

/** `filters` are those of the report, with its period. An area opens on the same `screen`. */
export function headingOf(
  row: Group,
  rows: Group[],
  groupBy: string,
  filters: Query,
  screen = '/console/reports',
): RowHeading {
  const { name, group, date } = row;
  const path = pathOf(row, groupBy);
  const next = NEXT_LEVEL[groupBy];
  const narrowed = { ...filters, ...path, ...(date && { from: date, to: date }) };

  const href = next
    ? withQuery(screen, { ...narrowed, groupBy: next })
    : withQuery('/console/visits', narrowed);

  return {
    key: JSON.stringify([path, date]),
    title: joined(name ?? group ?? (next && t('Not set')), date && formatDate(date)),
    within: Object.values(path).slice(0, -1).filter(Boolean).join(' › '),
    href: isSingledOut(row, rows, groupBy) ? href : undefined,
  };
}
