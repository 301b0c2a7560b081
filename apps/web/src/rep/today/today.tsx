import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { revision } from '../../offline/sync.ts';
import { useShared } from '../../shell/state.ts';
import { LinkButton } from '../../ui/button.tsx';
import { dateOf, formatDate } from '../../ui/format.ts';
import { Page } from '../../ui/page.tsx';
import { ComingWeek } from '../plan/coming-week.tsx';
import { DayPlanCards } from '../plan/day-plan.tsx';
import { useStops } from '../plan/use-plan.ts';
import { ProposalList } from '../proposals/proposal-list.tsx';
import { RouteCard } from '../route/route-card.tsx';
import { FollowUpList, useFollowUps } from './follow-up-list.tsx';
import { UnfinishedVisits } from './unfinished-visits.tsx';
import { useDayVisits } from './use-day-visits.ts';
import { VisitList } from './visit-list.tsx';

export function Today(): VNode {
  // A page that stayed open overnight moves on with the next sync.
  useShared(revision);

  const today = dateOf(new Date());
  const visits = useDayVisits(today);
  const followUps = useFollowUps(today);
  const plan = useStops(today, visits.data ?? [], followUps.data);

  return (
    <Page
      title={t('Today')}
      subtitle={formatDate(today, 'long')}
      actions={
        <LinkButton variant={plan ? 'secondary' : 'primary'} icon="plus" href="/stores">
          {t('Log a visit')}
        </LinkButton>
      }
    >
      <UnfinishedVisits />
      {plan && <DayPlanCards date={today} {...plan} />}
      <RouteCard />
      <div class="columns">
        <VisitList today={today} visits={visits} />
        <FollowUpList today={today} visits={visits.data ?? []} resource={followUps} />
      </div>
      <ComingWeek today={today} />
      <ProposalList />
    </Page>
  );
}
