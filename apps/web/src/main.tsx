import './language/start.ts';
import './styles/index.css';
import { APP_SECTIONS } from '@fieldproof/shared/contracts/app-sections';
import { render } from 'preact';
import { App } from './app.tsx';
import { followLanguage, watchLanguage } from './language/follow.ts';
import { keepInSync } from './offline/sync.ts';
import { registerServiceWorker, watchInstallOffers } from './rep/account/install.ts';
import { renewWebPush } from './rep/reminders/web-push.ts';
import { recordRouteWhileOpen } from './rep/route/record-route.ts';
import { followLinks } from './shell/router.tsx';
import { currentUser, refreshSession, watchConnection } from './shell/session.ts';

async function start(): Promise<void> {
  followLinks(APP_SECTIONS);
  watchConnection();
  watchInstallOffers();

  // Someone who was here before does not wait for the network.
  const refreshed = refreshSession();
  if (!currentUser.get()) await refreshed;

  // With a language on the phone already, a newer copy of it need not be waited for.
  const following = followLanguage();
  if (currentUser.get() === null && (await following)) return;

  watchLanguage();
  render(<App />, document.getElementById('app') ?? document.body);

  keepInSync();
  recordRouteWhileOpen();

  // A private window may refuse, and the app then works for as long as its page stays open.
  refreshed
    .then(registerServiceWorker)
    .then(renewWebPush)
    .catch(() => undefined);
}

void start();
