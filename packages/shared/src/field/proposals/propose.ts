import { isDeepStrictEqual } from 'node:util';
import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import {
  notFound,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { NewProposal, Proposal, ProposalKind } from '../../contracts/proposals.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { isNullIsland, snapToZero } from '../../geo/distance.ts';
import type { Actor } from '../../org/people/actor.ts';
import { claimsOn, insertClaims } from '../../proof/photos/claims.ts';
import { readProposal } from './read.ts';

/** What a retry must repeat. */
type Claim = Omit<
  ProposalRow,
  'status' | 'source' | 'createdAt' | 'decidedBy' | 'decidedAt' | 'decisionNote'
>;

export interface Proposed {
  proposal: Proposal;
  isNew: boolean;
}

const REQUIRED_FIELDS: Record<ProposalKind, (keyof Claim)[]> = {
  new_store: ['name'],
  pin: ['retailerId'],
  phone: ['retailerId', 'phone'],
  closed: ['retailerId'],
};

function faultOf(claim: Claim): Refusal | null {
  const { kind, retailerId, location } = claim;
  const missing = REQUIRED_FIELDS[kind].find((field) => claim[field] === null);

  if (missing) return refusalFor('invalid_request.required', { field: missing });

  if (kind === 'new_store' && retailerId) {
    return refusalFor('invalid_request.new_store_has_no_id', { field: 'retailerId' });
  }

  // Only a fix that would become a pin is judged. A coarse one is left to the decider.
  if (kind === 'phone' || kind === 'closed') return null;
  if (isNullIsland(location)) return refusalFor('fix_invalid');

  return location.mocked ? refusalFor('fix_mocked') : null;
}

async function readClaim(deps: Deps, author: Actor, typed: NewProposal): Promise<Result<Claim>> {
  const { accuracyMeters = null, fixedAt, mocked } = typed.location;

  const phone = typed.phone?.trim() ? await readTypedPhone(deps, 'phone', typed.phone) : ok(null);
  if (!phone.ok) return phone;

  const claim: Claim = {
    id: typed.id.toLowerCase(),
    kind: typed.kind,
    retailerId: typed.retailerId?.toLowerCase() ?? null,
    visitId: typed.visitId?.toLowerCase() ?? null,
    location: {
      ...snapToZero(typed.location),
      accuracyMeters: accuracyMeters === null ? null : Math.abs(accuracyMeters),
      fixedAt: fixedAt ? new Date(fixedAt).toISOString() : null,
      mocked: mocked ?? false,
    },
    name: typed.name?.trim() || null,
    formattedAddress: typed.formattedAddress?.trim() || null,
    phone: phone.value,
    note: typed.note?.trim() || null,
    photos: (typed.photos ?? []).map(({ sha256 }) => ({ sha256: sha256.toLowerCase() })),
    proposedBy: author.id,
  };

  const fault = faultOf(claim);

  return fault ? refuse(fault) : ok(claim);
}

async function findStored(db: Db, id: string): Promise<ProposalRow | undefined> {
  const [row] = await db.select().from(proposals).where(eq(proposals.id, id));

  return row;
}

function repeats(claim: Claim, stored: ProposalRow): boolean {
  // An approved new store has gained its id since.
  const retailerId = claim.retailerId ?? stored.retailerId;

  return isDeepStrictEqual(stored, { ...stored, ...claim, retailerId });
}

/** False if the id is taken. The store is locked, lest it close and leave this one waiting. */
function insertClaim(deps: Deps, claim: Claim): Promise<Result<boolean>> {
  return inTransaction(deps, async ({ db }) => {
    if (claim.retailerId) {
      const [store] = await db
        .select({ id: retailers.id })
        .from(retailers)
        .where(and(eq(retailers.id, claim.retailerId), isLive))
        .for('share');

      if (!store) return refuse(notFound('retailer'));
    }

    const inserted = await db
      .insert(proposals)
      .values({ ...claim, status: 'pending', source: 'person', createdAt: deps.clock.now() })
      .onConflictDoNothing()
      .returning({ id: proposals.id });

    if (inserted.length > 0) {
      const named = claim.photos.map(({ sha256 }) => sha256);

      await writeTogether(db, [
        insertClaims(
          claimsOn(named, { userId: claim.proposedBy, recordId: claim.id, dueAt: null }),
        ),
      ]);
    }

    return ok(inserted.length > 0);
  });
}

/** Changes no store. The same proposal again is answered as it now stands. */
export async function propose(
  deps: Deps,
  author: Actor,
  typed: NewProposal,
): Promise<Result<Proposed>> {
  if (typed.authorId && typed.authorId.toLowerCase() !== author.id) {
    return refuse(refusalFor('wrong_author.proposal'));
  }

  const claim = await readClaim(deps, author, typed);
  if (!claim.ok) return claim;

  const inserted = await insertClaim(deps, claim.value);
  const isNew = inserted.ok && inserted.value;

  if (!isNew) {
    const stored = await findStored(deps.db, typed.id);

    if (!stored && !inserted.ok) return inserted;
    if (!stored || !repeats(claim.value, stored)) return refuse(refusalFor('id_conflict.proposal'));
  }

  const proposal = await readProposal(deps.db, author, typed.id);

  return proposal.ok ? ok({ proposal: proposal.value, isNew }) : proposal;
}
