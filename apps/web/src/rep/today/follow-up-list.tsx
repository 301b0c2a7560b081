import type { FollowUp } from '@fieldproof/shared/contracts/follow-ups';
import type { Page } from '@fieldproof/shared/contracts/pages';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Resource } from '../../api/use-resource.ts';
import { useKept } from '../../offline/use-offline.ts';
import { addDays, formatDate } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { type DayVisit, isOn } from './use-day-visits.ts';

const DAYS_AHEAD = 7;

interface Day {
  today: string;
  visits: DayVisit[];
}

function DueBadge({ followUp, today, visits }: Day & { followUp: FollowUp }): VNode {
  if (followUp.nextVisitDate !== today) return <Badge>{formatDate(followUp.nextVisitDate)}</Badge>;

  const wasVisited = visits
    .filter((visit) => isOn(today, visit) && !['refused', 'rejected'].includes(visit.status))
    .some(({ id, retailerId }) => retailerId === followUp.retailerId && id !== followUp.visitId);

  return wasVisited ? (
    <Badge tone="good">{t('Visited')}</Badge>
  ) : (
    <Badge tone="info">{t('Due today')}</Badge>
  );
}

export function useFollowUps(today: string): Resource<FollowUp[]> {
  const query = { from: today, to: addDays(today, DAYS_AHEAD), limit: 500 };
  const page = useKept<Page<FollowUp>>('/v1/follow-ups', query);

  return { ...page, data: page.data?.data.filter(({ status }) => status !== 'cancelled') };
}

export function FollowUpList({
  resource,
  ...day
}: Day & { resource: Resource<FollowUp[]> }): VNode {
  return (
    <Card
      title={t('Follow-ups')}
      actions={<small>{t('Next {daysAhead} days', { daysAhead: DAYS_AHEAD })}</small>}
      flush
    >
      <Loaded
        resource={resource}
        empty={
          <Empty icon="calendar" title={t('Nothing to follow up')}>
            <p>{t('A visit without an order shows here as its next date comes near.')}</p>
          </Empty>
        }
      >
        {(followUps) => (
          <ul class="list" aria-label={t('Follow-ups')}>
            {followUps.map((followUp) => (
              <Item
                key={followUp.visitId}
                href={`/stores/${followUp.retailerId}`}
                title={followUp.retailerName}
                detail={followUp.productsRequired}
                trail={<DueBadge followUp={followUp} {...day} />}
              />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
