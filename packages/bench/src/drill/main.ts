import { fork } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { say } from '@fieldproof/cli/output';
import { stopSignal } from '@fieldproof/cli/runtime/stop-signal';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { type Finding, isHeld, timeOfDay } from './checks/finding.ts';
import type { Form } from './faults/plan.ts';
import { type Options, readOptions, USAGE } from './options.ts';
import { times } from './organisation.ts';
import { runDrill } from './run.ts';

const PROBLEMS_SHOWN = 3;

const EXIT_CODES = { passed: 0, failed: 1, notRun: 2, interrupted: 130 };

function linesOf({ claim, measured, problems }: Finding): string[] {
  const hidden = problems.length - PROBLEMS_SHOWN;
  const details = [...problems.slice(0, PROBLEMS_SHOWN), ...(hidden > 0 ? [`${hidden} more`] : [])];

  return [
    `  ${problems.length > 0 ? 'FAIL' : 'ok  '}  ${claim}${measured ? `: ${measured}` : ''}`,
    ...details.map((detail) => `          ${detail}`),
  ];
}

async function passes(cleanup: AsyncDisposableStack, seed: number, form: Form): Promise<boolean> {
  const startedAt = performance.now();
  const elapsed = (): string => `${Math.round((performance.now() - startedAt) / SECOND_MS)} s`;
  const note = (what: string): void =>
    say(`${timeOfDay(Date.now())}  seed ${seed} ${elapsed().padStart(6)}  ${what}`);
  const logFolder = join(tmpdir(), `fieldproof-drill-${process.pid}`, `seed-${seed}`);

  const findings = await runDrill(cleanup, { seed, form, logFolder, note });
  const hasPassed = findings.every(isHeld);
  const verdict = hasPassed ? 'passed.' : `FAILED. Its logs are in ${logFolder}`;

  if (!cleanup.disposed) {
    say('', `After ${elapsed()}, seed ${seed} ${verdict}`, ...findings.flatMap(linesOf), '');
  }

  return hasPassed;
}

/** A seed's relays run in its drill's process, where another seed's work would hold them up. */
async function passesApart(cleanup: AsyncDisposableStack, seed: number): Promise<boolean> {
  const args = [...process.argv.slice(2), '--seed', String(seed), '--seeds', '1'];
  const drill = fork(import.meta.filename, args);
  const exited = once(drill, 'exit');

  cleanup.defer(async () => {
    drill.kill('SIGTERM');
    await exited;
  });
  await exited;

  return drill.exitCode === EXIT_CODES.passed;
}

async function runAll(cleanup: AsyncDisposableStack, options: Options): Promise<number> {
  const { seeds, sideBySide, form } = options;
  const laneCount = Math.min(sideBySide, seeds.length);
  const unstarted = seeds.values();
  const failed: number[] = [];

  const lanes = times(laneCount, async () => {
    for (const seed of unstarted) {
      if (cleanup.disposed) return;

      const hasPassed = laneCount > 1 ? passesApart(cleanup, seed) : passes(cleanup, seed, form);
      if (!(await hasPassed)) failed.push(seed);
    }
  });
  await Promise.all(lanes);

  if (seeds.length > 1) {
    const which = failed.length > 0 ? ` These failed: ${failed.join(', ')}.` : '';

    say(`${seeds.length - failed.length} of ${seeds.length} seeds passed.${which}`);
  }

  return failed.length === 0 ? EXIT_CODES.passed : EXIT_CODES.failed;
}

async function main(args: string[]): Promise<number> {
  if (args.includes('--help')) {
    say(USAGE);
    return EXIT_CODES.passed;
  }

  await using cleanup = new AsyncDisposableStack();
  const interrupted = stopSignal().then(() => EXIT_CODES.interrupted);

  return await Promise.race([runAll(cleanup, readOptions(args)), interrupted]);
}

const exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`The drill could not run. ${String(error)}\n`);

  return EXIT_CODES.notRun;
});

process.exit(exitCode);
