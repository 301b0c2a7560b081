import { withQuery } from '../../api/client.ts';
import { appConfig } from '../../shell/session.ts';
import { shared } from '../../shell/state.ts';

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

/** Set while the browser is willing to install the app. */
export const installOffer = shared<InstallOffer | null>(null);

export function watchInstallOffers(): void {
  window.addEventListener('beforeinstallprompt', (offer) =>
    installOffer.set(offer as InstallOffer),
  );
  window.addEventListener('appinstalled', () => installOffer.set(null));
}

/** The kept page carries a policy that names the tile server, so a new server needs a new copy. */
export async function registerServiceWorker(): Promise<void> {
  const tiles = appConfig.get()?.mapTiles?.url.split('/')[2];

  await navigator.serviceWorker.register(withQuery('/service-worker.js', { tiles }));
}
