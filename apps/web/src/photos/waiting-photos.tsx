import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { readWaitingHashes } from '../offline/photo-store.ts';
import { useStored } from '../offline/use-offline.ts';
import { useUser } from '../shell/session.ts';
import { Notice } from '../ui/notice.tsx';

/** A visit goes ahead of its photos, and is flagged if they never follow. `among` narrows it to one's. */
export function WaitingPhotos({ among }: { among?: string[] }): VNode | null {
  const { id } = useUser();
  const waiting = useStored('waiting photos', () => readWaitingHashes(id)).data ?? [];
  const count = waiting.filter((sha256) => among?.includes(sha256) ?? true).length;

  if (count === 0) return null;

  return (
    <Notice
      tone="warn"
      icon="camera"
      title={t('{count, plural, one {# photo} other {# photos}} to send', { count })}
    >
      {t('Stay signed in, and open the app where there is a signal.')}
    </Notice>
  );
}
