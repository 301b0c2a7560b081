import './review.css';
import type { QueuedDay } from '@fieldproof/shared/contracts/review-queue';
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
      about="Days with flagged visits, the worst first."
      actions={
        worst && (
          <LinkButton variant="primary" href={hrefOf(worst)}>
            Start reviewing
          </LinkButton>
        )
      }
    >
      <LastDecision />
      <FilterBar folds>
        <SelectFilter name="flag" label="Flag" unset="Any" options={FLAG_WORDS} />
        <TeamFilters />
      </FilterBar>
      <Card flush>
        <PagedTable
          label="Days to review"
          pages={queue}
          keyOf={idOf}
          columns={[
            {
              header: 'Day',
              cell: (day) => (
                <Titled title={day.repName} detail={formatDate(day.date)} href={hrefOf(day)} />
              ),
            },
            { header: 'Flags', cell: (day) => <FlagBadges flags={day.flags} /> },
            { header: 'Visits waiting', kind: 'number', cell: (day) => day.pending },
          ]}
          empty={
            <Empty icon="done" title="Nothing to review">
              <p>A day comes here when a visit that you may decide is flagged.</p>
            </Empty>
          }
        />
      </Card>
    </TabbedPage>
  );
}
