import type { ProposalKind } from '@fieldproof/shared/contracts/proposals';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { KeptProposal } from '../../offline/proposal-store.ts';
import { Badge } from '../../ui/notice.tsx';

export const KIND_WORDS: Record<ProposalKind, string> = {
  new_store: t('New store'),
  pin: t('Wrong pin'),
  phone: t('New phone'),
  closed: t('Closed for good'),
};

const LOOKS = {
  waiting: { tone: 'warn', icon: 'clock', words: t('Waiting') },
  refused: { tone: 'bad', icon: 'close', words: t('Refused') },
  pending: { tone: 'info', icon: 'send', words: t('Sent') },
  approved: { tone: 'good', icon: 'check', words: t('Approved') },
  rejected: { tone: 'bad', icon: 'close', words: t('Rejected') },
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
  if (status === 'waiting') return t('It goes by itself when there is a connection.');
  if (status === 'pending') return t('It awaits a decision.');
  if (status === 'refused') return problem?.message ?? problem?.detail ?? '';

  const decision = decisionOf(status, decidedByName);

  return decisionNote
    ? t('{decision}: {note}', { decision, note: decisionNote })
    : t('{decision}.', { decision });
}

function decisionOf(status: 'approved' | 'rejected', name: string | undefined): string {
  if (!name) return LOOKS[status].words;

  return status === 'approved'
    ? t('Approved by {name}', { name })
    : t('Rejected by {name}', { name });
}
