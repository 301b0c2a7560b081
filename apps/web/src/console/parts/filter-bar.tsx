import { t } from '@fieldproof/shared/contracts/words';
import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useCallback, useContext, useLayoutEffect, useState } from 'preact/hooks';
import { navigate, useQuery } from '../../shell/router.tsx';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { Icon } from '../../ui/icon.tsx';

/** How many of a folded bar's filters a desk shows. parts.css hides the rest. */
const SHOWN_AT_A_DESK = 3;

/** How a filter tells its bar what it is set to: in words, or '' for nothing to tell. */
const Report = createContext<(name: string, words: string) => void>(() => undefined);

export function useFilter(
  name: string,
  describe: (value: string) => string,
  fallback = '',
): [string, (value: string) => void] {
  const [query, setQuery] = useQuery();
  const report = useContext(Report);
  const value = query[name] ?? '';
  const applied = value || fallback;
  const words = applied && describe(applied);

  useLayoutEffect(() => report(name, words), [name, words]);
  return [value, (next) => setQuery({ [name]: next })];
}

/**
 * One that `folds` shows its first filters at a desk, and only a search on a phone. The rest are
 * behind a button, which says what they are set to.
 */
export function FilterBar(props: { folds?: boolean; children: ComponentChildren }): VNode {
  const [isOpen, setOpen] = useState(false);
  const [reported, setReported] = useState<Record<string, string>>({});
  const isFiltered = Object.keys(useQuery()[0]).length > 0;
  const filters = Object.entries(reported);

  const report = useCallback(
    (name: string, words: string) => setReported((old) => ({ ...old, [name]: words })),
    [],
  );

  return (
    <search class={classes('filters', props.folds && !isOpen && 'filters-folded')}>
      {props.folds && (
        <button
          type="button"
          class={classes(
            'button button-secondary filters-toggle',
            filters.length <= SHOWN_AT_A_DESK && 'filters-on-phone',
          )}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {t('Filters')}
          {filters.map(
            ([name, words], index) =>
              words &&
              !isOpen && (
                <small key={name} class={classes(index < SHOWN_AT_A_DESK && 'filters-on-phone')}>
                  {words}
                </small>
              ),
          )}
          <Icon name={isOpen ? 'up' : 'down'} />
        </button>
      )}
      <Report.Provider value={report}>{props.children}</Report.Provider>
      {isFiltered && (
        <Button variant="quiet" onClick={() => navigate(location.pathname, { replace: true })}>
          {t('Clear')}
        </Button>
      )}
    </search>
  );
}
