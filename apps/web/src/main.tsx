import './styles/index.css';
import { APP_SECTIONS } from '@fieldproof/shared/contracts/app-sections';
import { render } from 'preact';
import { App } from './app.tsx';
import { followLinks } from './shell/router.tsx';
import { currentUser, refreshSession, watchConnection } from './shell/session.ts';

async function start(): Promise<void> {
  followLinks(APP_SECTIONS);
  watchConnection();

  // Someone who was here before does not wait for the network.
  const refreshed = refreshSession();
  if (!currentUser.get()) await refreshed;

  render(<App />, document.getElementById('app') ?? document.body);
}

void start();
