import { shared } from '../../shell/state.ts';

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

/** Set while the browser is willing to install the app. */
export const installOffer = shared<InstallOffer | null>(null);

export function makeInstallable(): void {
  window.addEventListener('beforeinstallprompt', (offer) =>
    installOffer.set(offer as InstallOffer),
  );
  window.addEventListener('appinstalled', () => installOffer.set(null));

  // A private window may refuse. The app then works for as long as its page stays open.
  if ('serviceWorker' in navigator) {
    navigator.serviceWorker.register('/service-worker.js').catch(() => undefined);
  }
}
