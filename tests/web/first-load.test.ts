import { gzipSync } from 'node:zlib';
import { browserTest, buildWebApp, openBrowser, signIn } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { openStore, see } from './rep.ts';

const BUDGET_BYTES = 100_000;

async function firstLoadScripts(world) {
  const page = (await world.stranger.get('/')).text;

  return [...page.match(/\/assets\/[\w.-]+\.js/g), '/service-worker.js'].sort();
}

test('the first load has at most 100 KB of gzipped script', async () => {
  buildWebApp();

  const world = await startWorld();
  let bytes = 0;

  for (const path of await firstLoadScripts(world)) {
    const { status, text } = await world.stranger.get(path);

    expect(status).toBe(200);
    bytes += gzipSync(text).length;
  }

  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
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
