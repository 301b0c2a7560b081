import type { TeamDay, TeamMember } from '@fieldproof/shared/contracts/plans';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { ComponentChildren, VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Loaded } from '../../ui/states.tsx';
import { ExportButton } from '../parts/filters.tsx';
import { TabbedPage, type Section } from '../parts/tabbed-page.tsx';
import './plans.css';

const PLANS: Section = {
  title: t('Plans'),
  tabs: {
    '/console/plans': t('Week'),
    '/console/plans/days-off': t('Days off'),
    '/console/plans/unplanned': t('On no plan'),
  },
};

/** Support sees the plans without their buttons. */
export function useMayPlan(): boolean {
  const user = useUser();

  return may(user, 'overseeOthers') || may(user, 'managePeople');
}

export function peopleOptions(team: TeamMember[]): [string, string][] {
  return team
    .toSorted((one, other) => one.name.localeCompare(other.name, locale()))
    .map(({ userId, name }) => [userId, name]);
}

/** The frame of each tab, which is given the people whom the viewer can see. */
export function PlansTab(props: {
  about?: string;
  children: (team: TeamMember[]) => ComponentChildren;
}): VNode {
  const team = useResource<TeamDay>('/v1/team');
  const mayPlan = useMayPlan();

  return (
    <TabbedPage
      section={PLANS}
      about={props.about}
      actions={
        <>
          {mayPlan && (
            <LinkButton icon="upload" href="/console/import?kind=plans">
              {t('Import plans')}
            </LinkButton>
          )}
          <ExportButton path="/v1/plan-rules" />
        </>
      }
    >
      <Loaded resource={team}>{({ data }) => props.children(data)}</Loaded>
    </TabbedPage>
  );
}
