import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '@fieldproof/cli/output';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { csvLines } from '@fieldproof/shared/base/kernel/csv';
import type { ImportReport } from '@fieldproof/shared/contracts/imports';
import type { Api } from '../../cluster/cluster.ts';
import type { Bench } from '../bench.ts';
import { type Figure, median, percentile, whole } from '../figures.ts';
import { repeat } from '../load.ts';
import { managerEmailAt, repAt, REPS, storeAt } from '../sample.ts';
import { residentMegabytes } from './memory.ts';

const ROWS = 100_000;
/** A third of what 0.1.0 took at its slowest. */
const MAX_SECONDS = 10;
const MAX_MEGABYTES = 500;

/** Beyond the stores of every other measure. */
const FIRST_INDEX = 2_000_000;

const BETWEEN_VISITS_MS = 100;

const COLUMNS = [
  'code',
  'name',
  'phone',
  'formattedAddress',
  'postalCode',
  'latitude',
  'longitude',
  'zone',
  'region',
  'territory',
  'repName',
  'repEmail',
  'managerEmail',
] as const;

interface Load {
  seconds: number;
  peakMegabytes: number;
  visitP99Ms: number;
}

function fileOf(firstIndex: number, rows: number): string {
  const stores = Array.from({ length: rows }, (_, offset) => firstIndex + offset).map((index) => ({
    ...storeAt(index),
    repEmail: repAt(index % REPS).email,
    managerEmail: managerEmailAt(index),
  }));

  return csvLines([[...COLUMNS], ...stores.map((store) => COLUMNS.map((column) => store[column]))]);
}

async function upload({ cluster }: Bench, api: Api, file: string, rows: number): Promise<number> {
  const startedMs = performance.now();
  const response = await fetch(`${api.url}/v1/retailers/import`, {
    method: 'POST',
    headers: { authorization: `Bearer ${cluster.adminToken}`, 'content-type': 'text/csv' },
    body: file,
  });

  const { created } = (await response.json()) as ImportReport;
  if (created !== rows) throw new Error(`An import of ${rows} rows created ${created}.`);

  return (performance.now() - startedMs) / SECOND_MS;
}

async function timeVisit({ traffic }: Bench, api: Api): Promise<number> {
  const { path, ...request } = traffic.nextVisit();
  const startedMs = performance.now();
  const response = await fetch(api.url + path, { method: 'POST', ...request });

  if (response.status !== 201) throw new Error(`A visit got ${await response.text()}`);
  await response.arrayBuffer();

  return performance.now() - startedMs;
}

/** New stores from a CSV, through an API process that takes visits meanwhile. */
export async function measureImports(bench: Bench): Promise<Figure[]> {
  const api = await bench.cluster.addApi('importer');
  let nextIndex = FIRST_INDEX;

  async function load(rows: number): Promise<Load> {
    const uploading = upload(bench, api, fileOf(nextIndex, rows), rows);
    const [visitTimes, megabytes]: [number[], number[]] = [[], []];
    let seconds: number | undefined;

    nextIndex += rows;

    while (seconds === undefined) {
      visitTimes.push(await timeVisit(bench, api));
      megabytes.push(residentMegabytes(api));
      seconds = await Promise.race([uploading, sleep(BETWEEN_VISITS_MS, undefined)]);
    }

    say(`  ${whole(rows)} rows: ${seconds.toFixed(1)} s`);

    return {
      seconds,
      peakMegabytes: Math.max(...megabytes),
      visitP99Ms: percentile(visitTimes, 99),
    };
  }

  say('Imports');
  await api.start();

  const small = await repeat(bench.runs, () => load(ROWS / 10));
  const large = await repeat(bench.runs, () => load(ROWS));
  await api.stop('SIGTERM');

  const seconds = median(large.map((run) => run.seconds));
  const growth = seconds / median(small.map((run) => run.seconds));
  const peak = Math.max(...large.map((run) => run.peakMegabytes));

  return [
    {
      measure: `An import of ${whole(ROWS)} rows`,
      result: `${whole(seconds)} s, ${growth.toFixed(1)}x a tenth of it; peak ${whole(peak)} MB`,
      target: `${MAX_SECONDS} s, ${MAX_MEGABYTES} MB`,
      isMet: seconds < MAX_SECONDS && peak < MAX_MEGABYTES,
    },
    {
      measure: 'Visits meanwhile',
      result: `p99 ${whole(median(large.map((run) => run.visitP99Ms)))} ms`,
    },
  ];
}
