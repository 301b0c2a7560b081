export interface Figure {
  measure: string;
  result: string;
  target?: string;
  isMet?: boolean;
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function median(values: number[]): number {
  return percentile(values, 50);
}

export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((one, other) => one - other);

  return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN;
}

/** A rate that must be at least `times` that of a yardstick. */
export function rateFigure(
  measure: string,
  { perSecond, p99Ms }: { perSecond: number; p99Ms: number },
  times: number,
  yardstick: { name: string; perSecond: number },
): Figure {
  const ratio = perSecond / yardstick.perSecond;

  return {
    measure,
    result: `${whole(perSecond)}/s, p99 ${whole(p99Ms)} ms: ${ratio.toFixed(2)}x`,
    target: `${times}x ${yardstick.name}`,
    isMet: ratio >= times,
  };
}

/** In Markdown, ready for the docs. */
export function tableOf(figures: Figure[]): string {
  const rows = figures.map(({ measure, result, target = '', isMet }) => {
    const verdict = isMet ? 'met' : 'missed';

    return [measure, result, target, isMet === undefined ? '' : verdict];
  });

  const header = ['Measure', 'Result', 'Target', ''];
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );

  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
