import type { Page } from '@fieldproof/shared/contracts/pages';
import {
  type PlanRule,
  type TeamMember,
  MAX_STORES_PER_RULE,
} from '@fieldproof/shared/contracts/plans';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api, toApiError } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { useLoad } from '../../api/use-resource.ts';
import { Card } from '../../ui/page.tsx';
import { Loaded, Empty } from '../../ui/states.tsx';
import { DialogButton, ConfirmButton } from '../parts/actions.tsx';
import { PagedTable, Titled, byId } from '../parts/table.tsx';
import { joined } from '../parts/words.ts';
import { RuleForm } from './rule-form.tsx';
import { periodInWords, scheduleInWords } from './schedule.ts';
import { useMayPlan } from './section.tsx';
import type { Stop } from './store-order.tsx';

interface RulesProps {
  team: TeamMember[];
  person: TeamMember;
  onChanged: () => void;
}

async function readStop(id: string): Promise<Stop> {
  try {
    return await api.get<Retailer>(`/v1/retailers/${id}`);
  } catch (thrown) {
    if (toApiError(thrown).problem.status !== 404) throw thrown;

    return { id, name: t('A store that is no longer listed') };
  }
}

/** Most of a rule's stores are the person's own, and those come in one request. */
async function readStops({ retailerIds }: PlanRule, repEmail: string): Promise<Stop[]> {
  const { data } = await api.get<Page<Retailer>>('/v1/retailers', {
    repEmail,
    placed: 'any',
    limit: MAX_STORES_PER_RULE,
  });

  return Promise.all(
    retailerIds.map(async (id) => data.find((store) => store.id === id) ?? readStop(id)),
  );
}

function RuleEditor({ team, person, rule, onChanged }: RulesProps & { rule: PlanRule }): VNode {
  const stops = useLoad(rule.id, () => readStops(rule, person.email));

  return (
    <Loaded resource={stops}>
      {(loaded) => (
        <RuleForm team={team} repId={rule.repId} rule={rule} stops={loaded} onSaved={onChanged} />
      )}
    </Loaded>
  );
}

export function RuleList({ team, person, onChanged }: RulesProps): VNode {
  const rules = usePages<PlanRule>('/v1/plan-rules', { repId: person.userId });
  const mayPlan = useMayPlan();
  const titleOf = (rule: PlanRule): string => rule.name ?? scheduleInWords(rule);

  function refresh(close?: () => void): void {
    close?.();
    rules.reload();
    onChanged();
  }

  const buttonsOf = (rule: PlanRule): VNode => (
    <div class="row">
      <DialogButton
        size="small"
        words={t('Edit')}
        title={t('Edit {rule}', { rule: titleOf(rule) })}
      >
        {(close) => (
          <RuleEditor team={team} person={person} rule={rule} onChanged={() => refresh(close)} />
        )}
      </DialogButton>
      <ConfirmButton
        size="small"
        variant="quiet"
        words={t('Delete')}
        title={t('Delete {rule}', { rule: titleOf(rule) })}
        act={() => api.delete(`/v1/plan-rules/${rule.id}`).then(() => refresh())}
      >
        {t('Its calls leave the days to come. Days that are fixed keep theirs.')}
      </ConfirmButton>
    </div>
  );

  return (
    <Card
      flush
      title={t('Rules')}
      actions={
        mayPlan && (
          <DialogButton variant="primary" size="small" icon="plus" words={t('Add a rule')}>
            {(close) => (
              <RuleForm
                team={team}
                repId={person.userId}
                stops={[]}
                onSaved={() => refresh(close)}
              />
            )}
          </DialogButton>
        )
      }
    >
      <PagedTable
        label={t('Rules')}
        pages={rules}
        keyOf={byId}
        empty={<Empty icon="calendar" title={t('This person has no rules yet')} />}
        columns={[
          {
            header: t('Rule'),
            cell: (rule) => (
              <Titled
                title={titleOf(rule)}
                detail={joined(
                  rule.name && scheduleInWords(rule),
                  !rule.date && periodInWords(rule),
                )}
              />
            ),
          },
          { header: t('Stores'), kind: 'number', cell: (rule) => rule.retailerIds.length },
          mayPlan && { header: t('Change'), kind: 'buttons', cell: buttonsOf },
        ]}
      />
    </Card>
  );
}
