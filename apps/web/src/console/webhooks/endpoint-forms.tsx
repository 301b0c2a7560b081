import type {
  Endpoint,
  EndpointWithSecret,
  EventType,
  NewEndpoint,
  ReplayTally,
} from '@fieldproof/shared/contracts/webhooks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { Checkbox, TextArea, TextField } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, SecretForm } from '../parts/actions.tsx';
import { parsePairs, toInstant } from '../parts/edits.ts';
import { useFields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';

const EVENTS: Record<EventType, string> = {
  'visit.created': t('A visit is accepted'),
  'visit.reviewed': t('A visit is reviewed'),
  'visit.review_undone': t('A review is undone'),
  'track.ended': t('A day route ends'),
  'evidence.checkpoint': t('The evidence log is signed'),
};

const USUAL_EVENTS: EventType[] = ['visit.created', 'visit.reviewed', 'track.ended'];

const SECRET_ADVICE = t(
  'The receiver checks each push with this secret. Copy it now: it is shown only once.',
);

interface StoredProps {
  endpoint: Endpoint;
  onDone: () => void;
}

/** The fields of a new or a stored endpoint, and the body that they make. */
function useEndpointFields(stored?: Endpoint): [VNode, () => NewEndpoint] {
  const headerNames = stored?.headerNames.join(', ');
  const { values, bind, set } = useFields({
    url: stored?.url ?? '',
    description: stored?.description ?? '',
    events: stored?.events ?? USUAL_EVENTS,
    headers: '',
    keepsHeaders: Boolean(headerNames),
  });

  const { url, description, events, headers, keepsHeaders } = values;

  const fields = (
    <>
      <TextField required type="url" label="URL" placeholder="https://" {...bind('url')} />
      <TextField label={t('Description')} maxLength={200} {...bind('description')} />
      <fieldset class="plain-fieldset">
        <legend>{t('Push when')}</legend>
        {optionsOf(EVENTS).map(([type, words]) => (
          <Checkbox
            key={type}
            label={words}
            value={events.includes(type)}
            onChange={(isOn) =>
              set({ events: isOn ? [...events, type] : events.filter((other) => other !== type) })
            }
          />
        ))}
      </fieldset>
      {headerNames && (
        <Checkbox label={t('Keep its headers')} hint={headerNames} {...bind('keepsHeaders')} />
      )}
      {!keepsHeaders && (
        <TextArea
          label={t('Headers (optional)')}
          rows={2}
          placeholder="X-Api-Key: value"
          hint={t('One a line. The values are never shown again.')}
          {...bind('headers')}
        />
      )}
    </>
  );

  return [
    fields,
    () => ({ url, description, events, headers: keepsHeaders ? undefined : parsePairs(headers) }),
  ];
}

export function NewEndpointForm(): VNode {
  const [fields, body] = useEndpointFields();
  const create = async (): Promise<string> =>
    (await api.post<EndpointWithSecret>('/v1/endpoints', body())).secret;

  return (
    <SecretForm submit={t('Add the endpoint')} act={create} advice={SECRET_ADVICE}>
      {fields}
    </SecretForm>
  );
}

export function EditEndpointForm({ endpoint, onDone }: StoredProps): VNode {
  const [fields, body] = useEndpointFields(endpoint);
  const save = async (): Promise<void> =>
    api.patch(`/v1/endpoints/${endpoint.id}`, body()).then(onDone);

  return (
    <ActionForm submit={t('Save')} act={save}>
      {fields}
    </ActionForm>
  );
}

export function RotateSecretForm({ endpoint }: { endpoint: Endpoint }): VNode {
  const [hours, setHours] = useState('24');

  async function rotate(): Promise<string> {
    const path = `/v1/endpoints/${endpoint.id}/rotate-secret`;

    return (await api.post<EndpointWithSecret>(path, { overlapHours: Number(hours) })).secret;
  }

  return (
    <SecretForm submit={t('Make a new secret')} act={rotate} advice={SECRET_ADVICE}>
      <TextField
        required
        type="number"
        min={0}
        label={t('Hours for which the old one signs too')}
        hint={t('Choose 0 if it has leaked.')}
        value={hours}
        onChange={setHours}
      />
    </SecretForm>
  );
}

export function ReplayForm({ endpoint, onDone }: StoredProps): VNode {
  const { values, bind } = useFields({ since: '', onlyFailed: true });

  async function replay(): Promise<void> {
    const { replayed } = await api.post<ReplayTally>(`/v1/endpoints/${endpoint.id}/replay`, {
      since: toInstant(values.since),
      status: values.onlyFailed ? 'failed' : undefined,
    });

    toast(t('Sending {replayed, plural, one {# event} other {# events}} again', { replayed }));
    onDone();
  }

  return (
    <ActionForm submit={t('Send them again')} act={replay}>
      <TextField
        type="datetime-local"
        label={t('Events since')}
        hint={t('Leave it empty for all.')}
        {...bind('since')}
      />
      <Checkbox label={t('Only those that failed')} {...bind('onlyFailed')} />
    </ActionForm>
  );
}
