import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { NewProposal } from '@fieldproof/shared/contracts/proposals';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import type { VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import type { KeptProposal } from '../../offline/proposal-store.ts';
import { queueProposal } from '../../offline/sync.ts';
import { useProposals } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { standingOf } from './proposal-words.tsx';

/** As far as fixes wander in one shop. From further off, another pin is being proposed. */
const SAME_SPOT_METERS = 100;

/** The person's latest proposal to move this store's pin to about here. */
export function usePinClaim(storeId: string, here: Point | undefined): KeptProposal | undefined {
  return useProposals().data?.find(
    ({ proposal: { kind, retailerId, location } }) =>
      kind === 'pin' &&
      retailerId === storeId &&
      here &&
      distanceMeters(location, here) <= SAME_SPOT_METERS,
  );
}

export function isOpen(claim: KeptProposal | undefined): boolean {
  return claim?.status === 'waiting' || claim?.status === 'pending';
}

interface PinClaimProps {
  store: Pick<Retailer, 'id' | 'name'>;
  location: NewProposal['location'];
  visitId: string;
  /** The button's words. */
  offer: string;
  /** What is left to do once the pin is proposed. */
  next: string;
}

/** One press, for someone who stands in a store and outside its fence. */
export function PinClaim({ store, location, visitId, offer, next }: PinClaimProps): VNode {
  const user = useUser();
  const claim = usePinClaim(store.id, location);

  const propose = useAction(() =>
    queueProposal(user.id, store.name, {
      id: claim?.status === 'refused' ? claim.proposal.id : crypto.randomUUID(),
      kind: 'pin',
      retailerId: store.id,
      location,
      visitId,
    }),
  );

  if (isOpen(claim)) {
    return (
      <Notice icon="pin" title={t('You have proposed a new pin')}>
        {next} {t('Once the pin is approved, the visit is sent again by itself.')}
      </Notice>
    );
  }

  return (
    <>
      {claim && claim.status !== 'approved' && (
        <Notice tone="neutral" title={t('The pin that you proposed was not taken')}>
          {standingOf(claim)}
        </Notice>
      )}
      <ErrorNotice error={propose.error} />
      <Button variant="primary" icon="pin" busy={propose.busy} onClick={propose.run}>
        {offer}
      </Button>
    </>
  );
}
