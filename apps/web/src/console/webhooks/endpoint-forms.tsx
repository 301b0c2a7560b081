import type {
  Endpoint,
  EndpointWithSecret,
  EventType,
  NewEndpoint,
  ReplayTally,
} from '@fieldproof/shared/contracts/webhooks';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { Checkbox, TextArea, TextField } from '../../ui/form.tsx';
import { count } from '../../ui/format.ts';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, SecretForm } from '../parts/actions.tsx';
import { parsePairs, toInstant } from '../parts/edits.ts';
import { useFields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';

const EVENTS: Record<EventType, string> = {
  'visit.created': 'A visit is accepted',
  'visit.reviewed': 'A visit is reviewed',
  'visit.review_undone': 'A review is undone',
  'track.ended': 'A day route ends',
  'evidence.checkpoint': 'The evidence log is signed',
};

const USUAL_EVENTS: EventType[] = ['visit.created', 'visit.reviewed', 'track.ended'];

const SECRET_ADVICE =
  'The receiver checks each push with this secret. Copy it now: it is shown only once.';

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
      <TextField label="Description" maxLength={200} {...bind('description')} />
      <fieldset class="plain-fieldset">
        <legend>Push when</legend>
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
        <Checkbox label="Keep its headers" hint={headerNames} {...bind('keepsHeaders')} />
      )}
      {!keepsHeaders && (
        <TextArea
          label="Headers (optional)"
          rows={2}
          placeholder="X-Api-Key: value"
          hint="One a line. The values are never shown again."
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
    <SecretForm submit="Add the endpoint" act={create} advice={SECRET_ADVICE}>
      {fields}
    </SecretForm>
  );
}

export function EditEndpointForm({ endpoint, onDone }: StoredProps): VNode {
  const [fields, body] = useEndpointFields(endpoint);
  const save = async (): Promise<void> =>
    api.patch(`/v1/endpoints/${endpoint.id}`, body()).then(onDone);

  return (
    <ActionForm submit="Save" act={save}>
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
    <SecretForm submit="Make a new secret" act={rotate} advice={SECRET_ADVICE}>
      <TextField
        required
        type="number"
        min={0}
        label="Hours for which the old one signs too"
        hint="Choose 0 if it has leaked."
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

    toast(`Sending ${count(replayed, 'event')} again`);
    onDone();
  }

  return (
    <ActionForm submit="Send them again" act={replay}>
      <TextField
        type="datetime-local"
        label="Events since"
        hint="Leave it empty for all."
        {...bind('since')}
      />
      <Checkbox label="Only those that failed" {...bind('onlyFailed')} />
    </ActionForm>
  );
}
