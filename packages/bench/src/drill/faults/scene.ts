import type { Api } from '../../cluster/cluster.ts';
import type { Program } from '../../cluster/program.ts';
import type { Finding } from '../checks/finding.ts';
import type { Answer } from '../client.ts';
import type { HealthWatch } from '../health-watch.ts';
import type { Ledger } from '../ledger.ts';
import { times } from '../organisation.ts';
import type { SeededRandom } from '../seeded-random.ts';
import type { Site } from '../site.ts';
import type { Stream } from '../traffic/stream.ts';

const BURST_SIZE = 12;

export interface Scene {
  site: Site;
  stream: Stream;
  ledger: Ledger;
  health: HealthWatch;
  random: SeededRandom;
  note(what: string): void;
}

/** Breaks something, mends it again, and answers what could only be checked meanwhile. */
export type Fault = (scene: Scene) => Promise<Finding[]>;

/** Time spent in `work` does not count against the jobs that are waiting. */
export async function duringOutage<Value>(
  { ledger }: Scene,
  work: () => Promise<Value>,
): Promise<Value> {
  const fromMs = Date.now();
  const value = await work();

  ledger.outages.push({ fromMs, untilMs: Date.now() });

  return value;
}

/** Sends one visit through the stream, and answers what this API says to the first try. */
export function probe({ stream }: Scene, api: Api, orderPlaced = false): Promise<Answer> {
  const { firstAnswer, done } = stream.reps.submitAt(api, stream.reps.newClaim({ orderPlaced }));
  stream.add(done);

  return firstAnswer;
}

/** Resolves just as one visit of many is acknowledged, the worst moment for a fault. */
export async function midBurst(scene: Scene, apis: Api[]): Promise<void> {
  await Promise.race(
    apis.flatMap((api) => times(BURST_SIZE / apis.length, () => probe(scene, api))),
  );
}

/** A process that has already ended by itself must not pass for one that we ended. */
export function requireRunning(programs: Program[]): void {
  const ended = programs.find((program) => !program.pid());
  if (ended) throw new Error(`${ended.name} ended by itself.`);
}

export function medianMs(answers: Answer[]): number {
  const sorted = answers.map(({ tookMs }) => tookMs).sort((a, b) => a - b);

  return Math.round(sorted[sorted.length >> 1] ?? NaN);
}
