import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { codeObstacle, type TextObstacle } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useProposals } from '../../offline/use-offline.ts';
import { codeChannels } from '../../shell/session.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { isOpen } from '../proposals/pin-claim.tsx';
import { EnrolStore } from '../stores/enrol-store.tsx';

const REASONS: Record<TextObstacle, string> = {
  no_provider: t('It has no authenticator, and your company sends no texts.'),
  no_phone: t('It has no authenticator, and no phone to text.'),
  landline: t('It has no authenticator, and its phone is a landline, which takes no texts.'),
};

export function obstacleAt(store: Retailer): TextObstacle | null {
  return codeObstacle(store, codeChannels());
}

interface NoCodeProps {
  store: Retailer;
  isPhotoAllowed: boolean;
  onEnrolled: () => void;
}

/** For the top of the form at a store that can give no code: why, and the ways on. */
export function NoCode({ store, isPhotoAllowed, onEnrolled }: NoCodeProps): VNode | null {
  const obstacle = obstacleAt(store);

  const newPhone = useProposals().data?.find(
    (kept) =>
      isOpen(kept) && kept.proposal.kind === 'phone' && kept.proposal.retailerId === store.id,
  )?.proposal.phone;

  if (!obstacle || store.hasAuthenticator) return null;

  return (
    <Card>
      <Notice tone="warn" title={t('This store cannot give a code yet')}>
        {REASONS[obstacle]}{' '}
        {t(
          'The shopkeeper’s own smartphone can show the codes. Setting it up takes a minute, and needs signal once.',
        )}{' '}
        {isPhotoAllowed
          ? t('Until then, a photo proves your visit.')
          : t('If that cannot be done now, choose “No code” below to record your call.')}
      </Notice>
      <EnrolStore store={store} onEnrolled={onEnrolled} />
      {newPhone && (
        <Notice>
          {t('You have proposed {newPhone}. It takes codes once it is approved.', { newPhone })}
        </Notice>
      )}
      {!newPhone && obstacle !== 'no_provider' && (
        <LinkButton icon="phone" href={`/stores/${store.id}/propose?kind=phone`}>
          {t('Propose a mobile number')}
        </LinkButton>
      )}
    </Card>
  );
}
