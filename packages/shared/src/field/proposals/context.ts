import { and, eq, ne, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { countWhere } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { only } from '../../base/kernel/lists.ts';
import { samePhone } from '../../base/kernel/phone-key.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { Proposal, ProposalContext } from '../../contracts/proposals.ts';
import type { SearchDeps } from '../../directory/retailers/search.ts';
import { distanceMeters, pointAt } from '../../geo/distance.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { findDuplicates, SAME_SPOT_METERS } from './duplicates.ts';
import { findProposals, type Found, presentProposals, readProposal } from './read.ts';

const MAX_EARLIER = 10;
const MAX_RELATED = 200;

/** Those that wait for the same store, or name the same phone, or would put a pin on the same spot. */
async function findRelated(db: Db, reader: Actor, proposal: Proposal): Promise<Found[]> {
  const { id, retailerId, phone, location } = proposal;
  const degrees = Math.abs(pointAt(location, SAME_SPOT_METERS).latitude - location.latitude);

  const candidates = await findProposals(
    db,
    reader,
    and(
      eq(proposals.status, 'pending'),
      ne(proposals.id, id),
      or(
        retailerId ? eq(proposals.retailerId, retailerId) : undefined,
        phone ? isPhone(proposals.phone, phone) : undefined,
        sql`abs((${proposals.location} ->> 'latitude')::float8 - ${location.latitude}) <= ${degrees}`,
      ),
    ),
    MAX_RELATED,
  );

  return candidates.filter(
    ({ row }) =>
      (retailerId !== null && row.retailerId === retailerId) ||
      (phone !== null && samePhone(row.phone, phone)) ||
      (['pin', 'new_store'].includes(row.kind) &&
        distanceMeters(row.location, location) <= SAME_SPOT_METERS),
  );
}

async function countByStatus(db: Db, where: SQL | undefined): Promise<ProposalContext['record']> {
  const counts = await db
    .select({
      pending: countWhere(eq(proposals.status, 'pending')),
      approved: countWhere(eq(proposals.status, 'approved')),
      rejected: countWhere(eq(proposals.status, 'rejected')),
    })
    .from(proposals)
    .where(where);

  return only(counts);
}

/** What a decider should know beside the proposal itself. */
export async function readContext(
  deps: SearchDeps,
  reader: Actor,
  id: string,
): Promise<Result<ProposalContext>> {
  const { db } = deps;
  const found = await readProposal(db, reader, id);
  if (!found.ok) return found;

  const proposal = found.value;
  const { phone, proposedBy } = proposal;
  const isTheirs = and(eq(proposals.proposedBy, proposedBy.id), ne(proposals.id, id));

  const duplicates = await findDuplicates(deps, proposal);

  return ok({
    duplicates: may(reader, 'seeDistances')
      ? duplicates
      : duplicates.map(({ retailer, matches }) => ({ retailer, matches })),
    related: await presentProposals(db, await findRelated(db, reader, proposal)),
    earlier: await presentProposals(db, await findProposals(db, reader, isTheirs, MAX_EARLIER)),
    record: await countByStatus(db, isTheirs),
    isStaffPhone: phone !== null && (await db.$count(users, isPhone(users.phone, phone))) > 0,
  });
}
