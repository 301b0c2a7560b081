import { foldedWords } from '../../base/kernel/fold.ts';
import { unique } from '../../base/kernel/lists.ts';

// These keep an index entry under the size that Postgres allows, in any script.
const MAX_WORDS = 24;
const MAX_WORD_LETTERS = 20;
const MAX_KEY_LETTERS = 200;

const MIN_LETTERS_FOR_TYPO = 4;

/** Scripts that put no spaces inside a name, so a search may start at any character. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

const cut = (text: string, letters: number): string =>
  text.length <= letters ? text : Array.from(text).slice(0, letters).join('');

/** A name without case, accents, spaces or punctuation: "Wal-Mart" and "walmart" share one. */
export function nameKeyOf(name: string): string {
  return cut(foldedWords(name).join('') || name.trim(), MAX_KEY_LETTERS);
}

export function queryWords(text: string): string[] {
  return unique(foldedWords(text).map((word) => cut(word, MAX_WORD_LETTERS)));
}

/** The words by whose start a name can be found, each after a space. */
export function nameWordsOf(name: string): string {
  const words = queryWords(name);
  const endings = words
    .filter((word) => UNSPACED.test(word))
    .flatMap((word) => Array.from(word, (_, start) => Array.from(word).slice(start).join('')));

  return unique([...words, ...endings])
    .slice(0, MAX_WORDS)
    .map((word) => ` ${word}`)
    .join('');
}

/** The small letters of the Unicode block that `letter` is in. */
function alphabetOf(letter: string): string[] {
  const first = (letter.codePointAt(0) ?? 0) & ~0x7f;
  const block = Array.from({ length: 0x80 }, (_, offset) => String.fromCodePoint(first + offset));

  return block.filter((other) => /[\p{Ll}\p{Lo}\p{M}]/u.test(other));
}

/** The word, and all that are one slip away: a letter missing, extra, wrong, or two exchanged. */
export function spellingsOf(word: string): string[] {
  const letters = Array.from(word);
  if (letters.length < MIN_LETTERS_FOR_TYPO || /^\d+$/.test(word)) return [word];

  const alphabet = UNSPACED.test(word) ? [] : alphabetOf(letters[0] ?? '');
  const slips = letters.flatMap((letter, index) => {
    const before = letters.slice(0, index).join('');
    const [next = '', ...rest] = letters.slice(index + 1);
    const after = next + rest.join('');

    return [
      before + after,
      before + next + letter + rest.join(''),
      ...alphabet.flatMap((other) => [before + other + after, before + other + letter + after]),
    ];
  });

  return unique([word, ...slips]);
}
