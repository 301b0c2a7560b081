import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { DialogButton } from '../parts/actions.tsx';
import type { Campaign } from '../roll-out/campaign.ts';
import { RollOutForm } from '../roll-out/roll-out-form.tsx';

const INVITATIONS: Campaign = {
  path: '/v1/invitations',
  leftOut: (count) => t('{count, plural, one {# person} other {# people}} left out.', { count }),
  progressLabel: t('Progress of all people'),
  about: t('Everyone who has never signed in gets a link that signs them in once.'),
  done: t('Signed in'),
  cardAdvice: t('Scan this with your phone to sign in to Fieldproof.'),
  downloadAdvice: t('Whoever holds a link can sign in as that person.'),
  fileName: 'invitations.csv',
};

export function InviteEveryone({ onClose }: { onClose?: () => void }): VNode {
  return (
    <DialogButton icon="send" words={t('Invite everyone')} onClose={onClose}>
      {(close) => <RollOutForm campaign={INVITATIONS} onClose={close} />}
    </DialogButton>
  );
}
