import type { Db } from '../../base/db/database.ts';
import type { SubmissionRow } from '../../base/db/schema/visits.ts';
import { OrgChart, readChart } from '../areas/chart.ts';
import type { Actor } from '../people/actor.ts';
import { may } from './permissions.ts';

type Reviewed = Pick<SubmissionRow, 'repId' | 'retailer'>;

/** Why someone who can read a visit or an attempt may not decide on it. */
export type ReviewBar = 'role' | 'own' | 'superior';

function isAbove(chart: OrgChart, { repId, retailer }: Reviewed, reviewerId: string): boolean {
  if (chart.lineOver(repId).includes(reviewerId)) return false;

  const chain = chart.managersOf(retailer);
  const outranksAtStore =
    chain.includes(reviewerId) && chain.indexOf(repId) > chain.indexOf(reviewerId);

  return outranksAtStore || chart.superiorsOf(reviewerId).includes(repId);
}

/** Answers for any of these rows. Nobody judges their own work, or that of someone above them. */
export async function readReviewBars(
  db: Db,
  reviewer: Actor,
  rows: Reviewed[],
): Promise<(row: Reviewed) => ReviewBar | null> {
  if (!may(reviewer, 'review') || rows.length === 0) return () => 'role';

  const chart = await readChart(
    db,
    [reviewer.id, ...rows.map(({ repId }) => repId)],
    rows.map(({ retailer }) => retailer),
  );

  return (row) => {
    if (row.repId === reviewer.id) return 'own';

    return isAbove(chart, row, reviewer.id) ? 'superior' : null;
  };
}
