import { tradeForCookie } from '../offline/cookie.ts';
import { sync } from '../offline/sync.ts';
import { navigate } from '../shell/router.tsx';
import { enter } from '../shell/session.ts';

/** Trades a link's token or a texted code for the cookie, and goes on to the page that was wanted. */
export async function signInWith(path: string, proof: object): Promise<void> {
  enter(await tradeForCookie(path, proof));
  sync();

  if (location.pathname === '/sign-in') navigate('/', { replace: true });
}
