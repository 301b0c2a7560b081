import type { ComponentChildren, VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { Loaded } from '../../ui/states.tsx';
import { ExportButton, FilterBar, PeriodFilters, TeamFilters } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { usePeriod } from '../parts/use-period.ts';
import { REPORTS } from './section.ts';

interface PeriodReportProps<Report> {
  path: string;
  about: string;
  children: (report: Report) => ComponentChildren;
}

/** A report on the last month, with the usual filters and its export. */
export function PeriodReport<Report>({ path, about, children }: PeriodReportProps<Report>): VNode {
  const { period, query } = usePeriod();
  const report = useResource<Report>(path, query);

  return (
    <TabbedPage
      section={REPORTS}
      about={about}
      actions={<ExportButton path={path} query={query} />}
    >
      <FilterBar folds>
        <PeriodFilters {...period} />
        <TeamFilters />
      </FilterBar>
      <Loaded resource={report}>{children}</Loaded>
    </TabbedPage>
  );
}
