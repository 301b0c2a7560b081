import type { RollOutProgress } from '@fieldproof/shared/contracts/roll-outs';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { ActionButton } from '../parts/actions.tsx';
import { Stats } from '../parts/stats.tsx';
import type { Campaign } from './campaign.ts';

const REFRESH_MS = 2000;

/** How far everyone has come. Nothing shows until someone has been given a link. */
export function Progress(props: { campaign: Campaign; onStopped?: () => void }): VNode | null {
  const { path, done: doneLabel, progressLabel } = props.campaign;
  const { data, error, reload } = useResource<RollOutProgress>(`${path}/progress`, {}, REFRESH_MS);
  if (!data) return <ErrorNotice error={error} />;

  const { done, waiting, sent, delivered, failed, handedOut, noLink } = data;
  const gone = sent + delivered + failed;
  if (waiting + gone + handedOut === 0) return null;

  async function stop(): Promise<void> {
    await api.post(`${path}/stop`);
    reload();
    props.onStopped?.();
  }

  return (
    <section class="stack roll-out-progress" aria-label={progressLabel}>
      {waiting > 0 && (
        <div class="row">
          <label>
            {t(
              '{waiting, plural, one {# text} other {# texts}} still to go. You can close this meanwhile.',
              { waiting },
            )}
            <progress value={gone} max={gone + waiting} />
          </label>
          <ActionButton size="small" act={stop}>
            {t('Stop sending')}
          </ActionButton>
        </div>
      )}
      <Stats
        stats={[
          {
            label: t('Texted'),
            value: sent + delivered,
            note: t('{delivered} delivered', { delivered: delivered.toLocaleString(locale()) }),
          },
          { label: t('Failed'), value: failed, tone: failed > 0 ? 'warn' : undefined },
          { label: t('Handed out'), value: handedOut },
          {
            label: doneLabel,
            value: done,
            note: t('{noLink} with no link', { noLink: noLink.toLocaleString(locale()) }),
          },
        ]}
      />
    </section>
  );
}
