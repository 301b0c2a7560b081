import type { StorePost } from '@fieldproof/shared/contracts/retailer-fields';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { shownAddress } from '../../ui/address.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Card, Facts } from '../../ui/page.tsx';

function contact(name: string | null, phone: string | null, email: string | null): VNode | null {
  if (!name && !phone && !email) return null;

  return (
    <span class="contact">
      {name && <bdi>{name}</bdi>}
      {phone && (
        <a dir="ltr" href={`tel:${phone}`}>
          {phone}
        </a>
      )}
      {email && <a href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>{email}</a>}
    </span>
  );
}

/** A copy that an older version kept on the phone has the texts, but not the people. */
function contactOf(store: Retailer, post: StorePost): VNode | null {
  const email = store[`${post}Email`];
  const name = store[post]?.name ?? store[`${post}Name`];

  return contact(name === email ? null : name, store[`${post}Phone`], shownAddress(email));
}

export function StoreDetails({ store }: { store: Retailer }): VNode {
  return (
    <Card title={t('Store details')}>
      <Facts
        facts={{
          [t('Name')]: store.name,
          [t('Code')]: store.code,
          [t('Phone')]: contact(null, store.phone, null),
          [t('Address')]: store.formattedAddress,
          [t('Postal code')]: store.postalCode,
          [t('Zone')]: store.zone,
          [t('Region')]: store.region,
          [t('Territory')]: store.territory,
          [t('Rep')]: contactOf(store, 'rep'),
          [t('Manager')]: contactOf(store, 'manager'),
        }}
      />
      <LinkButton icon="flag" href={`/stores/${store.id}/propose`}>
        {t('Wrong pin, new phone or closed?')}
      </LinkButton>
    </Card>
  );
}
