import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { say } from '@fieldproof/cli/output';
import { stopSignal } from '@fieldproof/cli/runtime/stop-signal';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import startTestPostgres from '@fieldproof/testkit/global-setup';
import { outsidePath } from '@fieldproof/testkit/outside-data';
import { whole } from '../benchmark/figures.ts';
import { play } from './play/play.ts';
import { findStays, type PhoneLog, readPhoneLogs } from './real-logs.ts';
import { figureLines, missedTargets, missLines } from './report.ts';
import { madeUpScenes, realScenes } from './scenes.ts';

const USAGE = `npm run verdicts -- [options]

  --seed N       Chooses the days, pins and fixes (1)
  --rounds N     How often each kind of day is made up. A round plays each real log five times (5)
  --data FOLDER  Phone logs, as CSV files of localTime,latitude,longitude,accuracyMeters
                 (../shared/data/phone-days)
  --verbose      List each miss, with its reason and numbers
`;

const OPTIONS = {
  seed: { type: 'string', default: '1' },
  rounds: { type: 'string', default: '5' },
  data: { type: 'string' },
  verbose: { type: 'boolean', default: false },
  help: { type: 'boolean', default: false },
} as const;

const EXIT_CODES = { passed: 0, failed: 1, notRun: 2, interrupted: 130 };

function count(name: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new PlainError(`--${name} must be a number from 1 up.`);

  return Number(text);
}

function loadLogs(given: string | undefined): PhoneLog[] {
  // npm runs scripts in the project's root, wherever it was called from.
  const folder = given
    ? resolve(process.env['INIT_CWD'] ?? '', given)
    : outsidePath('data/phone-days');

  if (!existsSync(folder)) {
    if (given) throw new PlainError(`There is no folder ${folder}.`);
    say(`There are no real phone logs in ${folder}, so only made-up days are played.`);

    return [];
  }

  const logs = readPhoneLogs(folder);
  const stays = logs.flatMap((log) => findStays(log.fixes));
  if (stays.length === 0) throw new PlainError(`The logs in ${folder} hold no stay.`);

  say(`Found ${stays.length} stays in ${logs.length} real phone logs.`);

  return logs;
}

async function main(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: OPTIONS });

  if (values.help) {
    say(USAGE);
    return EXIT_CODES.passed;
  }

  const draw = { seed: count('seed', values.seed), rounds: count('rounds', values.rounds) };
  const scenes = [...realScenes(draw, loadLogs(values.data)), ...madeUpScenes(draw)];
  const interrupted = stopSignal().then(() => null);

  say(
    `Playing ${whole(scenes.flatMap((scene) => scene.days).length)} days, with seed ${draw.seed}.`,
    '',
  );

  await using cleanup = new AsyncDisposableStack();
  cleanup.defer(await startTestPostgres());

  const outcomes = await Promise.race([play(scenes, draw.seed), interrupted]);
  if (!outcomes) return EXIT_CODES.interrupted;

  const missed = missedTargets(outcomes);

  if (values.verbose) say(...missLines(outcomes), '');
  say(...figureLines(outcomes), '', ...(missed.length > 0 ? missed : ['Both targets are met.']));

  return missed.length > 0 ? EXIT_CODES.failed : EXIT_CODES.passed;
}

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  process.stderr.write(`The verdicts could not be measured. ${String(error)}\n`);

  return EXIT_CODES.notRun;
});

// A pipe may still hold a long list of misses.
process.stdout.write('', () => process.exit());
