import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { ExportButton, FilterBar, TeamFilters } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { type Column, PagedTable, Titled } from '../parts/table.tsx';
import { joined } from '../parts/words.ts';
import { REPORTS } from './section.ts';

interface StoreRow {
  retailerName: string;
  retailerCode: string;
  territory: string | null;
}

interface StoreReportProps<Row> {
  path: string;
  about: string;
  /** What to say when the report has no rows. */
  allClear: string;
  /** Its own filters, before the common ones. */
  filters: ComponentChildren;
  hrefOf: (row: Row) => string;
  columns: Column<Row>[];
}

/** A report whose rows are each about one store. */
export function StoreReport<Row extends StoreRow>(props: StoreReportProps<Row>): VNode {
  const { path, about, allClear, filters, hrefOf, columns } = props;
  const [query] = useQuery();

  const store: Column<Row> = {
    header: t('Store'),
    cell: (row) => (
      <Titled
        title={row.retailerName}
        detail={joined(row.retailerCode, row.territory)}
        href={hrefOf(row)}
      />
    ),
  };

  return (
    <TabbedPage
      section={REPORTS}
      about={about}
      actions={<ExportButton path={path} query={query} />}
    >
      <FilterBar folds>
        {filters}
        <TeamFilters />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={about}
          pages={usePages<Row>(path, query)}
          keyOf={hrefOf}
          columns={[store, ...columns]}
          empty={<Empty icon="done" title={allClear} />}
        />
      </Card>
    </TabbedPage>
  );
}
