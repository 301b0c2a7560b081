import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { SharedPhone } from '@fieldproof/shared/contracts/reviews';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { ActionButton } from '../parts/actions.tsx';

/** The API counts no further. */
const MAX_COUNTED = 100;

interface SharedPhoneProps {
  store: Retailer;
  mayVouch: boolean;
}

/** Shows only when other stores have this one's number. */
export function SharedPhoneNotice({ store, mayVouch }: SharedPhoneProps): VNode | null {
  const path = `/v1/retailers/${store.id}/phone`;
  const { data, reload } = useLoad(store.phone, () => api.get<SharedPhone>(path));

  if (!data || data.stores < 2) return null;

  const { stores, vouch } = data;
  const toggle = (): Promise<void> =>
    (vouch ? api.delete(`${path}/vouch`) : api.post(`${path}/vouch`)).then(reload);

  return (
    <Notice
      tone={vouch ? 'info' : 'warn'}
      icon="phone"
      title={`${stores}${stores >= MAX_COUNTED ? ' or more' : ''} stores have this phone number`}
    >
      <p>
        {vouch
          ? `${vouch.byName} vouched for it on ${formatDateTime(vouch.at)}, so its codes raise no flag.`
          : 'Whoever holds it can give the code for them all, so their visits may be flagged. If it is a chain’s, vouch for it.'}
      </p>
      {mayVouch && (
        <div class="row notice-buttons">
          <ActionButton size="small" act={toggle}>
            {vouch ? 'Take the vouch back' : 'Vouch for this number'}
          </ActionButton>
        </div>
      )}
    </Notice>
  );
}
