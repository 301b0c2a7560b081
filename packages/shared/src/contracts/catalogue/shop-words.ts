import { directionOf, locale, t } from '../words.ts';

/** What the scripts of the shopkeeper's pages say. A `data-words` in their HTML names one of these. */
const SHOP_WORDS = {
  title: () => t('Store code'),
  warning: () => t('Give it only to a sales rep who is in your store. Never by phone or message.'),
  empty: () => t('This browser has no store yet. Ask your sales rep or the company for a link.'),
  install: () => t('Add to the home screen'),
  offline: () => t('This page now works with no internet.'),
  homeScreen: () =>
    t('To find it again, keep it on your home screen. The browser’s menu can add it.'),
  bookmark: () =>
    t('Bookmark this page, and open it every week. On an iPhone’s home screen it has no codes.'),
  timeLeft: () => t('Time until the next code'),
  remove: () => t('Remove from this phone'),
  confirmRemoval: () => t('Remove {name}? This phone will no longer show its codes.'),
  unreadable: () => t('This browser cannot read the codes. Use the one that opened your link.'),
  unfinished: () => t('That did not finish. Stay on this page, check your signal and press again.'),
  cannotKeep: () =>
    t('This browser cannot keep codes. Open the link in Chrome, or use an authenticator app.'),
  mayForget: () =>
    t('An iPhone may forget this page’s codes after a week unused. An authenticator app is safer.'),
};

export interface ShopWording {
  language: string;
  direction: 'ltr' | 'rtl';
  words: Record<keyof typeof SHOP_WORDS, string>;
}

export function shopWording(): ShopWording {
  const words = Object.entries(SHOP_WORDS).map(([name, say]) => [name, say()]);

  return {
    language: locale(),
    direction: directionOf(locale()),
    words: Object.fromEntries(words) as ShopWording['words'],
  };
}
