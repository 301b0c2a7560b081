import type { FlagName } from '@fieldproof/shared/contracts/flags';
import { isVerified } from '@fieldproof/shared/contracts/verified';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Badge } from '../../ui/notice.tsx';
import { FLAG_WORDS, toneOfFlag } from './wording.ts';

export function FlagBadges({ flags }: { flags: FlagName[] }): VNode {
  return (
    <span class="row badges">
      {flags.map((flag) => (
        <Badge key={flag} tone={toneOfFlag(flag)} icon="flag">
          {FLAG_WORDS[flag]}
        </Badge>
      ))}
    </span>
  );
}

export function Standing({ visit }: { visit: Visit }): VNode {
  const { review, flags } = visit;

  if (review.status === 'rejected') return <Badge tone="bad">{t('Rejected')}</Badge>;
  if (review.status === 'approved') return <Badge tone="good">{t('Approved')}</Badge>;
  if (flags.length === 0 && visit.proof.type === 'photo')
    return (
      <Badge tone="info" icon="camera">
        {t('Photo')}
      </Badge>
    );
  if (flags.length === 0 && isVerified(visit)) return <Badge tone="good">{t('Verified')}</Badge>;
  if (flags.length === 0)
    return (
      <Badge tone="warn">
        {visit.noFence === 'pending' ? t('Awaiting pin') : t('Not verified')}
      </Badge>
    );

  return <FlagBadges flags={flags} />;
}
