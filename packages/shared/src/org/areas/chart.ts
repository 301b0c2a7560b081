import { type Column, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type RegionRow, regions } from '../../base/db/schema/areas.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { anyOf, rowsOf } from '../../base/db/sets.ts';
import { indexBy, isPresent, only, unique } from '../../base/kernel/lists.ts';
import { canTakeWork } from '../people/users.ts';
import { type AreaPath, regionIdOf } from './paths.ts';

/** Where a store or a person belongs. */
export interface Placement extends AreaPath {
  managerId: string | null;
}

export type ChartPerson = Pick<
  UserRow,
  'id' | 'managerId' | 'zone' | 'region' | 'hasAccount' | 'active'
>;
export type ChartRegion = Pick<RegionRow, 'areaId' | 'regionalManagerId' | 'zonalManagerId'>;

/** Who is above whom, for some people and places. A list may hold circles, so every walk ends. */
export class OrgChart {
  readonly #people: Map<string, ChartPerson>;
  readonly #regions: Map<string | null, ChartRegion>;

  constructor(people: ChartPerson[], regions: ChartRegion[]) {
    this.#people = indexBy(people, ({ id }) => id);
    this.#regions = indexBy(regions, ({ areaId }) => areaId);
  }

  person(id: string): ChartPerson | undefined {
    return this.#people.get(id);
  }

  /** Its own manager, then the regional and the zonal one. */
  managersOf(place: Placement): string[] {
    const region = this.#regions.get(regionIdOf(place));

    return unique(
      [place.managerId, region?.regionalManagerId, region?.zonalManagerId].filter(isPresent),
    );
  }

  /** Their own manager, and those of their region who outrank them there. */
  managersOver(id: string): string[] {
    const person = this.#people.get(id);
    if (!person) return [];

    const chain = this.managersOf(person);

    return chain.filter(
      (other, rank) => other !== id && (other === person.managerId || rank > chain.indexOf(id)),
    );
  }

  /** Everyone above a person: their own line first, and then the nearest. */
  superiorsOf(id: string): string[] {
    const byRegionToo = walk(id, (each) => [
      ...this.managersOver(each),
      ...[...this.#regions.values()]
        .filter((region) => region.regionalManagerId === each)
        .flatMap((region) => region.zonalManagerId ?? []),
    ]);

    return unique([...this.lineOver(id), ...byRegionToo]);
  }

  /** Their manager, that one's manager and so on, whatever their regions. */
  lineOver(id: string): string[] {
    return walk(id, (each) => [this.#people.get(each)?.managerId].filter(isPresent));
  }

  /** These people, with each who has left replaced by the next one above who has not. */
  withStandIns(ids: string[]): string[] {
    const isThere = (id: string): boolean => {
      const person = this.#people.get(id);

      return person !== undefined && canTakeWork(person);
    };

    return unique(
      ids.flatMap((id) => (isThere(id) ? id : (this.superiorsOf(id).find(isThere) ?? []))),
    );
  }
}

function walk(start: string, nextOf: (id: string) => string[]): string[] {
  const reached = new Set([start]);

  for (const id of reached) {
    for (const next of nextOf(id)) reached.add(next);
  }

  return [...reached].slice(1);
}

/** One statement: these people, the managers of these places, and everyone above any of them. */
export async function readChart(
  db: Db,
  personIds: string[],
  places: Placement[] = [],
): Promise<OrgChart> {
  const seedIds = unique(
    [...personIds, ...places.map(({ managerId }) => managerId)].filter(isPresent),
  );
  const regionIds = unique(places.map(regionIdOf).filter(isPresent));

  const reached = sql`(
    with recursive reached (id) as (
      select unnest(${sql.param(seedIds)}::uuid[])
      union
      select unnest(array[regional_manager_id, zonal_manager_id]) from ${regions}
      where ${anyOf(regions.areaId, regionIds)}
      union
      select unnest(array[person.manager_id, own.regional_manager_id, own.zonal_manager_id, led.zonal_manager_id])
      from reached
      left join lateral (select manager_id, area_id from ${users} where id = reached.id offset 0) person on true
      left join ${regions} own on own.area_id = person.area_id
      left join ${regions} led on led.regional_manager_id = reached.id)
    select array_agg(id) as ids from reached) reached`;

  const isReached = (column: Column): SQL => sql`${column} = any(reached.ids)`;

  const found = await db
    .select({
      people: rowsOf(users, isReached(users.id), [
        'id',
        'managerId',
        'zone',
        'region',
        'hasAccount',
        'active',
      ]),
      regions: rowsOf(
        regions,
        or(
          anyOf(regions.areaId, regionIds),
          isReached(regions.regionalManagerId),
          sql`area_id = any(array(select area_id from ${users} where ${isReached(users.id)}))`,
        ),
        ['areaId', 'regionalManagerId', 'zonalManagerId'],
      ),
    })
    .from(reached);

  return new OrgChart(only(found).people, only(found).regions);
}
