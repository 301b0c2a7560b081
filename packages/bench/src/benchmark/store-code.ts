import { setTimeout as sleep } from 'node:timers/promises';
import { callerOf } from '@fieldproof/cli/demo/caller';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { until } from '@fieldproof/testkit/until';
import type { Bench } from './bench.ts';
import { type Figure, whole } from './figures.ts';
import { storeAt } from './sample.ts';

/** Each code goes to a store that has had none. */
let codesAsked = 0;

/** From a rep's request to the provider's having the text. */
export async function timeStoreCode({ api, company, sandbox }: Bench): Promise<number> {
  const index = (codesAsked += 1);
  const asRep = callerOf(api.url, company.reps[index]?.token ?? '');
  const startedMs = Date.now();

  await asRep('POST', '/v1/verifications', { retailerId: company.storeIds[index] });
  const text = await until('the code', () => sandbox.textsTo(storeAt(index).phone ?? '')[0]);

  return text.receivedAt.getTime() - startedMs;
}

/** Asks for a code every half second until some other work is done, and gives the slowest. */
export async function slowestCodeMsUntil(
  bench: Bench,
  isDone: () => Promise<boolean>,
): Promise<number> {
  const times = [];

  do {
    times.push(timeStoreCode(bench));
    await sleep(SECOND_MS / 2);
  } while (!(await isDone()));

  return Math.max(...(await Promise.all(times)));
}

export function codeFigure(measure: string, slowestMs: number): Figure {
  return {
    measure,
    result: `at the provider after ${whole(slowestMs)} ms`,
    target: '1 s',
    isMet: slowestMs <= SECOND_MS,
  };
}
