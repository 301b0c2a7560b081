import type { TeamMember, DaysOff } from '@fieldproof/shared/contracts/plans';
import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { TextField, SelectField } from '../../ui/form.tsx';
import { addDays } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, DialogButton, ConfirmButton } from '../parts/actions.tsx';
import { blankToNull } from '../parts/edits.ts';
import { FilterBar, SelectFilter } from '../parts/filters.tsx';
import { PagedTable, Titled, byId } from '../parts/table.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useToday } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { periodInWords } from './schedule.ts';
import { peopleOptions, PlansTab, useMayPlan } from './section.tsx';

interface DaysOffFormProps {
  /** Given for leave, and left out for a holiday. */
  team?: TeamMember[];
  onSaved: () => void;
}

function DaysOffForm({ team, onSaved }: DaysOffFormProps): VNode {
  const today = useToday();
  const mayCloseAll = may(useUser(), 'editAnyStore');
  const { values, bind } = useFields({
    from: today,
    to: '',
    reason: '',
    repId: '',
    standInId: '',
    zone: '',
    region: '',
    territory: '',
  });
  const { from, to, reason, repId, standInId } = values;

  async function save(): Promise<void> {
    if (team && !repId) throw new Error(t('Choose who is on leave.'));

    const scope = team
      ? { repId, standInId: standInId === repId ? null : blankToNull(standInId) }
      : {
          zone: blankToNull(values.zone),
          region: blankToNull(values.region),
          territory: blankToNull(values.territory),
        };

    await api.post('/v1/days-off', { from, to: to || from, reason, ...scope });
    toast(t('The days off are saved. Days that are fixed stay as they were.'));
    onSaved();
  }

  return (
    <ActionForm submit={t('Save')} act={save}>
      {team ? (
        <>
          <SelectField
            label={t('Who is on leave')}
            options={[['', t('Choose a person')], ...peopleOptions(team)]}
            {...bind('repId')}
          />
          <SelectField
            label={t('Stand-in')}
            hint={t('Takes their calls on those days.')}
            options={[['', t('Nobody')], ...peopleOptions(team).filter(([id]) => id !== repId)]}
            {...bind('standInId')}
          />
        </>
      ) : (
        <>
          <p class="muted">
            {mayCloseAll
              ? t('Name an area, or leave all three empty for everyone.')
              : t('Name an area whose stores and people are all yours.')}
          </p>
          <div class="columns field-grid">
            <TextField label={t('Zone')} {...bind('zone')} />
            <TextField label={t('Region')} {...bind('region')} />
            <TextField label={t('Territory')} {...bind('territory')} />
          </div>
        </>
      )}
      <div class="columns field-pairs">
        <TextField required type="date" label={t('First day')} {...bind('from')} />
        <TextField
          type="date"
          label={t('Last day')}
          hint={t('Leave it empty for one day.')}
          min={from}
          {...bind('to')}
        />
      </div>
      <TextField required label={t('Reason')} maxLength={200} {...bind('reason')} />
    </ActionForm>
  );
}

function whoseOf({ repName, zone, region, territory }: DaysOff): string {
  return repName ?? (joined(zone, region, territory) || t('Everyone'));
}

function DaysOffList({ team }: { team: TeamMember[] }): VNode {
  const today = useToday();
  const [{ past }] = useQuery();
  const list = usePages<DaysOff>(
    '/v1/days-off',
    past ? { to: addDays(today, -1) } : { from: today },
  );
  const mayPlan = useMayPlan();
  const { id: viewerId } = useUser();

  const addButton = (words: string, people?: TeamMember[]): VNode => (
    <DialogButton size="small" icon="plus" words={words}>
      {(close) => (
        <DaysOffForm
          team={people}
          onSaved={() => {
            close();
            list.reload();
          }}
        />
      )}
    </DialogButton>
  );

  return (
    <>
      <FilterBar>
        <SelectFilter
          name="past"
          label={t('When')}
          unset={t('Now and to come')}
          options={{ true: t('In the past') }}
        />
      </FilterBar>
      <Card
        flush
        title={t('Leave and holidays')}
        actions={
          mayPlan && (
            <>
              {addButton(t('Add leave'), team)}
              {addButton(t('Add a holiday'))}
            </>
          )
        }
      >
        <PagedTable
          label={t('Leave and holidays')}
          pages={list}
          keyOf={byId}
          empty={<Empty icon="calendar" title={t('No days off')} />}
          columns={[
            {
              header: t('Who'),
              cell: (row) => <Titled title={whoseOf(row)} detail={row.reason} />,
            },
            { header: t('Days'), cell: periodInWords },
            { header: t('Stand-in'), kind: 'labelled', cell: (row) => row.standInName },
            mayPlan && {
              header: t('Change'),
              kind: 'buttons',
              cell: (row) =>
                row.to >= today &&
                row.repId !== viewerId && (
                  <ConfirmButton
                    size="small"
                    variant="quiet"
                    words={t('Take back')}
                    title={t('Take back the days off of {row}', { row: whoseOf(row) })}
                    act={() => api.delete(`/v1/days-off/${row.id}`).then(list.reload)}
                  >
                    {t('The calls return to the days that are not fixed yet.')}
                  </ConfirmButton>
                ),
            },
          ]}
        />
      </Card>
    </>
  );
}

export function DaysOffPage(): VNode {
  return (
    <PlansTab about={t('Days off do not count against anyone’s plan.')}>
      {(team) => <DaysOffList team={team} />}
    </PlansTab>
  );
}
