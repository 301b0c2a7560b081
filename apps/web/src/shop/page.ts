export function find<Found extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);

  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function showProblem(text: string): void {
  find('#problem').textContent = text;
}

/** Safari on a phone drops a site's storage after a week unused, and shares none with the home screen. */
export const IS_APPLE_PHONE = 'standalone' in navigator && navigator.maxTouchPoints > 0;

/** Resolves once the page of codes opens with no network. */
export async function keepPageOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register('/shop/service-worker.js');
  const worker = registration.installing ?? registration.waiting;
  if (registration.active || !worker) return;

  // `serviceWorker.ready` would also answer for the staff app's worker, whose scope covers ours.
  await new Promise<void>((resolve, reject) => {
    worker.addEventListener('statechange', () => {
      if (worker.state === 'activated') resolve();
      if (worker.state === 'redundant') reject(new Error('The page could not be saved.'));
    });
  });
}
