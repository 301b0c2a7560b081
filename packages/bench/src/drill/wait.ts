import { setTimeout as sleep } from 'node:timers/promises';

const LOOK_EVERY_MS = 200;

/** Answers whether it came true in time. */
export async function comesTrue(withinMs: number, isTrue: () => boolean): Promise<boolean> {
  const deadline = Date.now() + withinMs;

  while (!isTrue() && Date.now() < deadline) await sleep(LOOK_EVERY_MS);

  return isTrue();
}
