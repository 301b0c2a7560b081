import type { PlanDays, TeamMember } from '@fieldproof/shared/contracts/plans';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { useQuery } from '../../shell/router.tsx';
import { Button } from '../../ui/button.tsx';
import { SelectField } from '../../ui/form.tsx';
import { addDays } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Loaded, Empty } from '../../ui/states.tsx';
import { useToday } from '../parts/viewer.ts';
import { RuleList } from './rule-list.tsx';
import { mondayOf } from './schedule.ts';
import { peopleOptions, PlansTab } from './section.tsx';
import { PlanMap, Week } from './week.tsx';

function PersonWeek({ team, person }: { team: TeamMember[]; person: TeamMember }): VNode {
  const [{ date: asked = '' }, setQuery] = useQuery();
  const today = useToday();
  const date = /^\d{4}-\d\d-\d\d$/.test(asked) && Date.parse(asked) ? asked : today;
  const week = useResource<PlanDays>('/v1/plans/days', {
    repId: person.userId,
    from: mondayOf(date),
  });
  const day = week.data?.data.find((candidate) => candidate.date === date);
  const choose = (chosen: string): void => setQuery({ date: chosen });

  return (
    <>
      <div class="plan-bar">
        <SelectField
          label={t('Person')}
          options={peopleOptions(team)}
          value={person.userId}
          onChange={(repId) => setQuery({ repId })}
        />
        <div class="row">
          <Button
            icon="back"
            label={t('The week before')}
            onClick={() => choose(addDays(date, -7))}
          />
          <Button onClick={() => choose(today)}>{t('This week')}</Button>
          <Button
            icon="forward"
            label={t('The week after')}
            onClick={() => choose(addDays(date, 7))}
          />
        </div>
      </div>
      <Loaded resource={week}>
        {({ data }) => <Week days={data} chosen={date} onChoose={choose} />}
      </Loaded>
      <small>
        {t('A day is fixed once it has begun or passed. No edit changes it after that.')}
      </small>
      <div class="split">
        {day && <PlanMap day={day} />}
        <RuleList team={team} person={person} onChanged={week.reload} />
      </div>
    </>
  );
}

export function WeekPage(): VNode {
  const [{ repId }] = useQuery();

  return (
    <PlansTab>
      {(team) => {
        const person =
          team.find(({ userId }) => userId === repId) ??
          team.find(({ planned }) => planned > 0) ??
          team[0];

        return person ? (
          <PersonWeek team={team} person={person} />
        ) : (
          <Card>
            <Empty icon="people" title={t('There is nobody to plan for yet')} />
          </Card>
        );
      }}
    </PlansTab>
  );
}
