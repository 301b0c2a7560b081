import type { Keyword } from '../../contracts/replies.ts';
import { fold } from './fold.ts';

function folded(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(',')).map(fold);
}

/** No word that a shop may send for itself: Hindi's bare "बंद" also says that it is closed. */
export const KEYWORDS: Record<Keyword, string[]> = {
  stop: folded(
    'stop, stop all, end, quit, cancel, unsubscribe, opt out, revoke',
    'baja, darme de baja, alto, parar, detener, cancelar',
    'sair, pare, descadastrar',
    'arrêt, arrêter, arrêtez, désabonner, désinscrire, stop sms',
    'berhenti, hentikan, unreg',
    'रोकें, रोको, बंद करो, बंद करें, स्टॉप, band karo',
    'বন্ধ করুন, توقف, إيقاف, الغاء, acha, sitisha, itigil, stopp, abmelden',
  ),
  start: folded('start, unstop'),
  help: folded('help, info'),
};

export const YES_WORDS: string[] = folded('yes, y, si, sim, ya, iya, oui, haan, han, हाँ, हां');
export const NO_WORDS: string[] = folded('no, n, nao, tidak, non, nahi, nahin, नहीं, नही');

/** These may stand before or after a keyword. */
export const COURTESIES: string[] = folded(
  'please, pls, plz, thanks, thank you, thx, now',
  'por favor, gracias, obrigado, obrigada',
  'merci, svp, s’il vous plaît',
  'tolong, terima kasih',
  'कृपया, धन्यवाद',
);

/** As an opt-out word, this would silence shops that answer a question, or send only an emoji. */
export function meansSomethingElse(word: string): boolean {
  const taken = ['', ...KEYWORDS.start, ...KEYWORDS.help, ...YES_WORDS, ...NO_WORDS, ...COURTESIES];

  return taken.includes(fold(word));
}
