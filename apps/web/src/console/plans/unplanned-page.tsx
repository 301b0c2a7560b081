import type { TeamMember } from '@fieldproof/shared/contracts/plans';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { DialogButton } from '../parts/actions.tsx';
import { FilterBar, SelectFilter } from '../parts/filters.tsx';
import { PagedTable, Titled, byId } from '../parts/table.tsx';
import { useTicks, Tickable } from '../parts/ticks.tsx';
import { joined } from '../parts/words.ts';
import { RuleForm } from './rule-form.tsx';
import { peopleOptions, PlansTab, useMayPlan } from './section.tsx';

function UnplannedList({ team }: { team: TeamMember[] }): VNode {
  const [{ repId }] = useQuery();
  const stores = usePages<Retailer>('/v1/plans/unplanned', { repId });
  const ticks = useTicks(stores.data);
  const ticked = stores.data?.filter(({ id }) => ticks.ids.includes(id)) ?? [];
  const mayPlan = useMayPlan();

  const planButton = (stops: Retailer[], words: string, title?: string): VNode => (
    <DialogButton size="small" words={words} title={title}>
      {(close) => (
        <RuleForm
          team={team}
          repId={team.find(({ email }) => email === stops[0]?.repEmail)?.userId ?? ''}
          stops={stops}
          onSaved={() => {
            close();
            stores.reload();
          }}
        />
      )}
    </DialogButton>
  );

  function nameCell(store: Retailer): VNode {
    const name = (
      <Titled
        title={store.name}
        detail={joined(store.code, store.territory)}
        href={`/console/stores/${store.id}`}
      />
    );

    return mayPlan ? (
      <Tickable ticks={ticks} row={store}>
        {name}
      </Tickable>
    ) : (
      name
    );
  }

  return (
    <>
      <FilterBar>
        <SelectFilter
          name="repId"
          label={t('Rep')}
          unset={t('Anyone')}
          options={Object.fromEntries(peopleOptions(team))}
        />
      </FilterBar>
      <Card
        flush
        title={t('Stores on nobody’s plan')}
        actions={ticked.length > 0 && planButton(ticked, t('Plan the ticked stores'))}
      >
        <PagedTable
          label={t('Stores on nobody’s plan')}
          pages={stores}
          keyOf={byId}
          empty={<Empty icon="done" title={t('Every store is on a plan')} />}
          columns={[
            { header: t('Store'), cell: nameCell },
            { header: t('Rep'), cell: (store) => store.repName },
            mayPlan && {
              header: t('Plan'),
              kind: 'buttons',
              cell: (store) =>
                planButton([store], t('Plan'), t('Plan {name}', { name: store.name })),
            },
          ]}
        />
      </Card>
    </>
  );
}

export function UnplannedPage(): VNode {
  return (
    <PlansTab about={t('No rule will put these stores on anyone’s day.')}>
      {(team) => <UnplannedList team={team} />}
    </PlansTab>
  );
}
