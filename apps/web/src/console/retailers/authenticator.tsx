import type { Enrolment, EnrolmentLink, Retailer } from '@fieldproof/shared/contracts/retailers';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Badge, Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { QrCode } from '../../ui/qr-code.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, ConfirmButton, DialogButton, SecretForm } from '../parts/actions.tsx';

interface AuthenticatorProps {
  store: Retailer;
  onChange: () => void;
}

function Enrol({ store, onChange }: AuthenticatorProps): VNode {
  const path = `/v1/retailers/${store.id}/authenticator`;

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
      {store.phone && (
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
          Visits to this store will need an SMS code.
        </ConfirmButton>
      )}
    </div>
  );
}

export function Authenticator(props: AuthenticatorProps & { mayEdit: boolean }): VNode {
  const { store, mayEdit, onChange } = props;
  const status = store.hasAuthenticator ? <Badge tone="good">Enrolled</Badge> : <Badge>None</Badge>;

  return (
    <Card title="Authenticator" actions={status}>
      <p class="muted">An authenticator app at the store gives codes with no signal and no SMS.</p>
      {mayEdit && <Enrol store={store} onChange={onChange} />}
    </Card>
  );
}
