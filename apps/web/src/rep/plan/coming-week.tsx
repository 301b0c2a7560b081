import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import { copyPlan } from '../../offline/plan-copy.ts';
import { sync } from '../../offline/sync.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { formatDate } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { usePlanDays } from './use-plan.ts';

export function ComingWeek({ today }: { today: string }): VNode | null {
  const user = useUser();
  const days = usePlanDays().filter(({ date }) => date >= today);
  const refresh = useAction(() => copyPlan(user.id, { isForced: true }).then(sync));

  if (days.every(({ calls }) => calls.length === 0)) return null;

  return (
    <Card
      title={t('The coming week')}
      flush
      actions={
        <Button size="small" icon="refresh" busy={refresh.busy} onClick={refresh.run}>
          {t('Refresh')}
        </Button>
      }
    >
      <ErrorNotice error={refresh.error} />
      <ul class="list" aria-label={t('The coming week')}>
        {days
          .filter(({ date, isOff }) => date > today || isOff)
          .map(({ date, isOff, calls }) =>
            calls.length === 0 ? (
              <Item
                key={date}
                title={formatDate(date)}
                trail={<small>{isOff ? t('Day off') : t('Nothing planned')}</small>}
              />
            ) : (
              <li key={date}>
                <details class="plan-day">
                  <summary>
                    <strong>{formatDate(date)}</strong>
                    <small>{t('Stores: {count}', { count: calls.length })}</small>
                  </summary>
                  <ol>
                    {calls.map(({ retailerId, retailerName }) => (
                      <li key={retailerId}>
                        <bdi>{retailerName}</bdi>
                      </li>
                    ))}
                  </ol>
                </details>
              </li>
            ),
          )}
      </ul>
    </Card>
  );
}
