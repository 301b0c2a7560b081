import { randomUUID } from 'node:crypto';
import { Agent, type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '@fieldproof/cli/output';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Verification } from '@fieldproof/shared/contracts/verifications';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { type Bench, withWorker } from '../bench.ts';
import { type Figure, percentile, rateFigure } from '../figures.ts';
import { jsonPost, medianRate, type Post, type Rate, repeat, showRate } from '../load.ts';
import { beginMostDays } from '../plans.ts';
import { pinOf, REPS, storeAt } from '../sample.ts';
import type { Yardsticks } from './yardsticks.ts';

/** More than the other measures' connections, since each of these reps also waits for a text. */
const REPS_AT_ONCE = 200;

/** Past the stores that other measures send codes to. */
const FIRST_STORE = 10_000;
const LOOK_EVERY_MS = 5;

/** Lighter than `fetch`: the load generator shares its cores with the server. */
async function send(
  agent: Agent,
  url: string,
  { path, headers, body }: Post,
  status: number,
): Promise<string> {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url + path, { method: 'POST', headers, agent }, resolve)
      .on('error', reject)
      .end(body),
  );

  const answer = await text(response);
  if (response.statusCode !== status) throw new Error(`${path} answered ${answer}`);

  return answer;
}

/** Gives a function that waits for the code in a phone's text. */
function watchTexts({ texts }: Sandbox): (phone: string) => Promise<string> {
  const codes = new Map<string, string | undefined>();
  let seen = texts.length;
  let tick: Promise<void> | undefined;

  async function look(): Promise<void> {
    await sleep(LOOK_EVERY_MS);

    for (const received of texts.slice(seen))
      codes.set(received.to, /\d{6}/.exec(received.text)?.[0]);
    [seen, tick] = [texts.length, undefined];
  }

  return async (phone) => {
    while (!codes.has(phone)) await (tick ??= look());

    return codes.get(phone) ?? '';
  };
}

/** The main job: ask for a code, have it texted, and submit the visit that it proves. */
export async function measureTextedVisits(
  bench: Bench,
  { oneInsert }: Yardsticks,
): Promise<Figure[]> {
  const { api, company, runs, seconds } = bench;
  const agent = new Agent({ keepAlive: true });
  const codeFor = watchTexts(bench.sandbox);
  let nextStore = FIRST_STORE;

  async function timeVisit(): Promise<number> {
    const index = (nextStore += 1);
    const [retailerId, token = ''] = [company.storeIds[index], company.reps[index % REPS]?.token];
    const startedMs = performance.now();

    const asked = await send(
      agent,
      api.url,
      jsonPost('/v1/verifications', token, { retailerId }),
      202,
    );
    const proof = {
      type: 'sms',
      verificationId: (JSON.parse(asked) as Verification).id,
      code: await codeFor(storeAt(index).phone ?? ''),
    };
    const capturedAt = new Date();
    const location = { ...pointAt(pinOf(index), 20), accuracyMeters: 12, fixedAt: capturedAt };
    const visit = {
      id: randomUUID(),
      retailerId,
      capturedAt,
      location,
      proof,
      shopOpen: true,
      orderPlaced: true,
    };

    await send(agent, api.url, jsonPost('/v1/visits', token, visit), 201);

    return performance.now() - startedMs;
  }

  async function run(forSeconds: number): Promise<Rate> {
    const startedMs = performance.now();
    const times: number[] = [];

    async function keepVisiting(): Promise<void> {
      while (performance.now() - startedMs < forSeconds * SECOND_MS) times.push(await timeVisit());
    }

    await Promise.all(Array.from({ length: REPS_AT_ONCE }, keepVisiting));

    return {
      perSecond: (SECOND_MS * times.length) / (performance.now() - startedMs),
      p99Ms: percentile(times, 99),
    };
  }

  say('Visits proved by a texted code');
  await bench.admin('PATCH', '/v1/settings', { codesPerDay: 1_000_000 });
  await beginMostDays(bench.deps, company);

  const rates = await withWorker(
    bench,
    async () => {
      await run(2);

      return repeat(runs, async () => showRate('visits', await run(seconds)));
    },
    bench.cluster.addWorker('unpaced', { INFOBIP_RATE_PER_SECOND: '100000' }),
  );

  agent.destroy();

  return [
    rateFigure(
      'Visits proved by a texted code, from asking to the 201',
      medianRate(rates),
      0.2,
      oneInsert,
    ),
  ];
}
