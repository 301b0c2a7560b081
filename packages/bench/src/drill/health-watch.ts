import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Part, Span } from './ledger.ts';
import { ANSWER_MS, HEALTH_RETURN_MS } from './limits.ts';
import type { Site, Worker } from './site.ts';
import { comesTrue } from './wait.ts';

const ASK_EVERY_MS = SECOND_MS;
const PATHS = { api: '/ready', worker: '/health' };

export interface HealthAnswer extends Span {
  name: string;
  role: keyof typeof PATHS;
  /** `unwell` is a 503. `nothing` is any other status, or no answer in time. */
  says: 'well' | 'degraded' | 'unwell' | 'nothing';
  text: string;
}

/** Asks every process that is serving for its health, for as long as the drill runs. */
export interface HealthWatch {
  answers: HealthAnswer[];
  /** Answers whether, in time, the latest fresh answer of every serving process was such. */
  untilAll(withinMs: number, isSuch: (answer: HealthAnswer) => boolean): Promise<boolean>;
  untilAllWell(withinMs: number): Promise<boolean>;
}

/** Whether this is what a process must say while that part does no work. */
export function admitsLossOf(part: Part, { says }: HealthAnswer): boolean {
  return says === 'unwell' || (says === 'degraded' && part !== 'Postgres');
}

async function ask(url: string): Promise<Pick<HealthAnswer, 'says' | 'text'>> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(ANSWER_MS) });
    const text = await response.text();

    if (response.status === 503) return { says: 'unwell', text };
    if (response.status !== 200) return { says: 'nothing', text };

    return { says: text.includes('"status":"degraded"') ? 'degraded' : 'well', text };
  } catch (error) {
    return { says: 'nothing', text: String(error) };
  }
}

/** Resolves once all are well. The watch's answers begin there. */
export async function watchHealth(
  cleanup: AsyncDisposableStack,
  { apis, workers }: Site,
): Promise<HealthWatch> {
  const answers: HealthAnswer[] = [];

  async function keepAsking(program: Worker, role: HealthAnswer['role']): Promise<void> {
    for (; !cleanup.disposed; await sleep(ASK_EVERY_MS)) {
      const pid = program.servingPid();
      if (!pid) continue;

      const fromMs = Date.now();
      const answer = await ask(program.url + PATHS[role]);

      if (pid === program.servingPid()) {
        answers.push({ ...answer, name: program.name, role, fromMs, untilMs: Date.now() });
      }
    }
  }

  const untilAll: HealthWatch['untilAll'] = (withinMs, isSuch) => {
    const sinceMs = Date.now();

    return comesTrue(withinMs, () =>
      [...apis, ...workers]
        .filter((program) => program.servingPid())
        .map(({ name }) => answers.findLast((answer) => answer.name === name))
        .every((latest) => latest && latest.fromMs >= sinceMs && isSuch(latest)),
    );
  };

  const untilAllWell: HealthWatch['untilAllWell'] = (withinMs) =>
    untilAll(withinMs, ({ says }) => says === 'well');

  for (const api of apis) void keepAsking(api, 'api');
  for (const worker of workers) void keepAsking(worker, 'worker');

  if (!(await untilAllWell(HEALTH_RETURN_MS))) {
    const unwell = answers.findLast(({ says }) => says !== 'well');

    throw new Error(`Before any fault, ${unwell?.name} said ${unwell?.text}`);
  }

  answers.length = 0;

  return { answers, untilAll, untilAllWell };
}
