import type { Db } from '../../base/db/database.ts';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { indexBy, only, unique } from '../../base/kernel/lists.ts';
import {
  notFound,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import type { Proposal, ProposalDecision } from '../../contracts/proposals.ts';
import { authorOf, inDirectory } from '../../directory/retailers/save.ts';
import { findProposals, type Found, presentProposals } from '../../field/proposals/read.ts';
import { settleProposals } from '../../field/proposals/settle.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { rejectPlacedPins } from '../placing/reject-pins.ts';
import { approvePins } from './approve-pins.ts';
import { changeStores, createStores } from './effects.ts';

export interface Decided {
  id: string;
  result: Result<Proposal>;
}

type Decision = ProposalDecision['decision'];

/** Null also for a decision that has been made already, so that a retry succeeds. */
function barOf(decider: Actor, found: Found | undefined, decision: Decision): Refusal | null {
  if (!found) return notFound('proposal');

  const { proposedBy, kind, status } = found.row;

  if (proposedBy === decider.id) return refusalFor('forbidden.own_proposal');

  if (kind === 'new_store' && !may(decider, 'editAnyStore')) {
    return refusalFor('forbidden.new_store_proposal');
  }

  if (!found.isDecider) return refusalFor('forbidden.not_your_store');

  return status === 'pending' || status === decision
    ? null
    : refusalFor('already_decided', { outcome: status });
}

/** Those that would undo an earlier one of the set: a store takes one change of each kind. */
function rivalsIn(rows: ProposalRow[]): ProposalRow[] {
  const groups = Map.groupBy(rows, ({ id, kind, retailerId }) => `${kind} ${retailerId ?? id}`);

  return [...groups.values()].flatMap((group) => group.slice(1));
}

async function findById(db: Db, decider: Actor, ids: string[]): Promise<Map<string, Found>> {
  const found = await findProposals(db, decider, anyOf(proposals.id, ids), ids.length);

  return indexBy(found, ({ row }) => row.id);
}

/** In one transaction. One that is refused does not hold up the others. */
export function decideProposals(
  deps: Deps,
  decider: Actor,
  givenIds: string[],
  { decision, note }: ProposalDecision,
): Promise<Decided[]> {
  const ids = unique(givenIds.map((id) => id.toLowerCase()));

  return inDirectory(deps, async (unit) => {
    const { db } = unit;
    const author = authorOf(deps, decider);
    const before = await findById(db, decider, ids);
    const bars = new Map(ids.map((id) => [id, barOf(decider, before.get(id), decision)]));

    const open = ids
      .flatMap((id) => (bars.get(id) ? [] : (before.get(id)?.row ?? [])))
      .filter(({ status }) => status === 'pending');
    const rivals = decision === 'approved' ? rivalsIn(open) : [];
    const rows = open.filter((row) => !rivals.includes(row));
    const pins = rows.filter(({ kind }) => kind === 'pin');
    const rowIds = rows.map(({ id }) => id);

    if (decision === 'approved') await createStores(db, rows, author);

    // Before the effects, which settle whatever else waits for these stores.
    await settleProposals(unit, anyOf(proposals.id, rowIds), {
      status: decision,
      decidedBy: decider.id,
      decidedAt: author.changedAt,
      decisionNote: note?.trim() || null,
    });

    if (decision === 'approved') {
      await approvePins(unit, pins, author);
      await changeStores(unit, rows, author);
    } else {
      await rejectPlacedPins(
        db,
        pins.filter(({ source }) => source === 'visit'),
        author,
      );
    }

    const after = await presentProposals(db, [...(await findById(db, decider, ids)).values()]);
    const byId = indexBy(after, ({ id }) => id);

    return ids.map((id): Decided => {
      const [bar, proposal] = [bars.get(id), byId.get(id)];

      if (bar || !proposal) return { id, result: refuse(bar ?? notFound('proposal')) };

      const isDone = proposal.status === decision;

      return { id, result: isDone ? ok(proposal) : refuse(refusalFor('rival_proposal')) };
    });
  });
}

export async function decideProposal(
  deps: Deps,
  decider: Actor,
  id: string,
  decision: ProposalDecision,
): Promise<Result<Proposal>> {
  return only(await decideProposals(deps, decider, [id], decision)).result;
}
