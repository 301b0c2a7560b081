import type { TrackerStatus, TrackerUrl } from '@fieldproof/shared/contracts/tracks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useResource } from '../../api/use-resource.ts';
import { Button } from '../../ui/button.tsx';
import { CopyText } from '../../ui/copy-text.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { QrCode } from '../../ui/qr-code.tsx';
import { toast } from '../../ui/toast.tsx';
import { TRACKER_PATH, TrackerHealth } from './tracker-health.tsx';

/** Traccar Client takes these settings from a scanned address, and keeps the rest as its server. */
const TRACCAR_SETTINGS = 'accuracy=high&distance=25&interval=30';

export function TrackerDialog({ onClose }: { onClose: () => void }): VNode {
  const existing = useResource<TrackerStatus>(TRACKER_PATH).data;
  const [url, setUrl] = useState<string>();
  const create = useAction(async () => setUrl((await api.post<TrackerUrl>(TRACKER_PATH)).url));

  const revoke = useAction(async () => {
    await api.delete(TRACKER_PATH);
    toast(t('The tracker app is disconnected'));
    onClose();
  });

  if (url) {
    return (
      <Dialog title={t('Tracker app')} onClose={onClose}>
        <p>
          {t(
            'Scan this in Traccar Client, or paste the address there or in OwnTracks (HTTP mode).',
          )}
        </p>
        <QrCode text={`${url}?${TRACCAR_SETTINGS}`} label={t('QR code of your tracker address')} />
        <CopyText text={url} />
        <small>{t('It is shown once. Keep it to yourself: it adds points to your route.')}</small>
      </Dialog>
    );
  }

  return (
    <Dialog title={t('Tracker app')} onClose={onClose}>
      <p>
        {t(
          'Fieldproof records your route only while it is on screen. Traccar Client and OwnTracks, both free, keep recording in your pocket.',
        )}
      </p>
      {existing && (
        <Notice>
          {t('You made a code on {createdAt}. A new one takes its place.', {
            createdAt: formatDateTime(existing.createdAt),
          })}
        </Notice>
      )}
      {existing && <TrackerHealth status={existing} />}
      <ErrorNotice error={create.error ?? revoke.error} />
      <Button variant="primary" busy={create.busy} onClick={create.run}>
        {existing ? t('Make a new QR code') : t('Show my QR code')}
      </Button>
      {existing && (
        <Button variant="danger" busy={revoke.busy} onClick={revoke.run}>
          {t('Disconnect the tracker app')}
        </Button>
      )}
    </Dialog>
  );
}
