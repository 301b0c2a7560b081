import { and, count, eq, gte, ne } from 'drizzle-orm';
import { countWhere } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import { storeVersions, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { ActivityQuery, SpotCheckReport } from '../../contracts/reports.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { countsFor } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { groupsOf } from './activity-groups.ts';
import { submissionColumns } from './activity-sources.ts';
import { labelGroups } from './labels.ts';
import { periodOf } from './period.ts';

/** With fewer, one mistaken shopkeeper would put an honest person last. */
const MIN_ANSWERS = 10;

/** In the order of names, never of results. It leaves out the reader's own visits. */
export async function reportSpotChecks(
  deps: Deps,
  reader: Actor,
  query: ActivityQuery,
): Promise<Result<SpotCheckReport>> {
  const period = await periodOf(deps, reader, query);
  if (!period.ok) return period;

  const scope = { ...query, ...period.value, groupBy: query.groupBy ?? 'rep' };
  const { group, keys } = groupsOf(scope, submissionColumns(visits));

  const counted = await deps.db
    .select({
      group,
      asked: count(),
      confirmed: countWhere(eq(spotChecks.status, 'confirmed')),
      denied: countWhere(eq(spotChecks.status, 'denied')),
    })
    .from(spotChecks)
    .innerJoin(visits, eq(visits.id, spotChecks.visitId))
    .leftJoin(areas, eq(areas.id, visits.areaId))
    .leftJoin(storeVersions, eq(storeVersions.id, visits.storeVersionId))
    .where(
      and(
        countsFor(reader, visits),
        submissionFilters(visits, scope),
        ne(visits.repId, reader.id),
        // A store is asked after the visit, so older checks need no look-up of theirs.
        gte(spotChecks.askedAt, new Date(addDays(scope.from, -2))),
      ),
    )
    .groupBy(...keys);

  const data = (await labelGroups(deps.db, scope, counted)).map(({ label, shares }) => {
    const { asked, confirmed, denied } = only(shares);
    const answers = confirmed + denied;

    return {
      ...label,
      asked,
      confirmed,
      denied,
      deniedShare: answers >= MIN_ANSWERS ? denied / answers : null,
    };
  });

  return ok({ ...period.value, minAnswers: MIN_ANSWERS, data });
}
