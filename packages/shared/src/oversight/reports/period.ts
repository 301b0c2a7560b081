import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { type ActivityQuery, MAX_REPORT_DAYS } from '../../contracts/reports.ts';
import type { Actor } from '../../org/people/actor.ts';
import { todayFor } from './today.ts';

/** The days that a report covers. Without dates, that is the reader's today. */
export async function periodOf(
  deps: Deps,
  reader: Actor,
  query: ActivityQuery,
): Promise<Result<{ from: string; to: string }>> {
  const to = query.to ?? (await todayFor(deps, reader));
  const from = query.from ?? to;

  if (from <= to && to < addDays(from, MAX_REPORT_DAYS)) return ok({ from, to });

  return refuse(
    refusalFor('invalid_request.period_too_long', { field: 'from', maxDays: MAX_REPORT_DAYS, to }),
  );
}
