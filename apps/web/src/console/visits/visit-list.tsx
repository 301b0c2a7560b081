import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import {
  ExportButton,
  FilterBar,
  PeriodFilters,
  SelectFilter,
  TeamFilters,
} from '../parts/filters.tsx';
import { byId, PagedTable } from '../parts/table.tsx';
import { Standing } from './standing.tsx';
import { submissionColumns } from './submission-columns.tsx';
import { FLAG_WORDS, outcomeInWords } from './wording.ts';

const REVIEW_WORDS = {
  pending: 'To review',
  approved: 'Approved',
  rejected: 'Rejected',
  none: 'Not flagged',
};

export function VisitList(): VNode {
  const [query] = useQuery();
  const visits = usePages<Visit>('/v1/visits', query);

  return (
    <Page
      title="Visits"
      subtitle={query['retailerId'] && `At ${visits.data?.[0]?.retailer.name ?? 'one store'}`}
      actions={<ExportButton path="/v1/visits" query={query} />}
    >
      <FilterBar folds>
        <PeriodFilters />
        <TeamFilters />
        <SelectFilter name="flag" label="Flag" unset="Any" options={FLAG_WORDS} />
        <SelectFilter name="review" label="Review" unset="Any" options={REVIEW_WORDS} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label="Visits"
          pages={visits}
          keyOf={byId}
          columns={[
            ...submissionColumns('/console/visits'),
            { header: 'Outcome', cell: outcomeInWords },
            { header: 'Standing', cell: (visit) => <Standing visit={visit} /> },
          ]}
          empty={
            <Empty icon="search" title="No visits found">
              <p>A visit appears here once it is accepted. Filters may be hiding some.</p>
            </Empty>
          }
        />
      </Card>
    </Page>
  );
}
