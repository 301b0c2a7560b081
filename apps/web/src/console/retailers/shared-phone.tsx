import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { SharedPhone } from '@fieldproof/shared/contracts/reviews';
import { t } from '@fieldproof/shared/contracts/words';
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
      title={
        stores >= MAX_COUNTED
          ? t('{stores, plural, other {# or more stores have}} this phone number', { stores })
          : t('{stores, plural, other {# stores have}} this phone number', { stores })
      }
    >
      <p>
        {vouch
          ? t('{byName} vouched for it on {at}, so its codes raise no flag.', {
              byName: vouch.byName,
              at: formatDateTime(vouch.at),
            })
          : t(
              'Whoever holds it can give the code for them all, so their visits may be flagged. If it is a chain’s, vouch for it.',
            )}
      </p>
      {mayVouch && (
        <div class="row notice-buttons">
          <ActionButton size="small" act={toggle}>
            {vouch ? t('Take the vouch back') : t('Vouch for this number')}
          </ActionButton>
        </div>
      )}
    </Notice>
  );
}
