import { directionOf, locale } from '@fieldproof/shared/contracts/words';

/** Among right-to-left words, a number's plus sign would move to its far end. */
export function phoneInSentence(phone: string): string {
  return directionOf(locale()) === 'rtl' ? `\u2066${phone}\u2069` : phone;
}
