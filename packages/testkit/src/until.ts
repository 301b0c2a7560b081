import { setTimeout as sleep } from 'node:timers/promises';

/** Only stops a hang: no test is about speed. */
const GIVE_UP_MS = 2 * Number(process.env['TEST_PATIENCE_MS'] ?? 45_000);

/** Waits for another process to get somewhere. Answers the first value that is truthy. */
export async function until<Value>(
  what: string,
  look: () => Value | Promise<Value>,
): Promise<NonNullable<Exclude<Value, false>>> {
  for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; await sleep(15)) {
    const value = await look();
    if (value) return value as NonNullable<Exclude<Value, false>>;
  }

  throw new Error(`Gave up waiting for ${what}.`);
}
