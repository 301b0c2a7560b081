import { quotedList } from '@fieldproof/shared/contracts/catalogue/refusals/imports';
import type {
  ImportProblem,
  ImportReport,
  PreviewedDay,
} from '@fieldproof/shared/contracts/imports';

const BAR_WIDTH = 30;
const PROBLEMS_SHOWN = 20;

const count = (number: number): string => number.toLocaleString('en');

/** A file's text must not steer the terminal. */
export function forTerminal(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

const FLAGS: [query: RegExp, flag: string][] = [
  [/\bmap\.(?=\w)/g, '--map '],
  [/\bareaCode\b/g, '--area-code'],
  [/\b(unplaced|replace)=true\b/g, '--$1'],
  [/\bcountry=/g, '--country '],
  [/(?<=\b[Gg]ive (?:encoding or )?)(?:country|encoding|sheet)\b/g, '--$&'],
];

/** Messages name the API's query parameters. This names the flags, and leaves quoted text alone. */
export function withFlags(message: string): string {
  return message.replace(/"[^"]*"|[^"]+/g, (part) =>
    part.startsWith('"')
      ? part
      : FLAGS.reduce((text, [query, flag]) => text.replace(query, flag), part),
  );
}

let lastTenth = -1;

/** On standard error: one line that redraws in a terminal, and a line for each tenth in a log. */
export function showProgress(rowsDone: number, rows: number): void {
  const share = rowsDone / rows;
  const bar = '#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  const line = `[${bar}] ${Math.floor(share * 100)}%  ${count(rowsDone)} of ${count(rows)} rows`;
  const tenth = Math.floor(share * 10);

  if (process.stderr.isTTY) process.stderr.write(`\r${line}${rowsDone === rows ? '\n' : ''}`);
  else if (tenth !== lastTenth) process.stderr.write(`${line}\n`);

  lastTenth = tenth;
}

function describeProblem({ row, column, severity, message }: ImportProblem): string {
  return `  Row ${row}${column ? `, ${column}` : ''}: ${severity}: ${withFlags(message)}`;
}

function describeWeeks(weeks: PreviewedDay[]): string[] {
  return [...Map.groupBy(weeks, ({ repId }) => repId).values()].map((days) => {
    const calls = days.map(({ date, stores }) => `${date} (${stores.length})`);

    return `Next four weeks, ${days[0]?.repName}: ${calls.join(', ')}`;
  });
}

export function describeImport(summary: ImportReport): string[] {
  const { rows, created, updated, unchanged, refused, geocoding, problems, problemCount } = summary;

  const columns = Object.entries(summary.columns).map(
    ([field, header]) => `${field} = "${header}"`,
  );
  const outcomes = Object.entries({ created, updated, unchanged, refused }).map(
    ([name, number]) => `${count(number)} ${name}`,
  );
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const unshown = problemCount - PROBLEMS_SHOWN;

  return [
    `Columns: ${columns.join(', ')}`,
    summary.unreadColumns.length > 0 && `Not read: ${quotedList(summary.unreadColumns)}`,
    ...errorsFirst.slice(0, PROBLEMS_SHOWN).map(describeProblem),
    unshown > 0 && `  And ${count(unshown)} more. Add --problems FILE.csv to save them all.`,
    `${count(rows)} ${rows === 1 ? 'row' : 'rows'}: ${outcomes.join(', ')}.`,
    summary.unplaced !== undefined &&
      `${count(summary.unplaced)} with no pin. The first visit that a store’s code proves places it.`,
    geocoding > 0 &&
      `${count(geocoding)} more have only an address. The worker geocodes them: see /v1/imports/${summary.id}.`,
    ...describeWeeks(summary.weeks ?? []),
    summary.dryRun && 'This was a dry run, so nothing was changed.',
  ]
    .filter((line) => line !== false)
    .map(forTerminal);
}
