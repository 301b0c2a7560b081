import type { ProviderState } from '@fieldproof/shared/contracts/messages';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { formatTime } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { ActionButton } from '../parts/actions.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { Table, Titled } from '../parts/table.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { countryName } from '../set-up/country-name.ts';
import { brandOf, CHANNEL_WORDS, MESSAGES } from './section.ts';

function State({ provider: { connection, movedDown } }: { provider: ProviderState }): VNode {
  if (connection?.status === 'none') return <Badge tone="bad">{t('Not connected')}</Badge>;
  if (connection?.status === 'lapsed') return <Badge tone="bad">{t('Connection lapsed')}</Badge>;

  if (movedDown.length > 0) {
    return (
      <span class="row">
        {movedDown.map(({ channel, country, until }) => (
          <Badge key={`${channel} ${country}`} tone="warn">
            {joined(
              t('Resting until {until}', { until: formatTime(until) }),
              CHANNEL_WORDS[channel],
              country && countryName(country),
            )}
          </Badge>
        ))}
      </span>
    );
  }

  return <Badge tone="good">{t('In use')}</Badge>;
}

async function connectInfobip(): Promise<void> {
  location.assign((await api.post<{ url: string }>('/v1/providers/infobip/connect')).url);
}

export function ProviderList(): VNode {
  const answer = useResource<{ data: ProviderState[] }>('/v1/providers');
  const isAdmin = useIsAdmin();

  const none = (
    <Empty icon="message" title={t('No SMS provider is set up')}>
      <p>{t('Set SMS_PROVIDERS on the server. Until then, stores need an authenticator.')}</p>
    </Empty>
  );

  return (
    <TabbedPage
      section={MESSAGES}
      about={t(
        'They are tried in this order. One whose account fails, or whose codes do not arrive, is rested for a while.',
      )}
    >
      <Card flush>
        <Loaded resource={{ ...answer, data: answer.data?.data }} empty={none}>
          {(providers) => (
            <Table
              label={t('Providers')}
              rows={providers}
              keyOf={(provider) => provider.name}
              columns={[
                {
                  header: t('Provider'),
                  cell: ({ name, connection }) => (
                    <Titled title={brandOf(name)} detail={connection?.account} />
                  ),
                },
                { header: t('State'), cell: (provider) => <State provider={provider} /> },
                {
                  header: t('Channels'),
                  cell: ({ channels }) =>
                    joined(...channels.map((channel) => CHANNEL_WORDS[channel])),
                },
                {
                  header: t('Rate'),
                  cell: ({ ratePerSecond }) =>
                    t('Up to {ratePerSecond} a second', { ratePerSecond }),
                },
                isAdmin && {
                  header: t('Actions'),
                  kind: 'buttons',
                  cell: ({ connection }) =>
                    connection && (
                      <ActionButton size="small" act={connectInfobip}>
                        {t('Connect an account')}
                      </ActionButton>
                    ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </TabbedPage>
  );
}
