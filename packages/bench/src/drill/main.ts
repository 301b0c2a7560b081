import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { say } from '@fieldproof/cli/output';
import { stopSignal } from '@fieldproof/cli/runtime/stop-signal';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { type Finding, isHeld } from './checks/finding.ts';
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
  const note = (what: string): void => say(`seed ${seed} ${elapsed().padStart(6)}  ${what}`);
  const logFolder = join(tmpdir(), `fieldproof-drill-${process.pid}`, `seed-${seed}`);

  const findings = await runDrill(cleanup, { seed, form, logFolder, note });
  const hasPassed = findings.every(isHeld);
  const verdict = hasPassed ? 'passed.' : `FAILED. Its logs are in ${logFolder}`;

  if (!cleanup.disposed) {
    say('', `After ${elapsed()}, seed ${seed} ${verdict}`, ...findings.flatMap(linesOf), '');
  }

  return hasPassed;
}

async function runAll(cleanup: AsyncDisposableStack, options: Options): Promise<number> {
  const { seeds, sideBySide, form } = options;
  const unstarted = seeds.values();
  let passedCount = 0;

  const lanes = times(Math.min(sideBySide, seeds.length), async () => {
    for (const seed of unstarted) if (await passes(cleanup, seed, form)) passedCount += 1;
  });
  await Promise.all(lanes);

  say(`${passedCount} of ${seeds.length} seeds passed.`);

  return passedCount === seeds.length ? EXIT_CODES.passed : EXIT_CODES.failed;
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
