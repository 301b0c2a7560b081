import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

export interface Ticks {
  /** Only rows on show, so that nothing hidden by a filter is acted on. */
  ids: string[];
  hasRows: boolean;
  isAll: boolean;
  set: (id: string, isTicked: boolean) => void;
  setAll: (isTicked: boolean) => void;
}

/** A row that `needsOwnTick` is left out of "all". */
export function useTicks<Row extends { id: string }>(
  rows: Row[] = [],
  needsOwnTick: (row: Row) => boolean = () => false,
): Ticks {
  const [ticked, setTicked] = useState(new Set<string>());
  const shownIds = rows.map(({ id }) => id);
  const plainIds = rows.filter((row) => !needsOwnTick(row)).map(({ id }) => id);
  const ids = shownIds.filter((id) => ticked.has(id));

  return {
    ids,
    hasRows: rows.length > 0,
    isAll: ids.length > 0 && ids.length === shownIds.length,
    set: (id, isTicked) =>
      setTicked(new Set(isTicked ? [...ids, id] : ids.filter((other) => other !== id))),
    setAll: (isTicked) => setTicked(new Set(isTicked ? plainIds : [])),
  };
}

interface TickableProps {
  ticks: Ticks;
  row: { id: string; name: string };
  children: ComponentChildren;
}

/** A row's first cell, with its box. */
export function Tickable({ ticks, row, children }: TickableProps): VNode {
  return (
    <div class="tickable">
      <label class="checkbox">
        <input
          type="checkbox"
          aria-label={t('Tick {name}', { name: row.name })}
          checked={ticks.ids.includes(row.id)}
          onChange={(event) => ticks.set(row.id, event.currentTarget.checked)}
        />
      </label>
      {children}
    </div>
  );
}
