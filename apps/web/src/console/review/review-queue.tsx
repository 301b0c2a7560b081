import type { QueuedDay } from '@fieldproof/shared/contracts/review-queue';
import './review.css';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { formatDate } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { FilterBar, SelectFilter, TeamFilters } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { PagedTable, Titled } from '../parts/table.tsx';
import { FlagBadges } from '../visits/standing.tsx';
import { FLAG_WORDS } from '../visits/wording.ts';
import { refreshReviewCount } from './count.ts';
import { LastDecision } from './last-decision.tsx';
import { forgetPassedDays, hrefOf, idOf } from './moving-on.ts';
import { REVIEW } from './section.ts';

export function ReviewQueue(): VNode {
  const [query] = useQuery();
  const queue = usePages<QueuedDay>('/v1/reviews/days', query);
  const worst = queue.data?.[0];

  useEffect(() => {
    forgetPassedDays();
    refreshReviewCount();
  }, []);

  return (
    <TabbedPage
      section={REVIEW}
      about={t('Days with flagged visits, the worst first.')}
      actions={
        worst && (
          <LinkButton variant="primary" href={hrefOf(worst)}>
            {t('Start reviewing')}
          </LinkButton>
        )
      }
    >
      <LastDecision />
      <FilterBar folds>
        <SelectFilter name="flag" label={t('Flag')} unset={t('Any')} options={FLAG_WORDS} />
        <TeamFilters />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Days to review')}
          pages={queue}
          keyOf={idOf}
          columns={[
            {
              header: t('Day'),
              cell: (day) => (
                <div class="queued-day">
                  <Titled title={day.repName} detail={formatDate(day.date)} href={hrefOf(day)} />
                </div>
              ),
            },
            { header: t('Flags'), cell: (day) => <FlagBadges flags={day.flags} /> },
            { header: t('Visits waiting'), kind: 'number', cell: (day) => day.pending },
          ]}
          empty={
            <Empty icon="done" title={t('Nothing to review')}>
              <p>{t('A day comes here when a visit that you may decide is flagged.')}</p>
            </Empty>
          }
        />
      </Card>
    </TabbedPage>
  );
}
