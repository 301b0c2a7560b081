import type { Db } from '../../base/db/database.ts';
import type { SubmissionRow } from '../../base/db/schema/visits.ts';
import { unique } from '../../base/kernel/lists.ts';
import { OrgChart, readChart } from '../../org/areas/chart.ts';

/** The store's managers. Where the store names no manager or no area, the rep's own stand in. */
export function ownersOf(
  chart: OrgChart,
  { retailer, repId }: Pick<SubmissionRow, 'retailer' | 'repId'>,
): string[] {
  const rep = chart.person(repId);
  const { zone, region } = (retailer.zone || retailer.region ? retailer : rep) ?? {};
  const managers = chart.managersOf({
    managerId: retailer.managerId ?? rep?.managerId ?? null,
    zone,
    region,
  });

  const othersOf = (ids: string[]): string[] =>
    chart.withStandIns(ids).filter((id) => id !== repId);
  const owners = othersOf(managers);

  // Whoever manages a store can edit it, so its managers alone cannot be trusted to see them there.
  return owners.length === 0 || managers.includes(repId)
    ? unique([...owners, ...othersOf(chart.managersOver(repId))])
    : owners;
}

export async function withOwners<Row extends SubmissionRow>(db: Db, rows: Row[]): Promise<Row[]> {
  const chart = await readChart(
    db,
    rows.map(({ repId }) => repId),
    rows.map(({ retailer }) => retailer),
  );

  return rows.map((row) => ({ ...row, ownerIds: ownersOf(chart, row) }));
}
