import { randomInt } from 'node:crypto';
import { and, eq, gt } from 'drizzle-orm';
import { Type } from 'typebox';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import type { VisitRow } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import { defineJob } from '../../base/outbox/job.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { Id } from '../../contracts/primitives.ts';
import { Settings } from '../../contracts/settings.ts';
/** For this long after a denial, someone's visits are drawn more often. */
const LATELY_MS = 30 * DAY_MS;
const LATELY_DENIED = { times: 3, leastPercent: 25 };

const DRAW_STEPS = 1_000_000;

export const askStoreJob = defineJob({
  name: 'spot-checks.ask',
  queue: 'upkeep',
  payload: Type.Object({ visitId: Id }),
});

/** From 0 to 1. */
export function chanceOfDraw(percent: number, wasLatelyDenied: boolean): number {
  const { times, leastPercent } = LATELY_DENIED;
  const raised = wasLatelyDenied && percent > 0 ? Math.max(times * percent, leastPercent) : percent;

  return Math.min(raised / 100, 1);
}

/** Draws among visits that have just arrived, so that no phone can know beforehand. */
export async function drawSpotChecks(
  unit: UnitOfWork,
  rows: VisitRow[],
  { spotCheckPercent }: Settings,
  now: Date,
): Promise<void> {
  const eligible = rows.filter(({ proofType, shopOpen }) => proofType === 'photo' && shopOpen);
  if (spotCheckPercent === 0 || eligible.length === 0) return;

  const denied = await unit.db
    .selectDistinct({ repId: spotChecks.repId })
    .from(spotChecks)
    .where(
      and(
        anyOf(
          spotChecks.repId,
          eligible.map(({ repId }) => repId),
        ),
        gt(spotChecks.askedAt, addMs(now, -LATELY_MS)),
        eq(spotChecks.status, 'denied'),
      ),
    );

  for (const { id, repId } of eligible) {
    const chance = chanceOfDraw(
      spotCheckPercent,
      denied.some((each) => each.repId === repId),
    );

    if (randomInt(DRAW_STEPS) < chance * DRAW_STEPS) unit.schedule(askStoreJob, { visitId: id });
  }
}
