import type { ComponentChildren, VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { useQuery } from '../../shell/router.tsx';
import { addDays } from '../../ui/format.ts';
import { Loaded } from '../../ui/states.tsx';
import { ExportButton, FilterBar, PeriodFilters, TeamFilters } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { useToday } from '../parts/viewer.ts';
import { REPORTS } from './section.ts';

const DEFAULT_DAYS = 30;

interface PeriodReportProps<Report> {
  path: string;
  about: string;
  children: (report: Report) => ComponentChildren;
}

/** A report on the last month, with the usual filters and its export. */
export function PeriodReport<Report>({ path, about, children }: PeriodReportProps<Report>): VNode {
  const [filters] = useQuery();
  const today = useToday();
  const to = filters['to'] ?? '';
  const period = { from: addDays(Date.parse(to) ? to : today, 1 - DEFAULT_DAYS), to: today };
  const query = { ...period, ...filters };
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
