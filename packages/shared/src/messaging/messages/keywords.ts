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
