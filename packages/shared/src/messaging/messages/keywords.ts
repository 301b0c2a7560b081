import { fold } from '../../base/kernel/fold.ts';
import { COURTESIES, KEYWORDS, NO_WORDS, YES_WORDS } from '../../base/kernel/reply-words.ts';
import type { Keyword } from '../../contracts/replies.ts';

/** Whatever follows these, they mean it. "Cancel, we have stock" is about an order. */
const FIRM_WORDS = ['stop', 'unsubscribe'];

const ONLY_COURTESIES = new RegExp(`^(?:${COURTESIES.join('|')})*$`);

function firstClauseOf(text: string): string {
  return fold(text.trim().split(/[,.!;\n।]/, 1)[0] ?? '');
}

function standsAlone(word: string, reply: string): boolean {
  const at = reply.indexOf(word);

  return at >= 0 && ONLY_COURTESIES.test(reply.slice(0, at) + reply.slice(at + word.length));
}

/** The word must stand alone: "stop by on Monday" is a message to a rep, not an opt-out. */
export function keywordOf(text: string, optOutWords: readonly string[] = []): Keyword | null {
  const reply = fold(text);
  const says = (words: string[]): boolean => words.some((word) => standsAlone(word, reply));

  if (says([...KEYWORDS.stop, ...optOutWords.map(fold)])) return 'stop';
  if (FIRM_WORDS.includes(firstClauseOf(text))) return 'stop';

  return (['start', 'help'] as const).find((name) => says(KEYWORDS[name])) ?? null;
}

/** The word must stand alone, or before a stop: "no stock left" answers no question of ours. */
export function yesOrNoOf(text: string): boolean | null {
  const word = firstClauseOf(text);
  if (YES_WORDS.includes(word)) return true;

  return NO_WORDS.includes(word) ? false : null;
}
