import type { FollowUp } from '@fieldproof/shared/contracts/follow-ups';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { VNode } from 'preact';
import { useKept } from '../../offline/use-offline.ts';
import { addDays, formatDate } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';

const DAYS_AHEAD = 7;

export function FollowUpList({ today }: { today: string }): VNode {
  const page = useKept<Page<FollowUp>>('/v1/follow-ups', {
    from: today,
    to: addDays(today, DAYS_AHEAD),
  });

  const data = page.data?.data.filter(({ status }) => status !== 'cancelled');

  return (
    <Card title="Follow-ups" actions={<small>Next {DAYS_AHEAD} days</small>} flush>
      <Loaded
        resource={{ ...page, data }}
        empty={
          <Empty icon="calendar" title="Nothing to follow up">
            <p>A visit without an order shows here as its next date comes near.</p>
          </Empty>
        }
      >
        {(followUps) => (
          <ul class="list" aria-label="Follow-ups">
            {followUps.map(
              ({ visitId, retailerId, retailerName, productsRequired, nextVisitDate }) => (
                <Item
                  key={visitId}
                  href={`/stores/${retailerId}`}
                  title={retailerName}
                  detail={productsRequired}
                  trail={
                    nextVisitDate === today ? (
                      <Badge tone="info">Today</Badge>
                    ) : (
                      <Badge>{formatDate(nextVisitDate)}</Badge>
                    )
                  }
                />
              ),
            )}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
