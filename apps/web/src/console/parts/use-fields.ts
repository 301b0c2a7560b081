import { useState } from 'preact/hooks';
import { changesFrom } from './edits.ts';

export interface Fields<Values> {
  values: Values;
  isEdited: boolean;
  set: (changes: Partial<Values>) => void;
  reset: () => void;
  /** Spread onto a form control. */
  bind: <Name extends keyof Values>(
    name: Name,
  ) => { value: Values[Name]; onChange: (value: Values[Name]) => void };
}

/** What has been typed into a form. When other values are stored, it starts again from them. */
export function useFields<Values extends object>(stored: Values): Fields<Values> {
  const base = JSON.stringify(stored);
  const [edited, setEdited] = useState<{ base: string; values: Values }>();
  const valuesOf = (state: typeof edited): Values => (state?.base === base ? state.values : stored);
  const values = valuesOf(edited);

  function set(changes: Partial<Values>): void {
    setEdited((old) => ({ base, values: { ...valuesOf(old), ...changes } }));
  }

  return {
    values,
    isEdited: Object.keys(changesFrom(stored, values)).length > 0,
    set,
    reset: () => setEdited(undefined),
    bind: (name) => ({
      value: values[name],
      onChange: (value) => set({ ...values, [name]: value }),
    }),
  };
}
