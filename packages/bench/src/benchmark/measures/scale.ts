import { callerOf } from '@fieldproof/cli/demo/caller';
import { say } from '@fieldproof/cli/output';
import type { Page } from '@fieldproof/shared/contracts/pages';
import { type Bench, dropPendingWork, SMALL_SIZE, tidyDatabase } from '../bench.ts';
import { growStores } from '../company.ts';
import { type Figure, median, percentile, whole } from '../figures.ts';
import { growHistory, LAST_DATE } from '../history.ts';
import { medianRate, type Rate, repeat, showRate } from '../load.ts';
import { MANAGERS, pinOf, scatter, storeAt } from '../sample.ts';
import { postVisits } from './yardsticks.ts';

const LARGE_SIZE = 1_000_000;
const REQUESTS_PER_RUN = 100;
const MAX_SLOWDOWN = 1.5;
const MAX_SEARCH_P95_MS = 50;

const search = (name: string, value: string | null): string =>
  `/v1/retailers?limit=20&${name}=${encodeURIComponent(value ?? '')}`;

/** Each read, for one store or manager. All are made as a territory manager. */
const READS: Record<string, (index: number) => string> = {
  'Search by name': (index) => search('q', storeAt(index).name),
  'Search by name with a typo': (index) =>
    search('q', storeAt(index).name.replace(/(?<=^...)./, 'q')),
  'Search by phone': (index) => search('q', storeAt(index).phone),
  'Search by code': (index) => search('q', storeAt(index).code),
  'Search by postal code': (index) => search('postalCode', storeAt(index).postalCode),
  'Search nearest first': (index) => search('near', Object.values(pinOf(index)).join()),
  'A manager’s list': () => '/v1/visits?limit=50',
  'A manager’s review queue': () => '/v1/visits?review=pending&limit=50',
  'A day’s report': () => `/v1/reports/activity?from=${LAST_DATE}&to=${LAST_DATE}`,
};

export type Reads = Map<string, { medianMs: number; p95Ms: number }>;

/** One request at a time, each about another store and by another manager. */
export async function measureReads({ api, company, runs }: Bench): Promise<Reads> {
  const reads: Reads = new Map();
  let count = 0;

  async function time(pathOf: (index: number) => string): Promise<number> {
    const index = Math.floor(scatter((count += 1)) * company.storeIds.length);
    const asManager = callerOf(api.url, company.managers[index % MANAGERS]?.token ?? '');
    const startedMs = performance.now();

    const { data } = await asManager<Page<unknown>>('GET', pathOf(index));
    if (data.length === 0) throw new Error(`${pathOf(index)} found nothing.`);

    return performance.now() - startedMs;
  }

  say(`Reads among ${whole(company.storeIds.length)} retailers and visits`);

  for (const [name, pathOf] of Object.entries(READS)) {
    await repeat(REQUESTS_PER_RUN, () => time(pathOf));

    const times = await repeat(runs, () => repeat(REQUESTS_PER_RUN, () => time(pathOf)));
    const medianMs = median(times.map(median));
    const p95Ms = median(times.map((run) => percentile(run, 95)));

    reads.set(name, { medianMs, p95Ms });
    say(`  ${name}: ${medianMs.toFixed(1)} ms, p95 ${p95Ms.toFixed(1)} ms`);
  }

  return reads;
}

/** Grows the company tenfold, and measures again what was measured when it was small. */
export async function measureGrowth(
  bench: Bench,
  small: Reads,
  smallIntake: Rate,
): Promise<Figure[]> {
  const { deps, company, runs, seconds } = bench;

  say(`Growing from ${whole(SMALL_SIZE)} to ${whole(LARGE_SIZE)}`);
  await dropPendingWork(deps);
  await growStores(deps, company, LARGE_SIZE);
  await growHistory(deps, company, LARGE_SIZE);
  await tidyDatabase(deps);

  const reads = [...(await measureReads(bench))].map(([name, { medianMs, p95Ms }]): Figure => {
    const before = small.get(name)?.medianMs ?? NaN;
    const slowdown = medianMs / before;
    const isSearch = name.startsWith('Search');

    return {
      measure: `${name}, at tenfold size`,
      result: `${before.toFixed(1)} to ${medianMs.toFixed(1)} ms, p95 ${whole(p95Ms)} ms: ${slowdown.toFixed(2)}x`,
      target: `under ${MAX_SLOWDOWN}x${isSearch ? `, p95 ${MAX_SEARCH_P95_MS} ms` : ''}`,
      isMet: slowdown < MAX_SLOWDOWN && (!isSearch || p95Ms < MAX_SEARCH_P95_MS),
    };
  });

  await postVisits(bench, 2);

  const rates = await repeat(runs, async () =>
    showRate('visits', await postVisits(bench, seconds)),
  );
  const { perSecond } = medianRate(rates);
  const slowdown = smallIntake.perSecond / perSecond;

  return [
    {
      measure: 'Single visits, at tenfold size',
      result: `${whole(smallIntake.perSecond)} to ${whole(perSecond)}/s: ${slowdown.toFixed(2)}x`,
      target: `under ${MAX_SLOWDOWN}x`,
      isMet: slowdown < MAX_SLOWDOWN,
    },
    ...reads,
  ];
}
