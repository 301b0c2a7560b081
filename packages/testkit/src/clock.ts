import type { Clock } from '@fieldproof/shared/base/kernel/clock';

export interface SettableClock extends Clock {
  set(instant: string | Date): void;
  advance(ms: number): void;
}

/** Stands still, or with `runs` goes on from wherever it was set. */
export function createClock(start: string | Date, runs = false): SettableClock {
  const elapsedMs = (): number => (runs ? Date.now() : 0);
  let offsetMs = new Date(start).getTime() - elapsedMs();

  return {
    now: () => new Date(offsetMs + elapsedMs()),
    set: (instant) => void (offsetMs = new Date(instant).getTime() - elapsedMs()),
    advance: (ms) => void (offsetMs += ms),
  };
}
