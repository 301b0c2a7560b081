import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { checkAll } from './checks/all.ts';
import { type Finding, isHeld, unless } from './checks/finding.ts';
import { isIdle, observe } from './checks/observe.ts';
import { RECOVERY_LIMIT_MS } from './checks/recovery.ts';
import { strandedTexts } from './checks/texts.ts';
import type { Scene } from './faults/scene.ts';
import type { Organisation } from './organisation.ts';
import { twinOf } from './traffic/visits.ts';

const LOOK_EVERY_MS = 3 * SECOND_MS;

/** Beyond the limit for lost jobs, there is time for their retries and delivery reports. */
const PATIENCE_MS = RECOVERY_LIMIT_MS + 15 * SECOND_MS;

/** Whatever was lost on the way, the use of a code must not have been. */
async function reuseTextedCodes({ stream, ledger }: Scene): Promise<void> {
  const texted = ledger.accepted.filter(({ visit }) => visit.proof?.type === 'sms');

  await Promise.all(texted.map((claim) => stream.reps.submit(twinOf(claim))));
}

/** Ends the traffic, and looks until no job is left and all is well, or patience runs out. */
export async function judgeAftermath(scene: Scene, organisation: Organisation): Promise<Finding[]> {
  const { site, stream, ledger } = scene;

  await stream.finish();
  await reuseTextedCodes(scene);

  const deadline = Date.now() + PATIENCE_MS;
  let retriedCount = 0;

  for (; ; await sleep(LOOK_EVERY_MS)) {
    const isLate = Date.now() > deadline;
    const isDone = await isIdle(site);
    if (!isDone && !isLate) continue;

    const seen = await observe(site, organisation);
    const findings = checkAll(ledger, seen);

    if (isLate || findings.every(isHeld)) {
      return [
        ...findings,
        {
          claim: 'No work is left waiting',
          measured: `an admin retried ${retriedCount} unknown texts that had never left`,
          problems: unless(isDone, 'The metrics show work that is overdue'),
        },
      ];
    }

    for (const id of strandedTexts(seen)) {
      await site.client.read({ path: `/v1/messages/${id}/retry`, body: {} });
      retriedCount += 1;
    }
  }
}
