import type { Db } from '../../base/db/database.ts';
import { only } from '../../base/kernel/lists.ts';
import type { ActivityRow } from '../../contracts/reports.ts';
import { AREA_LEVELS, type AreaLevel } from '../../org/areas/paths.ts';
import { Names, readNames } from '../../org/people/names.ts';
import type { Group, Scope } from './activity-groups.ts';

/** What a row of a report says that it is about. */
export type Label = Pick<ActivityRow, 'group' | 'name' | 'date' | 'zone' | 'region'>;

type Share = { group: Group };

function labelOf(shares: Share[], { groupBy }: Scope, names: Names): Label {
  const { id, date } = only(shares).group;
  const nameAt = (level: AreaLevel): string | null =>
    shares.flatMap(({ group }) => group[level] ?? []).sort()[0] ?? null;

  const rep = groupBy === 'rep' ? names.ofAny(id) : null;
  const level = AREA_LEVELS.find((each) => each === groupBy);

  return {
    group: level ? nameAt(level) : (rep?.email ?? null),
    name: rep?.name ?? null,
    date,
    zone: nameAt('zone'),
    region: nameAt('region'),
  };
}

/** By group, then by the areas above it, then by day. What has no name comes last. */
function inOrder(one: Label, other: Label): number {
  for (const key of ['group', 'zone', 'region', 'date'] as const) {
    const [first, second] = [one[key]?.toLowerCase(), other[key]?.toLowerCase()];

    if (first !== second)
      return second === undefined || (first !== undefined && first < second) ? -1 : 1;
  }

  return 0;
}

/** Gathers the shares of each group under its label, in the order of a report. */
export async function labelGroups<Each extends Share>(
  db: Db,
  scope: Scope,
  shares: Each[],
): Promise<{ label: Label; shares: Each[] }[]> {
  const names = await readNames(
    db,
    scope.groupBy === 'rep' ? shares.map(({ group }) => group.id) : [],
  );

  return [...Map.groupBy(shares, ({ group }) => `${group.id} ${group.date}`).values()]
    .map((ofGroup) => ({ label: labelOf(ofGroup, scope, names), shares: ofGroup }))
    .sort((one, other) => inOrder(one.label, other.label));
}

export function isGrouped({ groupBy, byDay }: Scope): boolean {
  return groupBy !== undefined || byDay === true;
}

/** For a report that is about everyone together, unless its query says otherwise. */
export async function labelGroupsIfAsked<Each extends Share>(
  db: Db,
  scope: Scope,
  shares: Each[],
): Promise<{ label: Label; shares: Each[] }[]> {
  const label = { group: null, name: null, date: null, zone: null, region: null };

  return isGrouped(scope) ? labelGroups(db, scope, shares) : [{ label, shares }];
}
