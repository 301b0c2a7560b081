import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Ticks } from './ticks.tsx';

/** `tally` says how many are ticked, once any are. */
export function TickAll({ ticks, tally }: { ticks: Ticks; tally: string }): VNode {
  const hasTicks = ticks.ids.length > 0;

  return (
    <label class="checkbox">
      <input
        type="checkbox"
        aria-label={t('Tick all on show')}
        checked={ticks.isAll}
        indeterminate={hasTicks && !ticks.isAll}
        onChange={() => ticks.setAll(!hasTicks)}
      />
      <span role="status">{hasTicks ? tally : t('Tick all on show')}</span>
    </label>
  );
}
