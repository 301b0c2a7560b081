import { sql } from 'drizzle-orm';
import { visits } from '../../base/db/schema/visits.ts';
import { givenRows } from '../../base/db/sets.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Flags } from '../../contracts/catalogue/flag-reasons.ts';
import { readFlagFacts } from './facts.ts';
import { reflagVisitsJob } from './jobs.ts';
import { implicatedVisitIds, newFlags } from './rules.ts';

/**
 * Flags these visits and links each to its day's track, with one read and at most one write.
 * A flag is never withdrawn, so this can run again whenever more is known. Gives the new flags.
 */
export async function flagVisits(
  unit: UnitOfWork,
  visitIds: string[],
): Promise<Map<string, Flags>> {
  if (visitIds.length === 0) return new Map();

  const allFacts = await readFlagFacts(unit.db, visitIds);

  const changes = allFacts.flatMap((facts) => {
    const flags = newFlags(facts);
    const isChanged = Object.keys(flags).length > 0 || facts.trackId !== facts.linkedTrackId;

    return isChanged ? [{ id: facts.id, flags, trackId: facts.trackId }] : [];
  });

  // An approval did not cover a doubt that came after it, so a new flag reopens the review.
  if (changes.length > 0) {
    await unit.db.execute(sql`
      update visits set
        track_id = coalesce(given."trackId", visits.track_id),
        flags = given.flags || visits.flags,
        review_status = case
          when given.flags || visits.flags <> visits.flags and review_status <> 'rejected'
          then 'pending' else review_status end
      from ${givenRows(visits, changes)} where visits.id = given.id`);
  }

  // In a job of their own: another set may hold their locks while it waits for ours.
  const others = new Set(allFacts.flatMap(implicatedVisitIds)).difference(new Set(visitIds));
  if (others.size > 0) unit.schedule(reflagVisitsJob, { visitIds: [...others] });

  return new Map(changes.map(({ id, flags }) => [id, flags]));
}
