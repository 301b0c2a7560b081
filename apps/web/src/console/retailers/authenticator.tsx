import type { EnrolmentMethod } from '@fieldproof/shared/contracts/enrolment';
import type {
  AuthenticatorStatus,
  Enrolment,
  EnrolmentLink,
  Retailer,
} from '@fieldproof/shared/contracts/retailers';
import { textObstacle } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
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
import { phoneInSentence } from '../messages/phone-in-sentence.ts';
import { ActionForm, ConfirmButton, DialogButton, SecretForm } from '../parts/actions.tsx';

interface AuthenticatorProps {
  store: Retailer;
  onChange: () => void;
}

function Enrol({ store, onChange }: AuthenticatorProps): VNode {
  const path = `/v1/retailers/${store.id}/authenticator`;
  const smsAvailable = useShared(appConfig)?.smsAvailable ?? false;

  const replaces = store.hasAuthenticator && (
    <Notice tone="warn">
      {t('The store’s present authenticator stops working for new visits.')}
    </Notice>
  );

  async function textLink(): Promise<void> {
    const { sentTo, expiresAt } = await api.post<EnrolmentLink>(`${path}/link`);

    toast(
      t('Sent to {sentTo}. It works until {expiresAt}.', {
        sentTo: phoneInSentence(sentTo),
        expiresAt: formatDateTime(expiresAt),
      }),
    );
  }

  return (
    <div class="row">
      <DialogButton words={t('Enrol by QR code')} onClose={onChange}>
        {() => (
          <SecretForm
            submit={t('Show the QR code')}
            act={async () => (await api.post<Enrolment>(path)).otpauthUri}
            advice={t(
              'The shopkeeper scans this with any authenticator app. It is shown only once.',
            )}
            illustrate={(uri) => (
              <QrCode text={uri} label={t('QR code for {name}', { name: store.name })} />
            )}
          >
            <p>
              {t(
                'Do this with the shopkeeper present. Whoever sees the code can stand in for the store.',
              )}
            </p>
            {replaces}
          </SecretForm>
        )}
      </DialogButton>
      {textObstacle(store, smsAvailable) === null && (
        <DialogButton words={t('Text a link')}>
          {(close) => (
            <ActionForm submit={t('Send the link')} act={() => textLink().then(close)}>
              <p>
                {t(
                  'The shopkeeper enrols from a link sent to {phone}. No employee sees the secret.',
                  { phone: phoneInSentence(store.phone ?? '') },
                )}
              </p>
              {replaces}
            </ActionForm>
          )}
        </DialogButton>
      )}
      {store.hasAuthenticator && (
        <ConfirmButton
          words={t('Remove')}
          title={t('Remove the authenticator')}
          act={() => api.delete(path).then(onChange)}
        >
          {t('Its codes stop working for new visits. A rep can then show the store a new link.')}
        </ConfirmButton>
      )}
    </div>
  );
}

/** One half-minute either way is only the time that a code takes to type. */
const TYPING_SECONDS = 30;

function describeClock({ driftSeconds, driftMeasuredAt }: AuthenticatorStatus): string {
  if (driftSeconds === null || !driftMeasuredAt) return t('Not known until a visit uses a code');

  const seconds = Math.abs(driftSeconds);
  const values = { minutes: seconds / 60, measuredAt: formatDateTime(driftMeasuredAt) };

  if (seconds <= TYPING_SECONDS) return t('On time, as of {measuredAt}', values);

  return driftSeconds < 0
    ? t('About {minutes, number} min slow, as of {measuredAt}', values)
    : t('About {minutes, number} min fast, as of {measuredAt}', values);
}

const METHODS: Record<EnrolmentMethod, string> = {
  in_person: t('Key shown in person'),
  text: t('Texted link'),
  download: t('Downloaded or printed link'),
  rep: t('Link shown at the store'),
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
          [t('Since')]: formatDateTime(data.enrolledAt),
          [t('How')]: data.handedByName
            ? t('{method}, by {handedByName}', {
                method: METHODS[method],
                handedByName: data.handedByName,
              })
            : METHODS[method],
          [t('Codes come from')]:
            keptIn === 'page' ? t('The link’s own page') : t('An authenticator app'),
          [t('Shop’s clock')]: describeClock(data),
        }}
      />
      {onStaffDevice && (
        <Notice tone="warn">
          {t(
            'Its link was opened on a device that staff use, so its visits are flagged. Enrol the shopkeeper’s own phone.',
          )}
        </Notice>
      )}
    </>
  );
}

export function Authenticator(props: AuthenticatorProps & { mayEdit: boolean }): VNode {
  const { store, mayEdit, onChange } = props;
  const status = store.hasAuthenticator ? (
    <Badge tone="good">{t('Enrolled')}</Badge>
  ) : (
    <Badge>{t('None')}</Badge>
  );

  return (
    <Card title={t('Authenticator')} actions={status}>
      <p class="muted">
        {t(
          'The shopkeeper’s phone gives codes with no signal and no SMS, from an authenticator app or from the page of its link.',
        )}
      </p>
      {store.hasAuthenticator && <Status store={store} />}
      {mayEdit && <Enrol store={store} onChange={onChange} />}
    </Card>
  );
}
