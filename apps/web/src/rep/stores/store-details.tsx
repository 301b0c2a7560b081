import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { VNode } from 'preact';
import { Card, Facts } from '../../ui/page.tsx';

function contact(name: string | null, phone: string | null, email: string | null): VNode | null {
  if (!name && !phone && !email) return null;

  return (
    <span class="contact">
      {name && <span>{name}</span>}
      {phone && <a href={`tel:${phone}`}>{phone}</a>}
      {email && <a href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}>{email}</a>}
    </span>
  );
}

export function StoreDetails({ store }: { store: Retailer }): VNode {
  return (
    <Card title="Store details">
      <Facts
        facts={{
          Name: store.name,
          Code: store.code,
          Phone: contact(null, store.phone, null),
          Address: store.formattedAddress,
          'Postal code': store.postalCode,
          Zone: store.zone,
          Region: store.region,
          Territory: store.territory,
          Rep: contact(store.repName, store.repPhone, store.repEmail),
          Manager: contact(store.managerName, store.managerPhone, store.managerEmail),
        }}
      />
    </Card>
  );
}
