import type { ProposalKind } from '@fieldproof/shared/contracts/proposals';
import type { VNode } from 'preact';
import type { KeptProposal } from '../../offline/proposal-store.ts';
import { Badge } from '../../ui/notice.tsx';

export const KIND_WORDS: Record<ProposalKind, string> = {
  new_store: 'New store',
  pin: 'Wrong pin',
  phone: 'New phone',
  closed: 'Closed for good',
};

const LOOKS = {
  waiting: { tone: 'warn', icon: 'clock', words: 'Waiting' },
  refused: { tone: 'bad', icon: 'close', words: 'Refused' },
  pending: { tone: 'info', icon: 'send', words: 'Sent' },
  approved: { tone: 'good', icon: 'check', words: 'Approved' },
  rejected: { tone: 'bad', icon: 'close', words: 'Rejected' },
} as const;

export function ProposalBadge({ status }: Pick<KeptProposal, 'status'>): VNode {
  const { tone, icon, words } = LOOKS[status];

  return (
    <Badge tone={tone} icon={icon}>
      {words}
    </Badge>
  );
}

/** Where it stands, in a sentence. */
export function standingOf({ status, problem, decidedByName, decisionNote }: KeptProposal): string {
  if (status === 'waiting') return 'It goes by itself when there is a connection.';
  if (status === 'pending') return 'It awaits a decision.';
  if (status === 'refused') return problem?.detail ?? '';

  const decision = `${LOOKS[status].words}${decidedByName ? ` by ${decidedByName}` : ''}`;

  return decisionNote ? `${decision}: ${decisionNote}` : `${decision}.`;
}
