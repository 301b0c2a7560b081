import type { Delivery, DeliveryStatus } from '@fieldproof/shared/contracts/webhooks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import type { Pages } from '../../api/use-pages.ts';
import { Badge, Notice, type Tone } from '../../ui/notice.tsx';
import { Facts } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, DialogButton } from '../parts/actions.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';

export const DELIVERY_WORDS: Record<DeliveryStatus, string> = {
  pending: t('Pending'),
  delivered: t('Delivered'),
  failed: t('Failed'),
};

const STATUS_TONES: Record<DeliveryStatus, Tone> = {
  pending: 'info',
  delivered: 'good',
  failed: 'bad',
};

function Details({ delivery, onRetried }: { delivery: Delivery; onRetried: () => void }): VNode {
  const { id, visitId, nextAttemptAt, attempts } = delivery;

  async function retry(): Promise<void> {
    await api.post(`/v1/deliveries/${id}/retry`);
    toast(t('Sending again'));
    onRetried();
  }

  return (
    <>
      <Facts
        facts={{
          [t('Recipient')]: delivery.endpointHost,
          [t('Webhook id')]: <code>{id}</code>,
          [t('About')]: visitId && <a href={`/console/visits/${visitId}`}>{t('This visit')}</a>,
          [t('Next attempt')]: nextAttemptAt && <Time at={nextAttemptAt} />,
        }}
      />
      {attempts.map(({ attemptedAt, durationMs, statusCode, error, response }) => (
        <Notice key={attemptedAt} tone={error ? 'warn' : 'good'} title={error ?? t('Delivered')}>
          <Time at={attemptedAt} /> ·{' '}
          {joined(
            statusCode !== null && `HTTP ${statusCode}`,
            t('{durationMs} ms', { durationMs }),
          )}
          {response && (
            <p class="wrapped">
              <code>{response}</code>
            </p>
          )}
        </Notice>
      ))}
      {useIsAdmin() && <ActionForm submit={t('Send again now')} act={retry} />}
    </>
  );
}

export function DeliveryTable({
  deliveries,
  empty,
}: {
  deliveries: Pages<Delivery>;
  empty: VNode;
}): VNode {
  const detailsButton = (delivery: Delivery): VNode => (
    <DialogButton
      size="small"
      words={t('Details')}
      label={t('Details of {type} to {endpointHost}', {
        type: delivery.type,
        endpointHost: delivery.endpointHost,
      })}
      title={delivery.type}
    >
      {(close) => (
        <Details
          delivery={delivery}
          onRetried={() => {
            close();
            deliveries.reload();
          }}
        />
      )}
    </DialogButton>
  );

  return (
    <PagedTable
      label={t('Deliveries')}
      pages={deliveries}
      keyOf={byId}
      empty={empty}
      columns={[
        {
          header: t('Event'),
          cell: (row) => <Titled title={row.type} detail={row.endpointHost} />,
        },
        { header: t('When'), cell: (row) => <Time at={row.createdAt} /> },
        {
          header: t('Status'),
          cell: ({ status }) => <Badge tone={STATUS_TONES[status]}>{DELIVERY_WORDS[status]}</Badge>,
        },
        {
          header: t('Attempts'),
          cell: ({ attempts }) =>
            joined(
              t('{count, plural, one {# attempt} other {# attempts}}', { count: attempts.length }),
              attempts.at(-1)?.error,
            ),
        },
        { header: t('Details'), kind: 'buttons', cell: detailsButton },
      ]}
    />
  );
}
