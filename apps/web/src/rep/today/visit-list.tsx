import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Resource } from '../../api/use-resource.ts';
import { formatDateTime, formatTime } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { type DayVisit, isCounted, isOn } from './use-day-visits.ts';
import { StatusBadge } from './visit-status.tsx';

export function VisitList(props: { today: string; visits: Resource<DayVisit[]> }): VNode {
  const total =
    props.visits.data?.filter((visit) => isOn(props.today, visit) && isCounted(visit)).length ?? 0;

  const whenOf = (visit: DayVisit): string =>
    isOn(props.today, visit) ? formatTime(visit.capturedAt) : formatDateTime(visit.capturedAt);

  return (
    <Card
      title={t('Visits')}
      actions={
        total > 0 && (
          <small>{t('{total, plural, one {# visit} other {# visits}}', { total })}</small>
        )
      }
      flush
    >
      <Loaded
        resource={props.visits}
        empty={
          <Empty icon="store" title={t('No visits yet today')}>
            <p>{t('Each one shows here as waiting, accepted or refused.')}</p>
          </Empty>
        }
      >
        {(visits) => (
          <ul class="list day-visits" aria-label={t('Visits')}>
            {visits.map((visit) => (
              <Item
                key={visit.id}
                href={`/today/${visit.id}`}
                title={visit.storeName}
                detail={`${whenOf(visit)} · ${visit.note}`}
                trail={<StatusBadge status={visit.status} />}
              />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
