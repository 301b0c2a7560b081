import { MINUTE_MS } from '../../../base/kernel/clock.ts';
import { only, unique } from '../../../base/kernel/lists.ts';
import { secondsBetween } from '../../../field/tracks/fix.ts';
import { type Day, type Doubt, doubtAll, type SeenVisit } from '../day.ts';

/** A short burst can be true, among closed stalls. A long one cannot. */
const RUSHES = [
  { visits: 5, withinMs: 6 * MINUTE_MS },
  { visits: 10, withinMs: 22 * MINUTE_MS },
];

const LONGEST_RUSH_MS = Math.max(...RUSHES.map(({ withinMs }) => withinMs));

export function rushedVisits({ visits }: Day): Doubt[] {
  const rushed = new Set<SeenVisit>();

  for (const rush of RUSHES) {
    for (const [index, first] of visits.entries()) {
      const last = visits[index + rush.visits - 1];
      if (!last || last.fix.atMs - first.fix.atMs > rush.withinMs) continue;

      for (const visit of visits.slice(index, index + rush.visits)) rushed.add(visit);
    }
  }

  // Each rush is told apart, so that its numbers are its own.
  const runs: SeenVisit[][] = [];

  for (const visit of visits.filter((each) => rushed.has(each))) {
    const run = runs.at(-1);
    const lastMs = run?.at(-1)?.fix.atMs ?? -Infinity;

    if (run && visit.fix.atMs - lastMs <= LONGEST_RUSH_MS) run.push(visit);
    else runs.push([visit]);
  }

  return runs.flatMap((run) => {
    const seconds = secondsBetween(only(run).fix, (run.at(-1) as SeenVisit).fix);
    const stores = unique(run.map(({ retailerId }) => retailerId)).length;

    return doubtAll(run, {
      reason: 'rushed_visits',
      params: { visits: run.length, stores, seconds },
    });
  });
}
