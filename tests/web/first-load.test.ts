import { gzipSync } from 'node:zlib';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest, buildWebApp, openBrowser, signIn } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { assert, double, nat, property, record } from 'fast-check';
import { expect, test } from 'vitest';
import { readCatalogues } from '../../apps/web/languages/extract.ts';
import { distanceMeters } from '../../apps/web/src/service-worker/near-distance.ts';
import { openStore, see } from './rep.ts';

const BUDGET_BYTES = 100_000;

async function firstLoadScripts(world) {
  const page = (await world.stranger.get('/')).text;

  return [...page.match(/\/assets\/[\w.-]+\.js/g), '/service-worker.js'].sort();
}

test('the first load has at most 100 KB of gzipped script and words, in every language', async () => {
  buildWebApp();

  const world = await startWorld();
  const bytesAt = (text: string) => gzipSync(text).length;
  const scripts = [];

  for (const path of await firstLoadScripts(world)) {
    const { status, text } = await world.stranger.get(path);

    expect(status).toBe(200);
    scripts.push(text);
  }

  const scriptBytes = scripts.reduce((sum, text) => sum + bytesAt(text), 0);

  for (const tag of readCatalogues().keys()) {
    const [, path] = new RegExp(`app:.(/assets/${tag}-\\w+\\.json)`).exec(scripts.join(''))!;
    const { status, text } = await world.stranger.get(path);

    expect(status).toBe(200);
    expect(scriptBytes + bytesAt(text), tag).toBeLessThan(BUDGET_BYTES);
  }
});

test('with its page, styles and icon, as a browser is sent them, it is under 100 KB too', async () => {
  buildWebApp();

  const world = await startWorld();
  const page = (await world.stranger.get('/')).text;
  const scripts = await firstLoadScripts(world);
  const headers = { 'accept-encoding': 'gzip, br' };

  async function bytesOf(urls: string[]) {
    const answers = await Promise.all(urls.map((url) => world.app.inject({ url, headers })));

    expect(answers.filter(({ statusCode }) => statusCode !== 200)).toEqual([]);
    return answers.map(({ rawPayload }) => rawPayload.length);
  }

  const common = await bytesOf([
    '/',
    '/icon.svg',
    ...page.match(/\/assets\/[\w.-]+\.css/g),
    ...scripts,
  ]);
  const { text } = await world.stranger.get(scripts[0]);
  const words = await bytesOf(
    [...text.matchAll(/app:.(\/assets\/[\w-]+\.json)/g)].map(([, url]) => url),
  );

  expect(words.length).toBeGreaterThanOrEqual(readCatalogues().size);
  expect(common.reduce((sum, bytes) => sum + bytes, Math.max(...words))).toBeLessThan(BUDGET_BYTES);
});

test('the service worker measures a fence as the server does', async () => {
  const degrees = (most: number) => double({ min: -most, max: most, noNaN: true });
  const place = record({ latitude: degrees(75), longitude: degrees(180) });

  await assert(
    property(place, nat(5000), degrees(180), (from, meters, bearing) => {
      expect(distanceMeters(from, pointAt(from, meters, bearing))).toBeCloseTo(meters, 1);
    }),
    { seed: 1 },
  );
});

browserTest('a rep reaches the visit form with those scripts and no others', async () => {
  const served = new Set();
  const world = await startWorld({ live: true });
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { repEmail: rep.email });
  const expected = await firstLoadScripts(world);
  const page = await openBrowser(world);

  world.app.server.on('request', ({ url }) => url.endsWith('.js') && served.add(url));

  await signIn(page, world, rep);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await openStore(page, store);
  await see(page, 'Store details');

  expect([...served].sort()).toEqual(expected);
});
