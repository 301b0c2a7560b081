import { setTimeout as sleep } from 'node:timers/promises';

/** A health check answers within 5 s, whatever hangs. */
export const CHECK_TIMEOUT_MS = 4500;

const MIN_GAP_MS = 250;

/** Callers share one run at a time, and runs start four times a second at most. */
export function shareRuns<Value>(run: () => Promise<Value>): () => Promise<Value> {
  let current: Promise<Value> | null = null;
  let gap: Promise<void> = Promise.resolve();

  async function runAfterGap(): Promise<Value> {
    await gap;
    gap = sleep(MIN_GAP_MS);

    return run();
  }

  return () => (current ??= runAfterGap().finally(() => (current = null)));
}
