import type { FlagName } from '@fieldproof/shared/contracts/flags';
import type { Proposal } from '@fieldproof/shared/contracts/proposals';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Badge } from '../../ui/notice.tsx';
import { FlagBadges } from '../visits/standing.tsx';

/** These say nothing about where the store is. */
const HARMLESS_TO_A_PIN: FlagName[] = ['outside_hours', 'clock_skew', 'photo_missing'];

/** A pin is as good as the visit that placed it. */
export function isInDoubt({ visit }: Proposal): boolean {
  if (!visit || visit.reviewStatus === 'approved') return false;

  return (
    visit.reviewStatus === 'rejected' ||
    visit.flags.some((flag) => !HARMLESS_TO_A_PIN.includes(flag))
  );
}

export function Doubts({ proposal }: { proposal: Proposal }): VNode | null {
  const { visit } = proposal;
  if (!visit || !isInDoubt(proposal)) return null;

  return visit.reviewStatus === 'rejected' ? (
    <Badge tone="bad">{t('Visit rejected')}</Badge>
  ) : (
    <FlagBadges flags={visit.flags} />
  );
}
