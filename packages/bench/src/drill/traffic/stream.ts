import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Ledger } from '../ledger.ts';
import type { Organisation } from '../organisation.ts';
import { seededRandomFor } from '../seeded-random.ts';
import type { Site } from '../site.ts';
import { createProviders, type Providers } from './providers.ts';
import { scheduleText } from './texts.ts';
import { createReps, type Reps } from './visits.ts';

const BEAT_MS = 800;
const MAX_TEXT_DELAY_MS = 15 * SECOND_MS;

/** Traffic that flows whatever is broken. Nobody waits for an answer before the next call. */
export interface Stream {
  reps: Reps;
  providers: Providers;
  /** Makes `finish` wait for this errand too. If it throws, that is a surprise. */
  add(errand: Promise<unknown>): void;
  /** Starts no more visits or texts, and sees those under way through. Delivery reports go on. */
  finish(): Promise<void>;
}

export function startStream(
  cleanup: AsyncDisposableStack,
  seed: number,
  { site, organisation, ledger }: { site: Site; organisation: Organisation; ledger: Ledger },
): Stream {
  const reps = createReps(site, organisation, ledger);
  const providers = createProviders(site);
  const random = seededRandomFor(seed, 'traffic');
  const deliveryReportRandom = seededRandomFor(seed, 'reports');
  const errands: Promise<unknown>[] = [];
  let isFinishing = false;

  const add: Stream['add'] = (errand) =>
    errands.push(errand.catch((error: unknown) => ledger.surprises.push(String(error))));

  function startErrand(): Promise<unknown> {
    if (random.chance(0.15) && reps.hasCodesToSpare()) return reps.askForCode();
    if (random.chance(0.4)) return scheduleText(site, ledger, random.between(0, MAX_TEXT_DELAY_MS));
    if (random.chance(0.25)) return reps.submitWithTwin(reps.newClaim());

    return reps.submit(reps.newClaim());
  }

  function beat(): void {
    for (const text of providers.collectAwaitingDeliveryReport()) {
      add(providers.postDeliveryReport(text));
      if (deliveryReportRandom.chance(0.1))
        add(sleep(SECOND_MS).then(() => providers.postDeliveryReport(text)));
    }

    if (isFinishing) return;

    add(startErrand());
    for (const claim of reps.collectCodes()) add(reps.submitWithTwin(claim));
  }

  cleanup.use(setInterval(beat, BEAT_MS));

  return {
    reps,
    providers,
    add,

    async finish() {
      isFinishing = true;
      for (const text of providers.collectLate()) add(providers.postDeliveryReport(text));

      await Promise.all(errands);
    },
  };
}
