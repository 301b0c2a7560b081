import type { User } from '@fieldproof/shared/contracts/people';
import { api } from '../api/client.ts';
import { sync } from '../offline/sync.ts';
import { navigate } from '../shell/router.tsx';
import { enter } from '../shell/session.ts';

/** Trades a link's token or a texted code for the cookie, and goes on to the page that was wanted. */
export async function signInWith(path: string, proof: object): Promise<void> {
  enter(await api.post<User>(path, proof));
  sync();

  if (location.pathname === '/sign-in') navigate('/', { replace: true });
}
