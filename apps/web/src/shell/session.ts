import type { AppConfig } from '@fieldproof/shared/contracts/app-config';
import { answerListeners, api, toApiError } from '../api/client.ts';
import { remembered, shared, useShared } from './state.ts';

export type Role = 'rep' | 'manager' | 'support' | 'admin';

export interface User {
  id: string;
  email: string;
  name: string;
  role: Role;
  phone: string | null;
  timeZone: string | null;
}

/** Remembered, so that the app opens with no network. The proof of sign-in is the cookie alone. */
export const currentUser = remembered<User | null>('user', null);
export const appConfig = remembered<AppConfig | null>('config', null);

/** The server no longer knows the cookie. A rep can still take visits, which then wait. */
export const isExpired = shared(false);
export const isOnline = shared(navigator.onLine);

/** For screens inside the signed-in layout. */
export function useUser(): User {
  const user = useShared(currentUser);

  if (!user) throw new Error('This screen was shown to nobody.');
  return user;
}

export function enter(user: User): void {
  currentUser.set(user);
  isExpired.set(false);
}

export async function signOut(): Promise<void> {
  try {
    await api.delete('/v1/sessions/current');
  } catch (thrown) {
    if (toApiError(thrown).problem.status !== 401) throw thrown;
  }

  currentUser.set(null);
  isExpired.set(false);
}

/** Settles once the server has answered or failed to. What was remembered stands until then. */
export async function refreshSession(): Promise<void> {
  await Promise.allSettled([
    api.get<AppConfig>('/v1/app-config').then((config) => appConfig.set(config)),
    api.get<User>('/v1/me').then(enter),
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
