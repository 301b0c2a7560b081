import { type FlagName, FLAGS } from '@fieldproof/shared/contracts/flags';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import { flagReasonInWords } from '../visits/reasons.ts';

export interface Doubt {
  flag: FlagName;
  /** Each sentence once, with the numbers of the visits that it is about. */
  reasons: { text: string; numbers: number[] }[];
}

/** A day's flags, the weightiest first. Visits are numbered from 1. */
export function doubtsOf(visits: Pick<Visit, 'flags' | 'flagDetails'>[]): Doubt[] {
  const byFlag = new Map<FlagName, Map<string, number[]>>();

  for (const [index, { flags, flagDetails }] of visits.entries()) {
    for (const flag of flags) {
      const byText = byFlag.get(flag) ?? new Map<string, number[]>();
      const text = flagReasonInWords(flagDetails[flag]);

      byFlag.set(flag, byText.set(text, [...(byText.get(text) ?? []), index + 1]));
    }
  }

  return [...byFlag]
    .sort(([one], [other]) => FLAGS[other].weight - FLAGS[one].weight)
    .map(([flag, byText]) => ({
      flag,
      reasons: [...byText].map(([text, numbers]) => ({ text, numbers })),
    }));
}

/** "Visit 2", "Visits 1–4, 7". */
export function numbersInWords(numbers: number[]): string {
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  const runs = starts.map((start, run) => (start === ends[run] ? start : `${start}–${ends[run]}`));

  return t('{count, plural, =1 {Visit {numbers}} other {Visits {numbers}}}', {
    count: numbers.length,
    numbers: runs.join(', '),
  });
}
