import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that outlives any one screen. */
export interface Shared<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

export function shared<Value>(initial: Value): Shared<Value> {
  const listeners = new Set<() => void>();
  let current = initial;

  return {
    get: () => current,

    set(value) {
      if (value === current) return;

      current = value;
      for (const listener of listeners) listener();
    },

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A shared value that also outlives a reload, where the browser allows storage. */
export function remembered<Value>(name: string, initial: Value): Shared<Value> {
  const key = `fieldproof.${name}`;
  const state = shared(initial);

  try {
    const stored = localStorage.getItem(key);
    if (stored !== null) state.set(JSON.parse(stored) as Value);
  } catch {
    // Storage is blocked, or holds something else: the initial value stands.
  }

  state.subscribe(() => {
    try {
      localStorage.setItem(key, JSON.stringify(state.get()));
    } catch {
      // Storage is blocked or full: the value lasts until the page closes.
    }
  });

  return state;
}

export function useShared<Value>(state: Shared<Value>): Value {
  const [, setSeen] = useState(() => state.get());

  useLayoutEffect(() => {
    const update = (): void => setSeen(() => state.get());

    update();
    return state.subscribe(update);
  }, [state]);

  return state.get();
}
