import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import type { SubmissionRow } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { findOwners } from '../../org/areas/owners.ts';

/** The store's managers. Where the store names no manager or no area, the rep's own stand in. */
export async function withOwners<Row extends SubmissionRow>(db: Db, rows: Row[]): Promise<Row[]> {
  const repIds = rows.map(({ repId }) => repId);
  const { id, managerEmail, zone, region } = users;

  const reps = indexBy(
    await db.select({ id, managerEmail, zone, region }).from(users).where(anyOf(id, repIds)),
    (rep) => rep.id,
  );

  const placements = rows.map(({ retailer, repId, repEmail }) => {
    const rep = reps.get(repId);
    const area = retailer.zone || retailer.region ? retailer : rep;

    return {
      email: repEmail,
      managerEmail: retailer.managerEmail ?? rep?.managerEmail ?? null,
      zone: area?.zone ?? null,
      region: area?.region ?? null,
    };
  });

  const owners = await findOwners(db, placements);

  return rows.map((row, index) => ({ ...row, owners: owners[index] ?? [] }));
}
