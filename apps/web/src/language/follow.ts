import { type Catalogue, matchLanguage, speak } from '@fieldproof/shared/contracts/words';
import files from 'virtual:languages';
import { api } from '../api/client.ts';
import { currentUser, knownSettings } from '../shell/session.ts';
import { isStored } from '../shell/state.ts';
import { reloadWhenIdle, watchTyping } from './reload.ts';
import { keptLanguage, spoken, spokenLocale } from './start.ts';

/** By tag, each in its own words. */
export const LANGUAGE_NAMES: Record<string, string> = {
  en: 'English',
  ...Object.fromEntries(
    Object.entries(files).flatMap(([tag, file]) => (file?.name ? [[tag, file.name]] : [])),
  ),
};

/** Undefined while the organisation's language is needed and not known. */
function wantedLanguage(): string | undefined {
  const [user, settings] = [currentUser.get(), knownSettings.get()];
  const offered = Object.keys(files);

  if (!user) return matchLanguage(navigator.languages, offered);

  return user.language || settings
    ? matchLanguage([user.language, settings?.language], offered)
    : undefined;
}

/** Fetches the language that is wanted. Says whether the page will be loaded again to speak it. */
export async function followLanguage(): Promise<boolean> {
  const tag = wantedLanguage();
  if (!tag) return false;

  const url = files[tag]?.app ?? null;

  if (url !== keptLanguage.get().url) {
    // Without a connection, the language that is here will do until the next sync.
    const catalogue = url ? await api.get<Catalogue>(url).catch(() => null) : {};
    if (!catalogue || tag !== wantedLanguage()) return false;

    keptLanguage.set({ tag, url, catalogue });
  }

  // Where storage is blocked, the next load would start the same way, for ever.
  if (tag === spoken.tag || !isStored('language', keptLanguage.get())) return false;

  reloadWhenIdle();

  return true;
}

export function watchLanguage(): void {
  watchTyping();

  for (const source of [currentUser, knownSettings]) source.subscribe(() => void followLanguage());
}

/** Call it before the console's modules are loaded. */
export async function loadConsoleWords(): Promise<void> {
  const url = files[spoken.tag]?.console;

  if (url)
    speak({
      locale: spokenLocale,
      catalogue: { ...spoken.catalogue, ...(await api.get<Catalogue>(url)) },
    });
}
