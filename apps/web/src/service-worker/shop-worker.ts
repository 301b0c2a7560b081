// Keeps the shopkeeper's authenticator on the phone. It shares nothing with the staff app's worker.
import { SHOP_PAGE_FILES } from '@fieldproof/shared/contracts/shop-files';

declare const self: ServiceWorkerGlobalScope;

/** Set by the build, so that a new version of the page is a new worker. */
declare const SOURCES_HASH: string;

const PREFIX = 'shop-';
const CACHE = `${PREFIX}${SOURCES_HASH}`;
const PAGE = '/shop/';

async function keepFiles(): Promise<void> {
  const cache = await caches.open(CACHE);

  await cache.addAll([PAGE, '/icon.svg', ...SHOP_PAGE_FILES.map((name) => `${PAGE}${name}`)]);
  await self.skipWaiting();
}

async function dropOldFiles(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);

  await Promise.all(old.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const options = { cacheName: CACHE, ignoreSearch: true, ignoreVary: true };

  return (await caches.match(request, options)) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(keepFiles()));
self.addEventListener('activate', (event) => event.waitUntil(dropOldFiles()));
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)));
