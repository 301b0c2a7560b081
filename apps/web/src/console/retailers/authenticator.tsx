import type { EnrolmentMethod } from '@fieldproof/shared/contracts/enrolment';
import type {
  AuthenticatorStatus,
  Enrolment,
  EnrolmentLink,
  Retailer,
} from '@fieldproof/shared/contracts/retailers';
import { textObstacle } from '@fieldproof/shared/contracts/store-state';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { appConfig } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Badge, Notice } from '../../ui/notice.tsx';
import { Card, Facts } from '../../ui/page.tsx';
import { QrCode } from '../../ui/qr-code.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, ConfirmButton, DialogButton, SecretForm } from '../parts/actions.tsx';

interface AuthenticatorProps {
  store: Retailer;
  onChange: () => void;
}

function Enrol({ store, onChange }: AuthenticatorProps): VNode {
  const path = `/v1/retailers/${store.id}/authenticator`;
  const smsAvailable = useShared(appConfig)?.smsAvailable ?? false;

  const replaces = store.hasAuthenticator && (
    <Notice tone="warn">The store’s present authenticator stops working for new visits.</Notice>
  );

  async function textLink(): Promise<void> {
    const { sentTo, expiresAt } = await api.post<EnrolmentLink>(`${path}/link`);

    toast(`Sent to ${sentTo}. It works until ${formatDateTime(expiresAt)}.`);
  }

  return (
    <div class="row">
      <DialogButton words="Enrol by QR code" onClose={onChange}>
        {() => (
          <SecretForm
            submit="Show the QR code"
            act={async () => (await api.post<Enrolment>(path)).otpauthUri}
            advice="The shopkeeper scans this with any authenticator app. It is shown only once."
            illustrate={(uri) => <QrCode text={uri} label={`QR code for ${store.name}`} />}
          >
            <p>
              Do this with the shopkeeper present. Whoever sees the code can stand in for the store.
            </p>
            {replaces}
          </SecretForm>
        )}
      </DialogButton>
      {textObstacle(store, smsAvailable) === null && (
        <DialogButton words="Text a link">
          {(close) => (
            <ActionForm submit="Send the link" act={() => textLink().then(close)}>
              <p>
                The shopkeeper enrols from a link sent to {store.phone}. No employee sees the
                secret.
              </p>
              {replaces}
            </ActionForm>
          )}
        </DialogButton>
      )}
      {store.hasAuthenticator && (
        <ConfirmButton
          words="Remove"
          title="Remove the authenticator"
          act={() => api.delete(path).then(onChange)}
        >
          Its codes stop working for new visits. A rep can then show the store a new link.
        </ConfirmButton>
      )}
    </div>
  );
}

/** One half-minute either way is only the time that a code takes to type. */
const TYPING_SECONDS = 30;

function describeClock({ driftSeconds, driftMeasuredAt }: AuthenticatorStatus): string {
  if (driftSeconds === null || !driftMeasuredAt) return 'Not known until a visit uses a code';

  const seconds = Math.abs(driftSeconds);
  const error = `About ${seconds / 60} min ${driftSeconds < 0 ? 'slow' : 'fast'}`;

  return `${seconds <= TYPING_SECONDS ? 'On time' : error}, as of ${formatDateTime(driftMeasuredAt)}`;
}

const METHODS: Record<EnrolmentMethod, string> = {
  in_person: 'Key shown in person',
  text: 'Texted link',
  download: 'Downloaded or printed link',
  rep: 'Link shown at the store',
};

function Status({ store }: { store: Retailer }): VNode | null {
  const path = `/v1/retailers/${store.id}/authenticator`;
  const { data, error } = useLoad(`${path} ${store.updatedAt}`, () =>
    api.get<AuthenticatorStatus>(path),
  );

  // Another manager's store keeps this to itself, as it does its history.
  if (error && error.problem.status !== 403) return <Notice tone="warn">{error.message}</Notice>;
  if (!data?.enrolledAt || !data.enrolment) return null;

  const { method, keptIn, onStaffDevice } = data.enrolment;

  return (
    <>
      <Facts
        facts={{
          Since: formatDateTime(data.enrolledAt),
          How: data.handedByName ? `${METHODS[method]}, by ${data.handedByName}` : METHODS[method],
          'Codes come from': keptIn === 'page' ? 'The link’s own page' : 'An authenticator app',
          'Shop’s clock': describeClock(data),
        }}
      />
      {onStaffDevice && (
        <Notice tone="warn">
          Its link was opened on a device that staff use, so its visits are flagged. Enrol the
          shopkeeper’s own phone.
        </Notice>
      )}
    </>
  );
}

export function Authenticator(props: AuthenticatorProps & { mayEdit: boolean }): VNode {
  const { store, mayEdit, onChange } = props;
  const status = store.hasAuthenticator ? <Badge tone="good">Enrolled</Badge> : <Badge>None</Badge>;

  return (
    <Card title="Authenticator" actions={status}>
      <p class="muted">
        The shopkeeper’s phone gives codes with no signal and no SMS, from an authenticator app or
        from the page of its link.
      </p>
      {store.hasAuthenticator && <Status store={store} />}
      {mayEdit && <Enrol store={store} onChange={onChange} />}
    </Card>
  );
}
