import { APP_SECTIONS } from '@fieldproof/shared/contracts/app-sections';
import type { PushPayload } from '@fieldproof/shared/contracts/web-push';
import { ExpirationPlugin } from 'workbox-expiration';
import { createHandlerBoundToURL, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';
import { toApiError } from '../api/client.ts';
import { recallVoice, voice } from '../api/voice.ts';
import { fetchCookieOwner } from '../offline/cookie.ts';
import { sendWaitingPhotos } from '../offline/photo-queue.ts';
import { sendWaiting } from '../offline/send-waiting.ts';
import { SEND_VISITS_TAG } from '../offline/visit-queue.ts';

declare const self: ServiceWorkerGlobalScope;

const MAX_KEPT_SCRIPTS = 30;

// Our own address changes with the page's content security policy: see `registerServiceWorker`.
precacheAndRoute(
  (self.__WB_MANIFEST as PrecacheEntry[]).map((entry) => ({
    ...entry,
    revision: entry.revision && `${entry.revision}${location.search}`,
  })),
);

registerRoute(
  new NavigationRoute(createHandlerBoundToURL('/index.html'), {
    allowlist: [new RegExp(`^/(${APP_SECTIONS.join('|')})?([/?]|$)`)],
  }),
);

registerRoute(
  ({ url, sameOrigin }) => sameOrigin && url.pathname.startsWith('/assets/'),
  new CacheFirst({
    cacheName: 'on-demand',
    plugins: [new ExpirationPlugin({ maxEntries: MAX_KEPT_SCRIPTS })],
  }),
);

// A new version takes over at once. An open page keeps running the old one until it is next loaded.
self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

async function sendInBackground(): Promise<void> {
  await recallVoice();

  try {
    const { id } = await fetchCookieOwner();

    await sendWaiting(id).finally(() => sendWaitingPhotos(id));
  } catch (thrown) {
    // A failure has the browser try again, which cannot help while nobody is signed in.
    if (toApiError(thrown).problem.status !== 401) throw thrown;
  }
}

// Background Sync: the browser wakes us when signal returns, even with the app closed.
self.addEventListener('sync', (event) => {
  const sync = event as ExtendableEvent & { tag: string };

  if (sync.tag === SEND_VISITS_TAG) sync.waitUntil(sendInBackground());
});

/** A web push may tell of an approved pin, for which a refused visit has been waiting. */
async function actOnNews(): Promise<void> {
  await sendInBackground().catch(() => undefined);

  for (const page of await self.clients.matchAll()) page.postMessage('sync', []);
}

self.addEventListener('push', (event) => {
  const payload = event.data?.json() as PushPayload | undefined;
  if (!payload) return;

  // The tag makes a web push that arrives twice show once.
  event.waitUntil(
    recallVoice().then(() =>
      self.registration.showNotification(payload.title, {
        body: payload.text,
        lang: voice.language,
        tag: payload.notificationId,
        icon: '/icon-192.png',
      }),
    ),
  );
  event.waitUntil(actOnNews());
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(self.clients.openWindow('/reminders'));
});
