// Imported before all else, so that even a module's constants are worded in the person's language.
// The catalogue is kept on the phone: it is there at once, and with no signal.
import { type Catalogue, directionOf, speak, t } from '@fieldproof/shared/contracts/words';
import { keepVoice } from '../api/voice.ts';
import { remembered } from '../shell/state.ts';

export interface KeptLanguage {
  tag: string;
  /** Null for English. */
  url: string | null;
  catalogue: Catalogue;
}

export const keptLanguage = remembered<KeptLanguage>('language', {
  tag: 'en',
  url: null,
  catalogue: {},
});

/** What this page was loaded in. Another language takes another load. */
export const spoken = keptLanguage.get();

/** The browser's own form of the language, if it has one: 1,5 in Spain is 1.5 in Mexico. */
export const spokenLocale =
  navigator.languages.find((each) => each.split('-')[0] === spoken.tag.split('-')[0]) ?? spoken.tag;

speak({ locale: spokenLocale, catalogue: spoken.catalogue });

document.documentElement.lang = spoken.tag;
document.documentElement.dir = directionOf(spoken.tag);
document
  .querySelector('link[rel=manifest]')
  ?.setAttribute('href', `/manifest.webmanifest?language=${spoken.tag}`);

keepVoice({
  language: spokenLocale,
  sentences: {
    offline: t('No connection. Check your signal and try again.'),
    unavailable: t('Fieldproof is not answering just now. Try again shortly.'),
    unauthorized: t('Your sign-in has expired. Sign in again.'),
  },
});
