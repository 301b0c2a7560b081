import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '../../base/kernel/clock.ts';

/** A health check answers within 5 s, whatever hangs. */
export const CHECK_TIMEOUT_MS = 4500;

const MIN_GAP_MS = 250;

/** Stops waiting for `work`, which is left to its own deadlines. */
export async function within<Value>(timeoutMs: number, work: Promise<Value>): Promise<Value> {
  const late = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => late.reject(new Error(`No answer came in ${timeoutMs / SECOND_MS} s.`)),
    timeoutMs,
  );

  try {
    return await Promise.race([work, late.promise]);
  } finally {
    clearTimeout(timer);
  }
}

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
