import { SECOND_MS } from './clock.ts';

/** Stops waiting for `work`, which may yet finish and so must be safe to repeat. */
export async function giveUpAfter<Value>(timeoutMs: number, work: Promise<Value>): Promise<Value> {
  const { promise: lateness, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => reject(new Error(`No answer came within ${timeoutMs / SECOND_MS} s`)),
    timeoutMs,
  );

  try {
    return await Promise.race([work, lateness]);
  } finally {
    clearTimeout(timer);
  }
}
