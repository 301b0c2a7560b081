/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** Accents, Hebrew points and Arabic vowel signs. The marks of Indic scripts spell, so they stay. */
const IGNORED = /[\u0300-\u036f]|[\u05b0-\u05bd]|[\u064b-\u0652]|[\p{Cf}'’ʼ`]/gu;

/** The words of `text`, without case, accents or punctuation. */
export function foldedWords(text: string): string[] {
  return (
    text
      .replaceAll('´', '')
      .normalize('NFKD')
      .toLowerCase()
      .replace(IGNORED, '')
      .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .normalize('NFC')
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
  );
}

/** Equal for texts that differ only in case, accents, spacing or punctuation. */
export function fold(text: string): string {
  return foldedWords(text).join('');
}
