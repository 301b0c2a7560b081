import { fold } from '../../base/kernel/fold.ts';
import type { Keyword } from '../../contracts/replies.ts';

const WORDS: Record<Keyword, string[]> = {
  stop: ['STOP', 'STOPALL', 'END', 'QUIT', 'CANCEL', 'UNSUBSCRIBE', 'OPTOUT', 'REVOKE'],
  start: ['START', 'UNSTOP'],
  help: ['HELP', 'INFO'],
};

/** The word must stand alone: "stop by on Monday" is a message to a rep, not an opt-out. */
export function keywordOf(text: string): Keyword | null {
  const word = text
    .normalize('NFKC')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();

  return (['stop', 'start', 'help'] as const).find((name) => WORDS[name].includes(word)) ?? null;
}

const YES = ['yes', 'y', 'si', 'sim', 'ya', 'iya', 'oui', 'haan', 'han', 'हाँ', 'हां'].map(fold);
const NO = ['no', 'n', 'nao', 'tidak', 'non', 'nahi', 'nahin', 'नहीं', 'नही'].map(fold);

/** The word must stand alone, or before a stop: "no stock left" answers no question of ours. */
export function yesOrNoOf(text: string): boolean | null {
  const word = fold(text.trim().split(/[,.!;\n।]/, 1)[0] ?? '');

  if (YES.includes(word)) return true;

  return NO.includes(word) ? false : null;
}
