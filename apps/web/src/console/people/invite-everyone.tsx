import type { VNode } from 'preact';
import { DialogButton } from '../parts/actions.tsx';
import type { Campaign } from '../roll-out/campaign.ts';
import { RollOutForm } from '../roll-out/roll-out-form.tsx';

const INVITATIONS: Campaign = {
  path: '/v1/invitations',
  one: 'person',
  many: 'people',
  about: 'Everyone who has never signed in gets a link that signs them in once.',
  done: 'Signed in',
  cardAdvice: 'Scan this with your phone to sign in to Fieldproof.',
  downloadAdvice: 'Whoever holds a link can sign in as that person.',
  fileName: 'invitations.csv',
};

export function InviteEveryone({ onClose }: { onClose?: () => void }): VNode {
  return (
    <DialogButton icon="send" words="Invite everyone" onClose={onClose}>
      {(close) => <RollOutForm campaign={INVITATIONS} onClose={close} />}
    </DialogButton>
  );
}
