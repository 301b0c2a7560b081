import { browserTest, openBrowser, signIn } from '@fieldproof/testkit/browser';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect } from 'vitest';
import { press, see } from './rep.ts';

const MARKUP = '<b>Tea</b> & Sons';

async function givenLink(world, rep, name: string) {
  const store = await givenStore(world, { name, phone: null });
  const path = `/v1/retailers/${store.id}/authenticator`;
  await world.admin.delete(path);

  const { url } = await succeeded(rep.post(`${path}/shown-link`));
  const enrolment = async () => (await world.admin.get(path)).body.enrolment;

  return { store, url, enrolment };
}

async function readKeptKeys() {
  const answerOf = (request) =>
    new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
  const database = await answerOf(indexedDB.open('fieldproof-shop'));
  const stores = await answerOf(database.transaction('stores').objectStore('stores').getAll());

  return stores.map(({ key, ...rest }) => [key.extractable, ...Object.keys(rest).sort()]);
}

browserTest('one phone keeps two stores’ keys, and shows their codes with no network', async () => {
  const world = await startWorld({ live: true });
  const rep = await givenUser(world, 'rep');
  const links = [await givenLink(world, rep, MARKUP), await givenLink(world, rep, 'Lakeview')];
  const page = await openBrowser(world);

  for (const { url } of links) {
    await page.goto(url);
    await press(page, 'Get codes on this phone');
    await see(page, 'now works with no internet');
  }

  expect(await page.evaluate(readKeptKeys)).toEqual(links.map(() => [false, 'name', 'retailerId']));

  await page.context().setOffline(true);
  await page.reload();

  for (const { store, enrolment } of links) {
    const card = page.locator('section', { hasText: store.name });
    const code = (await card.getByText(/^\d{3} \d{3}$/).innerText()).replace(' ', '');

    await succeeded(rep.post('/v1/visits', visitTo(world, { ...store, codeAt: () => code })));
    expect(await enrolment()).toEqual({ method: 'rep', keptIn: 'page', onStaffDevice: false });
  }
});

browserTest('an answer that the signal lost does not cost the shop its link', async () => {
  const world = await startWorld({ live: true });
  const { url } = await givenLink(world, await givenUser(world, 'rep'), 'Lakeview');
  const page = await openBrowser(world);

  await page.route('**/key', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await page.goto(url);
  await press(page, 'Get codes on this phone');
  await see(page, 'That did not finish');
  await press(page, 'Get codes on this phone');
  await see(page, /^\d{3} \d{3}$/);
});

browserTest('a rep’s phone that has signed out and cannot keep keys says both', async () => {
  const world = await startWorld({ live: true });
  const rep = await givenUser(world, 'rep');
  const { url, enrolment } = await givenLink(world, rep, 'Lakeview');
  const page = await openBrowser(world);

  await signIn(page, world, rep);
  await press(page, 'Account');
  await press(page, 'Sign out');
  await page.waitForFunction(() => localStorage.getItem('fieldproof.user') === 'null');
  await page.context().clearCookies();

  await page.addInitScript(() => delete Crypto.prototype.subtle);
  await page.goto(url);
  await see(page, 'Staff have signed in on this browser');
  await see(page, 'This browser cannot keep codes');
  await press(page, 'Show my key');
  await see(page, 'Add this key to your app');

  expect(await enrolment()).toEqual({ method: 'rep', keptIn: 'app', onStaffDevice: true });
});
