import { say } from '@fieldproof/cli/output';
import autocannon from 'autocannon';
import { median, whole } from './figures.ts';

const CONNECTIONS = 64;

export interface Post {
  path: string;
  headers: Record<string, string>;
  body: string;
}

export interface Load {
  url: string;
  /** Called for each request, so that no two are alike. */
  next: () => Post;
  /** Any other answer stops the benchmark: a fast refusal is no result. */
  status: number;
  limit: { duration: number; overallRate?: number } | { amount: number };
}

export interface Rate {
  perSecond: number;
  p99Ms: number;
}

export function jsonPost(path: string, token: string, body: object): Post {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };

  return { path, headers, body: JSON.stringify(body) };
}

export function applyLoad({ url, next, status, limit }: Load): Promise<Rate> {
  return new Promise((resolve, reject) => {
    const startedMs = performance.now();
    const answers = { expected: 0, others: new Set<number>(), lastMs: startedMs };

    const options: autocannon.Options = {
      url,
      connections: CONNECTIONS,
      timeout: 60,
      requests: [{ method: 'POST', setupRequest: (request) => Object.assign(request, next()) }],
      ...limit,
    };

    const run = autocannon(options, (error: Error | null, result) => {
      if (error || result.errors > 0 || answers.others.size > 0) {
        const statuses = [...answers.others].join();

        reject(error ?? new Error(`${result.errors} requests failed; other statuses: ${statuses}`));
        return;
      }

      const perSecond = (1000 * answers.expected) / (answers.lastMs - startedMs);

      resolve({ perSecond, p99Ms: result.latency.p99 });
    });

    run.on('response', (_client, given) => {
      answers.lastMs = performance.now();

      if (given === status) answers.expected += 1;
      else answers.others.add(given);
    });
  });
}

export function showRate(name: string, rate: Rate): Rate {
  say(`  ${name}: ${whole(rate.perSecond)}/s, p99 ${whole(rate.p99Ms)} ms`);

  return rate;
}

export function medianRate(rates: Rate[]): Rate {
  return {
    perSecond: median(rates.map(({ perSecond }) => perSecond)),
    p99Ms: median(rates.map(({ p99Ms }) => p99Ms)),
  };
}

export async function repeat<Value>(runs: number, run: () => Promise<Value>): Promise<Value[]> {
  const values = [];

  while (values.length < runs) values.push(await run());

  return values;
}
