import type { User } from '@fieldproof/shared/contracts/people';
import { api, toApiError } from '../api/client.ts';
import { withDeviceFacts } from './device.ts';

/** While `act` runs, no tab and no service worker signs anyone in or out. */
export async function holdingCookie<Answer>(act: () => Promise<Answer>): Promise<Answer> {
  // Plain HTTP has no locks, but nothing is sent in the background there either.
  return isSecureContext ? navigator.locks.request('session-cookie', act) : act();
}

/** A browser that refuses storage has noted nothing, and must still be able to sign in. */
function readSignedOutId(): Promise<string | undefined> {
  return withDeviceFacts((database) => database.get('facts', 'signedOut')).catch(() => undefined);
}

/** Leaves the cookie alone if it is somebody else's by now. */
async function endSessionOf(userId: string): Promise<void> {
  try {
    if ((await api.get<User>('/v1/me')).id === userId) await api.delete('/v1/sessions/current');
  } catch (thrown) {
    if (toApiError(thrown).problem.status !== 401) throw thrown;
  }
}

async function endNotedSession(): Promise<void> {
  const userId = await readSignedOutId();
  if (!userId) return;

  await endSessionOf(userId);
  await withDeviceFacts((database) => database.delete('facts', 'signedOut'));
}

/** A script cannot drop the cookie, so a sign-out is noted until the server can be told. */
export async function noteSignOut(userId: string): Promise<void> {
  try {
    await withDeviceFacts((database) => database.put('facts', userId, 'signedOut'));
  } catch {
    // With storage blocked or full, only the server can remember it.
    await holdingCookie(() => endSessionOf(userId));
  }
}

export async function finishSignOut(): Promise<void> {
  if (await readSignedOutId()) await holdingCookie(endNotedSession);
}

/** Never someone who has signed out. */
export async function fetchCookieOwner(): Promise<User> {
  await finishSignOut();

  return api.get<User>('/v1/me');
}

/** The earlier session ends first: once its cookie is replaced, nothing could end it. */
export function tradeForCookie(path: string, proof: object): Promise<User> {
  return holdingCookie(async () => {
    await endNotedSession();

    return api.post<User>(path, proof);
  });
}
