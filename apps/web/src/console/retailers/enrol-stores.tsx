import type { EnrolmentLinksBody, RollOutOptions } from '@fieldproof/shared/contracts/roll-outs';
import type { VNode } from 'preact';
import { DialogButton } from '../parts/actions.tsx';
import type { Campaign } from '../roll-out/campaign.ts';
import { RollOutForm } from '../roll-out/roll-out-form.tsx';

type Filters = Omit<EnrolmentLinksBody, keyof RollOutOptions>;

function whomOf(filters: Filters): string {
  if (filters.retailerIds) return 'Each ticked store';

  return Object.values(filters).some((value) => value !== undefined && value !== 'any')
    ? 'Each store that matches the list and has no authenticator'
    : 'Each store with no authenticator';
}

function campaignOf(filters: Filters): Campaign {
  return {
    path: '/v1/retailers/enrolment-links',
    filters,
    one: 'store',
    many: 'stores',
    about: `${whomOf(filters)} gets a one-time link, which makes the shopkeeper’s phone show visit codes.`,
    done: 'Enrolled',
    cardAdvice: 'Shopkeeper: scan this with your own phone to set up visit codes.',
    downloadAdvice: 'A link that is opened on a staff phone gets the store’s visits flagged.',
    fileName: 'enrolment-links.csv',
  };
}

export function EnrolStores(props: { filters?: Filters; size?: 'small' }): VNode {
  return (
    <DialogButton icon="shield" words="Enrol stores" size={props.size}>
      {(close) => <RollOutForm campaign={campaignOf(props.filters ?? {})} onClose={close} />}
    </DialogButton>
  );
}
