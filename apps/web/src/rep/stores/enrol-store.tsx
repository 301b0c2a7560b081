import type { ShownLink } from '@fieldproof/shared/contracts/enrolment';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useResource } from '../../api/use-resource.ts';
import { DemoScan } from '../../demo/slots.tsx';
import { rich } from '../../language/rich.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { QrCode } from '../../ui/qr-code.tsx';

const WATCH_MS = 2000;

interface EnrolStoreProps {
  store: Retailer;
  /** With the store as it now is. */
  onEnrolled: (store: Retailer) => void;
}

function LinkAsQrCode({ store, url }: { store: Retailer; url: string }): VNode {
  return (
    <>
      <QrCode text={url} label={t('QR code for {name}', { name: store.name })} />
      <p>
        {rich(
          'The shopkeeper scans this with the camera of <strong>their own phone</strong>, which then shows the store’s codes. It works once, for 15 minutes.',
          { strong: (inside) => <strong>{inside}</strong> },
        )}
      </p>
      <DemoScan url={url} />
    </>
  );
}

/** Shows a store that has no authenticator its one-time link, and waits for the shopkeeper. */
export function EnrolStore({ store, onEnrolled }: EnrolStoreProps): VNode {
  const path = `/v1/retailers/${store.id}`;
  const [link, setLink] = useState<ShownLink>();
  const show = useAction(async () =>
    setLink(await api.post<ShownLink>(`${path}/authenticator/shown-link`)),
  );

  // The phone's copy of the store may be older than its enrolment.
  const isAlreadyEnrolled = show.error?.problem.code === 'already_enrolled';
  const latest = useResource<Retailer>(link || isAlreadyEnrolled ? path : null, {}, WATCH_MS).data;

  useEffect(() => {
    if (latest?.hasAuthenticator) onEnrolled(latest);
  }, [latest?.hasAuthenticator]);

  return (
    <div class="stack">
      {link && <LinkAsQrCode store={store} url={link.url} />}
      {!isAlreadyEnrolled && <ErrorNotice error={show.error} />}
      <Button variant={link ? 'quiet' : 'primary'} busy={show.busy} onClick={show.run}>
        {link ? t('Show a new QR code') : t('Show the store its QR code')}
      </Button>
    </div>
  );
}
