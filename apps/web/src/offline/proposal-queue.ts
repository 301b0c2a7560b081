import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Proposal } from '@fieldproof/shared/contracts/proposals';
import { api, toApiError } from '../api/client.ts';
import { dropProposal, keepProposal, type KeptProposal, readProposals } from './proposal-store.ts';
import { isJudgement } from './visit-queue.ts';

const LOCK = 'proposals';
const KEEP_DECIDED_MS = 7 * DAY_MS;

function toKept(answer: Proposal): KeptProposal {
  const { id, kind, retailerId, location, name, phone, note, status, decisionNote } = answer;

  return {
    proposal: { id, kind, retailerId, location, name, phone, note },
    storeName: answer.retailer?.name ?? name ?? '',
    status,
    changedAtMs: answer.decidedAt ? Date.now() : Date.parse(answer.createdAt),
    decidedByName: answer.decidedBy?.name,
    decisionNote,
  };
}

/** Oldest first, so that of two phones for one store the later is also the later to arrive. */
export async function sendWaitingProposals(authorId: string): Promise<void> {
  await navigator.locks.request(LOCK, async () => {
    const waiting = (await readProposals(authorId)).filter(({ status }) => status === 'waiting');

    for (const kept of waiting.reverse()) {
      try {
        const answer = await api.post<Proposal>('/v1/proposals', { ...kept.proposal, authorId });

        await keepProposal(authorId, toKept(answer));
      } catch (thrown) {
        const { problem } = toApiError(thrown);

        // Someone else has signed in. The rest wait for their author.
        if (problem.code === 'wrong_author') return;
        if (!isJudgement(problem.status)) throw thrown;

        await keepProposal(authorId, { ...kept, status: 'refused', problem });
      }
    }
  });
}

/** Brings in what waits for a decision, from any of the person's devices, and what has had one. */
export async function copyDecisions(userId: string): Promise<void> {
  await navigator.locks.request(LOCK, async () => {
    const query = { proposedBy: userId, source: 'person', status: 'pending' };
    const { data: pending } = await api.get<Page<Proposal>>('/v1/proposals', query);

    for (const answer of pending) await keepProposal(userId, toKept(answer));

    for (const { proposal, status, changedAtMs } of await readProposals(userId)) {
      const isDecided = status === 'approved' || status === 'rejected';

      if (isDecided && Date.now() - changedAtMs > KEEP_DECIDED_MS) {
        await dropProposal(userId, proposal.id);
      } else if (status === 'pending' && !pending.some(({ id }) => id === proposal.id)) {
        const answer = await api.find<Proposal>(`/v1/proposals/${proposal.id}`);

        await (answer ? keepProposal(userId, toKept(answer)) : dropProposal(userId, proposal.id));
      }
    }
  });
}
