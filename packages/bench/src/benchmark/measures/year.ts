import { readConfig } from '@fieldproof/cli/config/config';
import { type Call, callerOf } from '@fieldproof/cli/demo/caller';
import { say } from '@fieldproof/cli/output';
import { openServices } from '@fieldproof/cli/runtime/services';
import { withDeadline } from '@fieldproof/shared/base/db/deadlines';
import { addDays } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { saveForm } from '@fieldproof/shared/field/forms/forms';
import { startCluster } from '../../cluster/cluster.ts';
import { type BenchOptions, POSTGRES_SETTINGS } from '../bench.ts';
import { foundCompany, growStores } from '../company.ts';
import { type Figure, median, percentile, whole } from '../figures.ts';
import { LAST_DATE } from '../history.ts';
import { repeat } from '../load.ts';
import { repeatRounds, ROUNDS, seedRounds, TEAM, VISITS_A_DAY } from '../year-of-visits.ts';

const [YEAR_DAYS, TENTH_DAYS, MONTH_DAYS] = [360, 36, 30];
const REQUESTS = 20;
const MAX_P95_MS = 300;
const MAX_SLOWDOWN = 1.5;

const MONTH = `from=${addDays(LAST_DATE, 1 - MONTH_DAYS)}&to=${LAST_DATE}`;

const READS: Record<string, string> = {
  ...Object.fromEntries(
    ['activity', 'plan', 'flags', 'answers', 'spot-checks', 'follow-ups', 'messages'].map(
      (name) => [name, `/v1/reports/${name}?${MONTH}`],
    ),
  ),
  'unvisited-stores': '/v1/reports/unvisited-stores',
  'wrong-pins': '/v1/reports/wrong-pins',
  'the team table': `/v1/team?date=${LAST_DATE}`,
  'the review queue': '/v1/reviews/days',
};

async function timeReads(asManager: Call, asAdmin: Call): Promise<Map<string, number[]>> {
  const times = new Map<string, number[]>();

  for (const [name, path] of Object.entries(READS)) {
    const time = async (): Promise<number> => {
      const startedMs = performance.now();
      await (name === 'messages' ? asAdmin : asManager)('GET', path);

      return performance.now() - startedMs;
    };

    await time();
    times.set(name, await repeat(REQUESTS, time));
    say(`  ${name}: ${whole(median(times.get(name) ?? []))} ms`);
  }

  return times;
}

/** A company of its own, read by the one manager of all its reps. Only an admin may read costs. */
export async function measureYearOfReports({ queue }: BenchOptions): Promise<Figure[]> {
  await using cleanup = new AsyncDisposableStack();

  const cluster = await startCluster(cleanup, { queue, postgresSettings: POSTGRES_SETTINGS });
  const deps = await openServices(readConfig(cluster.env), cleanup);
  const company = await foundCompany(deps, TEAM);
  const api = await cluster.addApi('api');
  const asManager = callerOf(api.url, company.managers[0]?.token ?? '');

  async function growTo(fromDay: number, toDay: number): Promise<Map<string, number[]>> {
    say(`Reports among ${whole(toDay * VISITS_A_DAY)} visits`);
    await withDeadline('bulk', () => repeatRounds(deps, fromDay, toDay));

    return timeReads(asManager, callerOf(api.url, cluster.adminToken));
  }

  await growStores(
    { ...deps, clock: { now: () => addMs(new Date(), -2 * YEAR_DAYS * DAY_MS) } },
    company,
    ROUNDS * VISITS_A_DAY,
  );
  await saveForm(deps, [{ key: 'value', label: 'Order value', type: 'number' }]);
  await seedRounds(deps, company);
  await api.start();

  const [tenth, year] = [await growTo(0, TENTH_DAYS), await growTo(TENTH_DAYS, YEAR_DAYS)];

  await api.stop('SIGTERM');

  return [...year].map(([name, times]) => {
    const [p95Ms, slowdown] = [
      percentile(times, 95),
      median(times) / median(tenth.get(name) ?? []),
    ];

    return {
      measure: `A year of history: ${name}`,
      result: `p95 ${whole(p95Ms)} ms, ${slowdown.toFixed(2)}x a tenth of it`,
      target: `${MAX_P95_MS} ms, ${MAX_SLOWDOWN}x`,
      isMet: p95Ms < MAX_P95_MS && slowdown < MAX_SLOWDOWN,
    };
  });
}
