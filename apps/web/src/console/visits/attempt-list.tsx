import type { Attempt } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { formatMeters } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { DialogButton } from '../parts/actions.tsx';
import {
  ExportButton,
  FilterBar,
  PeriodFilters,
  SelectFilter,
  TeamFilters,
} from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable } from '../parts/table.tsx';
import { ExcuseForm } from './excuse-form.tsx';
import { VISITS } from './section.ts';
import { submissionColumns } from './submission-columns.tsx';
import { REFUSAL_WORDS, refusalInWords } from './wording.ts';

function Excuse({ attempt, onDone }: { attempt: Attempt; onDone: () => void }): VNode | null {
  if (attempt.excuse) return <Badge tone="info">{t('Excused')}</Badge>;
  if (!attempt.mayReview) return null;

  return (
    <DialogButton
      size="small"
      words={t('Excuse')}
      title={t('Excuse at {name}', { name: attempt.retailer.name })}
    >
      {() => <ExcuseForm attempt={attempt} onDone={onDone} />}
    </DialogButton>
  );
}

export function AttemptList(): VNode {
  const [query] = useQuery();
  const attempts = usePages<Attempt>('/v1/attempts', query);

  return (
    <TabbedPage
      section={VISITS}
      about={t('These failed on their place or their code, and are not visits.')}
      actions={<ExportButton path="/v1/attempts" query={query} />}
    >
      <FilterBar folds>
        <PeriodFilters />
        <TeamFilters />
        <SelectFilter name="refusal" label={t('Reason')} unset={t('Any')} options={REFUSAL_WORDS} />
        <SelectFilter
          name="excused"
          label={t('Excused')}
          unset={t('Any')}
          options={{ true: t('Yes'), false: t('No') }}
        />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Refused attempts')}
          pages={attempts}
          keyOf={byId}
          columns={[
            ...submissionColumns('/console/attempts'),
            { header: t('Reason'), cell: (row) => <Badge tone="bad">{refusalInWords(row)}</Badge> },
            attempts.data?.[0]?.distanceMeters !== undefined && {
              header: t('Distance'),
              kind: 'number',
              cell: (row) => formatMeters(row.distanceMeters ?? 0),
            },
            {
              header: t('Excuse'),
              kind: 'buttons',
              cell: (row) => <Excuse attempt={row} onDone={attempts.reload} />,
            },
          ]}
          empty={<Empty icon="done" title={t('No refused attempts found')} />}
        />
      </Card>
    </TabbedPage>
  );
}
