import type { PlanRule, TeamMember } from '@fieldproof/shared/contracts/plans';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { TextField, SelectField, Checkbox } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm } from '../parts/actions.tsx';
import { blankToNull } from '../parts/edits.ts';
import { byId } from '../parts/table.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useToday } from '../parts/viewer.ts';
import { optionsOf } from '../parts/words.ts';
import { draftOf, KINDS, scheduleOf, WEEKDAYS, weekdayName, WEEKS_OF_MONTH } from './schedule.ts';
import { peopleOptions } from './section.tsx';
import { type Stop, StoreOrder } from './store-order.tsx';

interface NumberTicksProps {
  label: string;
  numbers: number[];
  nameOf: (number: number) => string;
  value: number[];
  onChange: (value: number[]) => void;
}

function NumberTicks({ label, numbers, nameOf, value, onChange }: NumberTicksProps): VNode {
  return (
    <fieldset class="plain-fieldset">
      <legend>{label}</legend>
      <div class="plan-ticks">
        {numbers.map((number) => (
          <Checkbox
            key={number}
            label={nameOf(number)}
            value={value.includes(number)}
            onChange={(isTicked) =>
              onChange(
                numbers.filter((other) => (other === number ? isTicked : value.includes(other))),
              )
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

interface RuleFormProps {
  team: TeamMember[];
  repId: string;
  stops: Stop[];
  /** Without one, a new rule is made. */
  rule?: PlanRule;
  onSaved: () => void;
}

export function RuleForm({ team, repId, stops, rule, onSaved }: RuleFormProps): VNode {
  const { values, bind } = useFields({
    ...draftOf(rule, useToday()),
    name: rule?.name ?? '',
    repId,
    stops,
  });
  const { kind } = values;

  async function save(): Promise<void> {
    if (!values.repId) throw new Error(t('Choose whose plan this is.'));
    if (values.stops.length === 0) throw new Error(t('Add at least one store.'));

    const body = {
      ...scheduleOf(values),
      name: blankToNull(values.name),
      repId: values.repId,
      retailerIds: values.stops.map(byId),
    };

    await (rule ? api.patch(`/v1/plan-rules/${rule.id}`, body) : api.post('/v1/plan-rules', body));
    toast(t('The rule is saved. Days that are fixed stay as they were.'));
    onSaved();
  }

  return (
    <ActionForm submit={t('Save the rule')} act={save}>
      <div class="columns field-pairs">
        <SelectField
          label={t('Whose plan')}
          options={[['', t('Choose a person')], ...peopleOptions(team)]}
          {...bind('repId')}
        />
        <TextField label={t('Name (optional)')} maxLength={200} {...bind('name')} />
      </div>
      <SelectField label={t('Repeats')} options={optionsOf(KINDS)} {...bind('kind')} />
      {kind === 'once' ? (
        <TextField required type="date" label={t('Date')} {...bind('date')} />
      ) : (
        <>
          <NumberTicks
            label={t('Days of the week')}
            numbers={WEEKDAYS}
            nameOf={weekdayName}
            {...bind('weekdays')}
          />
          {kind === 'monthly' && (
            <NumberTicks
              label={t('Weeks of the month (week 1 is the dates 1 to 7)')}
              numbers={WEEKS_OF_MONTH}
              nameOf={(week) => t('Week {week}', { week })}
              {...bind('weeksOfMonth')}
            />
          )}
          {kind === 'cycle' && (
            <TextField
              required
              type="number"
              min={1}
              max={52}
              label={t('Every how many weeks')}
              hint={t('Counted from the week that holds the first day.')}
              {...bind('everyWeeks')}
            />
          )}
          <div class="columns field-pairs">
            <TextField required type="date" label={t('First day')} {...bind('from')} />
            <TextField
              type="date"
              label={t('Last day (optional)')}
              min={values.from}
              {...bind('to')}
            />
          </div>
        </>
      )}
      <StoreOrder
        repEmail={team.find(({ userId }) => userId === values.repId)?.email}
        {...bind('stops')}
      />
    </ActionForm>
  );
}
