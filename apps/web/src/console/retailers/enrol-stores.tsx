import type { EnrolmentLinksBody, RollOutOptions } from '@fieldproof/shared/contracts/roll-outs';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { DialogButton } from '../parts/actions.tsx';
import type { Campaign } from '../roll-out/campaign.ts';
import { RollOutForm } from '../roll-out/roll-out-form.tsx';

type Filters = Omit<EnrolmentLinksBody, keyof RollOutOptions>;

function aboutOf(filters: Filters): string {
  if (filters.retailerIds)
    return t(
      'Each ticked store gets a one-time link, which makes the shopkeeper’s phone show visit codes.',
    );

  return Object.values(filters).some((value) => value !== undefined && value !== 'any')
    ? t(
        'Each store that matches the list and has no authenticator gets a one-time link, which makes the shopkeeper’s phone show visit codes.',
      )
    : t(
        'Each store with no authenticator gets a one-time link, which makes the shopkeeper’s phone show visit codes.',
      );
}

function campaignOf(filters: Filters): Campaign {
  return {
    path: '/v1/retailers/enrolment-links',
    filters,
    leftOut: (count) => t('{count, plural, one {# store} other {# stores}} left out.', { count }),
    progressLabel: t('Progress of all stores'),
    about: aboutOf(filters),
    done: t('Enrolled'),
    cardAdvice: t('Shopkeeper: scan this with your own phone to set up visit codes.'),
    downloadAdvice: t('A link that is opened on a staff phone gets the store’s visits flagged.'),
    fileName: 'enrolment-links.csv',
  };
}

export function EnrolStores(props: { filters?: Filters; size?: 'small' }): VNode {
  return (
    <DialogButton icon="shield" words={t('Enrol stores')} size={props.size}>
      {(close) => <RollOutForm campaign={campaignOf(props.filters ?? {})} onClose={close} />}
    </DialogButton>
  );
}
