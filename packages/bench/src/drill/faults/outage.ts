// Keeps the ledger's record of what was broken when, against which health answers are held.
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { admitsLossOf } from '../health-watch.ts';
import type { Part, Server } from '../ledger.ts';
import { NOTICE_MS } from '../limits.ts';
import { duringOutage, type Scene } from './scene.ts';

/** Beyond the time to notice, so that a process which has not is asked again. */
const LAST_CHANCE_MS = 6 * SECOND_MS;

interface Takedown<Value> {
  begin(): unknown;
  meanwhile(): Promise<Value>;
  mend(): unknown;
}

/** The server may fail its clients during `work`, and is reachable at its end. */
export async function disturb<Value>(
  { ledger }: Scene,
  part: Server,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  const fromMs = Date.now();
  const value = await work();

  ledger.disturbances.push({ part, fromMs, untilMs: Date.now() });

  return value;
}

/** The part can do nothing for the whole of `work`. */
export async function duringDowntime<Value>(
  { ledger }: Scene,
  part: Part,
  work: () => Promise<Value>,
): Promise<Value> {
  const fromMs = Date.now();
  const value = await work();

  ledger.downtimes.push({ part, fromMs, untilMs: Date.now() });

  return value;
}

/** Puts a server wholly out of use, and brings it back. */
export function takeDown<Value>(
  scene: Scene,
  server: Server,
  steps: Takedown<Value>,
): Promise<Value> {
  return duringOutage(scene, () =>
    disturb(scene, server, async () => {
      await steps.begin();
      const value = await duringDowntime(scene, server, () => steps.meanwhile());
      await steps.mend();

      return value;
    }),
  );
}

/** Lasts until a little after every process has admitted the loss, or should have. */
export async function untilNoticed({ health, random }: Scene, part: Part): Promise<void> {
  await health.untilAll(NOTICE_MS[part] + LAST_CHANCE_MS, (answer) => admitsLossOf(part, answer));
  await sleep(random.between(1, 3) * SECOND_MS);
}
