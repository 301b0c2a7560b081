import type { Endpoint } from '@fieldproof/shared/contracts/webhooks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { ShowMore } from '../../ui/list.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card, Facts } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionButton, ConfirmButton, DialogButton } from '../parts/actions.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import {
  EditEndpointForm,
  NewEndpointForm,
  ReplayForm,
  RotateSecretForm,
} from './endpoint-forms.tsx';
import { PUSHES } from './section.ts';

interface EndpointProps {
  endpoint: Endpoint;
  onChange: () => void;
}

function Buttons({ endpoint, onChange }: EndpointProps): VNode {
  const path = `/v1/endpoints/${endpoint.id}`;
  const { enabled } = endpoint;

  async function sendTest(): Promise<void> {
    await api.post(`${path}/test`);
    toast(t('A test is on its way. Its result appears under Deliveries.'));
  }

  return (
    <div class="row">
      <DialogButton
        size="small"
        words={t('Edit')}
        title={t('Edit the endpoint')}
        onClose={onChange}
      >
        {(close) => <EditEndpointForm endpoint={endpoint} onDone={close} />}
      </DialogButton>
      <ActionButton size="small" act={sendTest}>
        {t('Send a test')}
      </ActionButton>
      <ActionButton size="small" act={() => api.patch(path, { enabled: !enabled }).then(onChange)}>
        {enabled ? t('Pause') : t('Resume')}
      </ActionButton>
      <DialogButton size="small" words={t('Replay')} title={t('Replay events')}>
        {(close) => <ReplayForm endpoint={endpoint} onDone={close} />}
      </DialogButton>
      <DialogButton size="small" words={t('Rotate the secret')}>
        {() => <RotateSecretForm endpoint={endpoint} />}
      </DialogButton>
      <ConfirmButton
        size="small"
        words={t('Delete')}
        title={t('Delete the endpoint')}
        act={() => api.delete(path).then(onChange)}
      >
        {t(
          'Its deliveries are deleted too, with any that are waiting. To keep them, pause it instead.',
        )}
      </ConfirmButton>
    </div>
  );
}

function State({ endpoint: { enabled, disabledReason } }: { endpoint: Endpoint }): VNode {
  if (enabled) return <Badge tone="good">{t('Active')}</Badge>;

  return disabledReason === 'gone' ? (
    <Badge tone="bad">{t('Answered 410')}</Badge>
  ) : (
    <Badge tone="warn">{t('Paused')}</Badge>
  );
}

function EndpointCard({ endpoint, onChange }: EndpointProps): VNode {
  const { id, url, description, events, headerNames } = endpoint;

  return (
    <Card title={description || new URL(url).host} actions={<State endpoint={endpoint} />}>
      <Facts
        facts={{
          URL: <code>{url}</code>,
          [t('Events')]: events.join(', '),
          [t('Headers')]: headerNames.join(', '),
          [t('Deliveries')]: (
            <a href={`/console/pushes/deliveries?endpointId=${id}`}>{t('See them')}</a>
          ),
        }}
      />
      {useIsAdmin() && <Buttons endpoint={endpoint} onChange={onChange} />}
    </Card>
  );
}

export function EndpointList(): VNode {
  const endpoints = usePages<Endpoint>('/v1/endpoints');

  const actions = useIsAdmin() && (
    <DialogButton
      variant="primary"
      icon="plus"
      words={t('New endpoint')}
      onClose={endpoints.reload}
    >
      {() => <NewEndpointForm />}
    </DialogButton>
  );

  const none = (
    <Card>
      <Empty icon="send" title={t('No endpoints yet')} />
    </Card>
  );

  return (
    <TabbedPage
      section={PUSHES}
      about={t('Your other systems get each event as a signed webhook.')}
      actions={actions}
    >
      <Loaded resource={endpoints} empty={none}>
        {(all) =>
          all.map((one) => <EndpointCard key={one.id} endpoint={one} onChange={endpoints.reload} />)
        }
      </Loaded>
      <ShowMore more={endpoints.more} />
    </TabbedPage>
  );
}
