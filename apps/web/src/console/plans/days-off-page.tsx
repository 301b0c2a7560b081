import type { TeamMember, DaysOff } from '@fieldproof/shared/contracts/plans';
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
    if (team && !repId) throw new Error('Choose who is on leave.');

    const scope = team
      ? { repId, standInId: standInId === repId ? null : blankToNull(standInId) }
      : {
          zone: blankToNull(values.zone),
          region: blankToNull(values.region),
          territory: blankToNull(values.territory),
        };

    await api.post('/v1/days-off', { from, to: to || from, reason, ...scope });
    toast('The days off are saved. Days that are fixed stay as they were.');
    onSaved();
  }

  return (
    <ActionForm submit="Save" act={save}>
      {team ? (
        <>
          <SelectField
            label="Who is on leave"
            options={[['', 'Choose a person'], ...peopleOptions(team)]}
            {...bind('repId')}
          />
          <SelectField
            label="Stand-in"
            hint="Takes their calls on those days."
            options={[['', 'Nobody'], ...peopleOptions(team).filter(([id]) => id !== repId)]}
            {...bind('standInId')}
          />
        </>
      ) : (
        <>
          <p class="muted">
            {mayCloseAll
              ? 'Name an area, or leave all three empty for everyone.'
              : 'Name an area whose stores and people are all yours.'}
          </p>
          <div class="columns field-grid">
            <TextField label="Zone" {...bind('zone')} />
            <TextField label="Region" {...bind('region')} />
            <TextField label="Territory" {...bind('territory')} />
          </div>
        </>
      )}
      <div class="columns field-pairs">
        <TextField required type="date" label="First day" {...bind('from')} />
        <TextField
          type="date"
          label="Last day"
          hint="Leave it empty for one day."
          min={from}
          {...bind('to')}
        />
      </div>
      <TextField required label="Reason" maxLength={200} {...bind('reason')} />
    </ActionForm>
  );
}

function whoseOf({ repName, zone, region, territory }: DaysOff): string {
  return repName ?? (joined(zone, region, territory) || 'Everyone');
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
          label="When"
          unset="Now and to come"
          options={{ true: 'In the past' }}
        />
      </FilterBar>
      <Card
        flush
        title="Leave and holidays"
        actions={
          mayPlan && (
            <>
              {addButton('Add leave', team)}
              {addButton('Add a holiday')}
            </>
          )
        }
      >
        <PagedTable
          label="Leave and holidays"
          pages={list}
          keyOf={byId}
          empty={<Empty icon="calendar" title="No days off" />}
          columns={[
            { header: 'Who', cell: (row) => <Titled title={whoseOf(row)} detail={row.reason} /> },
            { header: 'Days', cell: periodInWords },
            { header: 'Stand-in', kind: 'labelled', cell: (row) => row.standInName },
            mayPlan && {
              header: 'Change',
              kind: 'buttons',
              cell: (row) =>
                row.to >= today &&
                row.repId !== viewerId && (
                  <ConfirmButton
                    size="small"
                    variant="quiet"
                    words="Take back"
                    title={`Take back the days off of ${whoseOf(row)}`}
                    act={() => api.delete(`/v1/days-off/${row.id}`).then(list.reload)}
                  >
                    The calls return to the days that are not fixed yet.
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
    <PlansTab about="Days off do not count against anyone’s plan.">
      {(team) => <DaysOffList team={team} />}
    </PlansTab>
  );
}
