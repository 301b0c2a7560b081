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

/** A shared value that outlives a reload and is one for all tabs, where the browser allows storage. */
export function remembered<Value>(name: string, initial: Value): Shared<Value> {
  const key = `fieldproof.${name}`;
  const state = shared(initial);
  let lastRead: Value | undefined;

  function read(): void {
    try {
      const stored = localStorage.getItem(key);
      if (stored === null) return;

      lastRead = JSON.parse(stored) as Value;
      state.set(lastRead);
    } catch {
      // Storage is blocked, or holds something else: the present value stands.
    }
  }

  read();
  window.addEventListener('storage', (event) => event.key === key && read());

  state.subscribe(() => {
    // Writing back what was read could undo another tab's newer change.
    const wasRead = state.get() === lastRead;

    lastRead = undefined;
    if (wasRead) return;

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

/** Whether a remembered value will really outlive a reload. */
export function isStored(name: string, value: unknown): boolean {
  try {
    return localStorage.getItem(`fieldproof.${name}`) === JSON.stringify(value);
  } catch {
    return false;
  }
}
