import type { Assignment } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useQuery } from '../../shell/router.tsx';
import { classes } from '../../ui/classes.ts';
import { DialogButton } from '../parts/actions.tsx';
import { TickAll } from '../parts/tick-all.tsx';
import type { Ticks } from '../parts/ticks.tsx';
import { AssignmentForm } from './assignment-form.tsx';
import { EnrolStores } from './enrol-stores.tsx';

type Matching = NonNullable<Assignment['matching']>;

/** Names every filter, since one that was left out would reach stores that the list hides. */
function matchingOf(query: Record<string, string | undefined>): Matching {
  const filter = (name: keyof Matching): string | undefined => query[name] || undefined;
  const flag = (name: keyof Matching): boolean | undefined =>
    ['true', 'false'].includes(query[name] ?? '') ? query[name] === 'true' : undefined;

  return {
    q: filter('q'),
    postalCode: filter('postalCode'),
    zone: filter('zone'),
    region: filter('region'),
    territory: filter('territory'),
    repEmail: filter('repEmail'),
    managerEmail: filter('managerEmail'),
    geocoded: flag('geocoded'),
    placed: flag('placed') ?? ('any' as const),
    pinStatus: filter('pinStatus') as Matching['pinStatus'],
    canGiveCode: flag('canGiveCode'),
    createdAfterTime: filter('createdAfterTime'),
  } satisfies Record<keyof Matching, unknown>;
}

export function AssignmentBar({ ticks, reload }: { ticks: Ticks; reload: () => void }): VNode {
  const [query] = useQuery();
  const hasTicks = ticks.ids.length > 0;

  function onAssigned(): void {
    ticks.setAll(false);
    reload();
  }

  // It stays in the page with no rows, since an assignment can empty the list under its dialog.
  return (
    <div
      class={classes('tick-bar', hasTicks && 'tick-bar-active', !ticks.hasRows && 'tick-bar-idle')}
    >
      <TickAll
        ticks={ticks}
        tally={t('{count, plural, one {# store} other {# stores}} ticked', {
          count: ticks.ids.length,
        })}
      />
      <EnrolStores
        size="small"
        filters={hasTicks ? { retailerIds: ticks.ids } : matchingOf(query)}
      />
      <DialogButton
        size="small"
        icon="people"
        variant={hasTicks ? 'primary' : 'secondary'}
        words={hasTicks ? t('Assign') : t('Assign all')}
        title={t('Assign stores')}
        label={hasTicks ? undefined : t('Assign all stores that match')}
      >
        {(close) => (
          <AssignmentForm
            tickedIds={ticks.ids}
            matching={matchingOf(query)}
            onAssigned={onAssigned}
            onClose={close}
          />
        )}
      </DialogButton>
    </div>
  );
}
