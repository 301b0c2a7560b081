import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import {
  ExportButton,
  FilterBar,
  PeriodFilters,
  SelectFilter,
  TeamFilters,
} from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable } from '../parts/table.tsx';
import { VISITS } from './section.ts';
import { Standing } from './standing.tsx';
import { submissionColumns } from './submission-columns.tsx';
import { FLAG_WORDS, outcomeInWords } from './wording.ts';

const REVIEW_WORDS = {
  pending: t('To review'),
  approved: t('Approved'),
  rejected: t('Rejected'),
  none: t('Not flagged'),
};

export function VisitList(): VNode {
  const [query] = useQuery();
  const visits = usePages<Visit>('/v1/visits', query);
  const name = visits.data?.[0]?.retailer.name;

  return (
    <TabbedPage
      section={VISITS}
      about={query['retailerId'] && (name ? t('At {name}', { name }) : t('At one store'))}
      actions={<ExportButton path="/v1/visits" query={query} />}
    >
      <FilterBar folds>
        <PeriodFilters />
        <TeamFilters />
        <SelectFilter name="flag" label={t('Flag')} unset={t('Any')} options={FLAG_WORDS} />
        <SelectFilter name="review" label={t('Review')} unset={t('Any')} options={REVIEW_WORDS} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Visits')}
          pages={visits}
          keyOf={byId}
          columns={[
            ...submissionColumns('/console/visits'),
            { header: t('Outcome'), cell: outcomeInWords },
            { header: t('Standing'), cell: (visit) => <Standing visit={visit} /> },
          ]}
          empty={
            <Empty icon="search" title={t('No visits found')}>
              <p>{t('A visit appears here once it is accepted. Filters may be hiding some.')}</p>
            </Empty>
          }
        />
      </Card>
    </TabbedPage>
  );
}
