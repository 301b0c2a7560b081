import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useResource } from '../../api/use-resource.ts';
import { knownSettings } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { useIsAdmin } from '../parts/viewer.ts';

const PATH = '/v1/settings';

/** Asks an admin for the organisation's time zone, until one is chosen. */
export function TimeZoneNotice(): VNode | null {
  const settings = useResource<Settings>(useIsAdmin() ? PATH : null);
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

  const choose = useAction(async () => {
    knownSettings.set(await api.patch<Settings>(PATH, { timeZone }));
    settings.reload();
  });

  if (!settings.data || settings.data.timeZoneChosen) return null;

  return (
    <Notice tone="warn" title={t('Choose your time zone')}>
      <p>
        {t(
          'Days and working hours are in {timeZone} until you do, and tracker apps’ points outside those hours are dropped.',
          { timeZone: settings.data.timeZone },
        )}
      </p>
      <div class="row">
        <Button busy={choose.busy} onClick={choose.run}>
          {t('Use {timeZone}', { timeZone })}
        </Button>
        <a href="/console/settings">{t('Choose another')}</a>
      </div>
      <ErrorNotice error={choose.error} />
    </Notice>
  );
}
