import { type FlagName, SWITCHABLE_FLAGS } from '@fieldproof/shared/contracts/flags';
import type { FlagReport, FlagRow } from '@fieldproof/shared/contracts/reports';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api, withQuery } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionButton } from '../parts/actions.tsx';
import { ExportButton, FilterBar, PeriodFilters, TeamFilters } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { type Column, Table, Titled } from '../parts/table.tsx';
import { usePeriod } from '../parts/use-period.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { formatPercent } from '../parts/words.ts';
import { FLAG_WORDS } from '../visits/wording.ts';
import { REPORTS } from './section.ts';

const PATH = '/v1/reports/flags';

const FIGURES: Record<string, (row: FlagRow) => string | number> = {
  [t('% rejected')]: (row) => formatPercent(row.rejectedShare),
  [t('Raised')]: (row) => row.raised,
  [t('Waiting')]: (row) => row.pending,
  [t('Approved')]: (row) => row.approved,
  [t('Rejected')]: (row) => row.rejected,
  [t('Withdrawn')]: (row) => row.withdrawn,
};

const FIGURE_COLUMNS = Object.entries(FIGURES).map(([header, figure]): Column<FlagRow> => ({
  header,
  kind: 'number',
  cell: (row) => (
    <span class={row.raised ? undefined : 'muted'}>{figure(row).toLocaleString(locale())}</span>
  ),
}));

interface SwitchProps {
  flag: FlagName;
  isOff: boolean;
  onDone: () => void;
}

function FlagSwitch({ flag, isOff, onDone }: SwitchProps): VNode {
  const words = isOff ? t('Switch on') : t('Switch off');

  async function toggle(): Promise<void> {
    // Read afresh, so that another admin's switch is not undone.
    const { disabledFlags } = await api.get<Settings>('/v1/settings');
    const others = disabledFlags.filter((other) => other !== flag);

    await api.patch('/v1/settings', { disabledFlags: isOff ? others : [...others, flag] });
    toast(
      isOff
        ? t('“{flag}” is on.', { flag: FLAG_WORDS[flag] })
        : t('“{flag}” is off. Those raised already stay.', { flag: FLAG_WORDS[flag] }),
    );
    onDone();
  }

  return (
    <ActionButton size="small" variant="quiet" label={`${words}: ${FLAG_WORDS[flag]}`} act={toggle}>
      {words}
    </ActionButton>
  );
}

export function FlagReportPage(): VNode {
  const { period, query } = usePeriod();
  const report = useResource<FlagReport>(PATH, query);
  const settings = useResource<Settings>('/v1/settings');
  const isOff = (flag: FlagName): boolean => settings.data?.disabledFlags.includes(flag) ?? false;
  const maySwitch = useIsAdmin() && settings.data !== undefined;

  const columns: (Column<FlagRow> | false)[] = [
    {
      header: t('Flag'),
      cell: ({ flag, raised, withdrawn }) => (
        <Titled
          title={FLAG_WORDS[flag]}
          detail={isOff(flag) && t('Switched off')}
          href={raised > withdrawn ? withQuery('/console/visits', { ...query, flag }) : undefined}
        />
      ),
    },
    ...FIGURE_COLUMNS,
    maySwitch && {
      header: t('Switch'),
      kind: 'buttons',
      cell: ({ flag }) =>
        SWITCHABLE_FLAGS.includes(flag) ? (
          <FlagSwitch flag={flag} isOff={isOff(flag)} onDone={settings.reload} />
        ) : (
          <Button size="small" variant="quiet" disabled>
            {t('Always on')}
          </Button>
        ),
    },
  ];

  return (
    <TabbedPage
      section={REPORTS}
      about={t(
        'What became of the visits that each flag was raised on. The percentage is of those decided: a flag that is nearly always approved is noise.',
      )}
      actions={<ExportButton path={PATH} query={query} />}
    >
      <FilterBar folds>
        <PeriodFilters {...period} />
        <TeamFilters />
      </FilterBar>
      <Card flush>
        <Loaded resource={report}>
          {({ data }) => (
            <Table
              grid
              label={t('Flags')}
              rows={data.toSorted((one, other) => other.raised - one.raised)}
              keyOf={(row) => row.flag}
              columns={columns}
            />
          )}
        </Loaded>
      </Card>
    </TabbedPage>
  );
}
