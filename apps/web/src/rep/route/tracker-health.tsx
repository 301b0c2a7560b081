import { DROPPED_POINTS } from '@fieldproof/shared/contracts/catalogue/dropped-points';
import type { TrackerStatus } from '@fieldproof/shared/contracts/tracks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';

export const TRACKER_PATH = '/v1/me/tracker';

function lastContactOf({ lastContactAt }: TrackerStatus): string {
  return lastContactAt
    ? t('Your tracker app was last heard from on {lastContactAt}.', {
        lastContactAt: formatDateTime(lastContactAt),
      })
    : t('Your tracker app has not been heard from.');
}

function Dropped(props: TrackerStatus['dropped'][number] & { status: TrackerStatus }): VNode {
  const { count, lastAt, reason, status } = props;

  return (
    <Notice
      tone="warn"
      title={t('{count} dropped, the last on {lastAt}', { count, lastAt: formatDateTime(lastAt) })}
    >
      {DROPPED_POINTS[reason](status)}
    </Notice>
  );
}

export function TrackerHealth({ status }: { status: TrackerStatus }): VNode {
  return (
    <>
      <p>{lastContactOf(status)}</p>
      {status.dropped.map((dropped) => (
        <Dropped key={dropped.reason} {...dropped} status={status} />
      ))}
    </>
  );
}

/** For someone with a tracker app: its last contact, and the reason while its points are being lost. */
export function TrackerLine(): VNode | null {
  const status = useResource<TrackerStatus>(TRACKER_PATH).data;
  if (!status) return null;

  const losing = status.dropped.find(
    ({ reason, lastAt }) => reason !== 'repeated' && lastAt > (status.lastStoredAt ?? ''),
  );

  return (
    <>
      <small>{lastContactOf(status)}</small>
      {losing && <Dropped {...losing} status={status} />}
    </>
  );
}
