import type { AppConfig } from '@fieldproof/shared/contracts/app-config';
import type { Channel } from '@fieldproof/shared/contracts/channels';
import type { VisitForm } from '@fieldproof/shared/contracts/forms';
import type { User } from '@fieldproof/shared/contracts/people';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { matchLanguage } from '@fieldproof/shared/contracts/words';
import files from 'virtual:languages';
import { answerListeners, api } from '../api/client.ts';
import { spoken } from '../language/start.ts';
import { fetchCookieOwner, finishSignOut, noteSignOut } from '../offline/cookie.ts';
import { remembered, shared, useShared } from './state.ts';

/** Remembered, so that the app opens with no network. The proof of sign-in is the cookie alone. */
export const currentUser = remembered<User | null>('user', null);
export const appConfig = remembered<AppConfig | null>('config', null);
export const knownSettings = remembered<Settings | null>('settings', null);

export const knownForm = remembered<VisitForm>('form', { version: 0, questions: [] });

/** The server no longer knows the cookie. A rep can still take visits, which then wait. */
export const isExpired = shared(false);
export const isOnline = shared(navigator.onLine);

/** For screens inside the signed-in layout. */
export function useUser(): User {
  const user = useShared(currentUser);

  if (!user) throw new Error('This screen was shown to nobody.');
  return user;
}

/** What an earlier version of the app remembered knows only of SMS. */
export function codeChannels(): Channel[] {
  const config: Partial<AppConfig> = appConfig.get() ?? {};

  return config.codeChannels ?? (config.smsAvailable ? ['sms'] : []);
}

export function enter(user: User): void {
  currentUser.set(user);
  isExpired.set(false);
}

/** Needs no connection. Should the server be out of reach, a later sync ends the session. */
export async function signOut(userId: string): Promise<void> {
  await noteSignOut(userId);

  currentUser.set(null);
  isExpired.set(false);
  finishSignOut().catch(() => undefined);
}

/** Asks whose cookie this is: another tab may have signed someone else in. */
export async function confirmUser(): Promise<User> {
  const before = currentUser.get();
  const user = await fetchCookieOwner();

  // An answer that was on its way during a sign-out must not undo it.
  if (currentUser.get() === before) enter(user);
  return user;
}

export async function fetchSettings(): Promise<Settings> {
  const settings = await api.get<Settings>('/v1/settings');

  knownSettings.set(settings);
  return settings;
}

export async function fetchForm(): Promise<VisitForm> {
  const form = await api.get<VisitForm>('/v1/form');
  knownForm.set(form);

  return form;
}

/**
 * For the labels of the company's own questions. It is the language that is spoken, unless the app
 * lacks the person's own: the company may still have worded its questions in that.
 */
export function useLanguage(): string {
  const wanted = useUser().language ?? knownSettings.get()?.language;
  if (!wanted) return spoken.tag;

  const offered = matchLanguage([wanted], Object.keys(files));

  return offered === spoken.tag || (offered === 'en' && !wanted.startsWith('en'))
    ? wanted
    : spoken.tag;
}

/** Resolves once the server has answered or failed to. What was remembered stands until then. */
export async function refreshSession(): Promise<void> {
  await Promise.allSettled([
    api.get<AppConfig>('/v1/app-config').then((config) => appConfig.set(config)),
    confirmUser(),
  ]);
}

export function watchConnection(): void {
  window.addEventListener('offline', () => isOnline.set(false));
  window.addEventListener('online', () => void refreshSession());

  answerListeners.add((status, path) => {
    isOnline.set(status !== 0);

    // A wrong sign-in link says nothing about the sign-in that is already there.
    if (status === 401 && currentUser.get() && !path.startsWith('/v1/sessions')) {
      isExpired.set(true);
    }
  });
}
