import { unwrap } from '@fieldproof/api/http/problems';
import { planRules } from '@fieldproof/shared/base/db/schema/plans';
import { addDays } from '@fieldproof/shared/base/kernel/calendar';
import type { NewPlanRule } from '@fieldproof/shared/contracts/plans';
import { addDaysOff } from '@fieldproof/shared/field/plans/days-off';
import { createRule } from '@fieldproof/shared/field/plans/rules';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import type { Services } from '@fieldproof/shared/workflows/services';
import { servicesAt } from './jobs.ts';
import { HISTORY_DAYS, LEAVE, NEGLECTED_CODES, VISITOR_EMAIL } from './plot.ts';
import { isWeekend, sampleTime, type Team } from './rounds.ts';

type Schedule = Omit<NewPlanRule, 'repId' | 'retailerIds'>;

function schedulesOf(email: string, today: string): Schedule[] {
  const weekdays = {
    name: 'Weekday round',
    from: addDays(today, 1 - HISTORY_DAYS),
    weekdays: [1, 2, 3, 4, 5],
  };

  // The demo is tried on any day of the week.
  if (email === VISITOR_EMAIL)
    return [weekdays, { name: 'Weekend round', from: today, weekdays: [6, 7] }];

  return isWeekend(today) ? [weekdays, { name: 'Extra round', date: today }] : [weekdays];
}

/** Made on the eve of the history, since no rule reaches a day that has passed. */
export async function loadPlans(
  services: Services,
  { reps, stores }: Team,
  today: string,
): Promise<void> {
  if ((await services.db.$count(planRules)) > 0) return;

  const eve = servicesAt(services, sampleTime(addDays(today, -HISTORY_DAYS), '12:00'));

  for (const { id: repId, email } of reps) {
    const retailerIds = stores
      .filter(({ repEmail, code }) => repEmail === email && !NEGLECTED_CODES.has(code))
      .map(({ id }) => id);

    for (const schedule of schedulesOf(email, today)) {
      unwrap(await createRule(eve, OPERATOR, { repId, retailerIds, ...schedule }));
    }
  }

  const [repId, standInId] = [LEAVE.repEmail, LEAVE.standInEmail].map(
    (email) => reps.find((rep) => rep.email === email)?.id,
  );
  if (!repId) return;

  unwrap(
    await addDaysOff(eve, OPERATOR, {
      repId,
      standInId,
      from: addDays(today, 1),
      to: addDays(today, LEAVE.days),
      reason: 'Annual leave',
    }),
  );
}
