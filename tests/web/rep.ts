import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { openBrowser, PHONE, signIn } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';

/** Someone signed in on a phone, with one store of their own. */
export async function givenRepOnPhone({ role = 'rep', store: fields = {}, env = {} } = {}) {
  const world = await startWorld({ live: true, env });
  const rep = await givenUser(world, role, { phone: '+447700900999', timeZone: 'Asia/Kolkata' });
  const store = await givenStore(world, {
    name: 'Lakeview Stores',
    repEmail: rep.email,
    ...fields,
  });
  const page = await openBrowser(world, { ...PHONE, timezoneId: 'Asia/Kolkata' });

  await signIn(page, world, rep);

  const visits = async () => (await world.admin.get('/v1/visits')).body.data;

  return { world, rep, store, page, visits };
}

export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name }).or(page.getByRole('link', { name })).first().click();

export const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();

export const answer = (page: Page, question: string, name: 'Yes' | 'No') =>
  page.getByRole('group', { name: question }).getByRole('radio', { name }).check();

export async function openStore(page: Page, store: { name: string }) {
  await press(page, 'Log a visit');
  await press(page, store.name);
}

export async function typeAuthenticatorCode(page: Page, code: string) {
  await choose(page, 'Authenticator');
  await page.getByLabel('Code from the store’s authenticator').fill(code);
}

export async function logWithOrder(page: Page) {
  await answer(page, 'Shop open?', 'Yes');
  await answer(page, 'Order placed?', 'Yes');
  await press(page, 'Finish and log the visit');
}

export async function textedCode(world, phone: string, number = 1) {
  const { text } = await until('a text', () => world.sandbox.textsTo(phone)[number - 1]);

  return /\b\d{6}\b/.exec(text)![0];
}

export const inDigitsOf = (zero: string, text: string) =>
  text.replace(/\d/g, (digit) => String.fromCodePoint(zero.codePointAt(0)! + Number(digit)));

/** Any code but this one. */
export const wrongCode = (code: string, by = 1) =>
  String((Number(code) + by) % 1e6).padStart(6, '0');

/** The app and the person's one store are on the phone, and then the signal goes. */
export async function loseSignal(page: Page) {
  await press(page, 'Account');
  await see(page, '1 store kept offline');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.context().setOffline(true);
}

/** Puts rows into the person's database, as an earlier version of the app may have left them. */
export async function putOnPhone(
  page: Page,
  user: { id: string },
  table: string,
  rows: [value: object, key?: IDBValidKey][],
) {
  await page.evaluate(
    async ([name, storeName, entries]) => {
      const opening = indexedDB.open(name);

      await new Promise((resolve) => opening.addEventListener('success', resolve));

      const transaction = opening.result.transaction(storeName, 'readwrite');

      for (const [value, key] of entries) transaction.objectStore(storeName).put(value, key);
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    },
    [`fieldproof-${user.id}`, table, rows],
  );
}

/** A closed shop's visit, with only the fields that the release queued. */
export function releasedVisit(store, { capturedAt = new Date(), accuracyMeters = 12 } = {}) {
  const { id: retailerId, name, latitude, longitude } = store;

  const submission = {
    id: crypto.randomUUID(),
    retailerId,
    capturedAt: capturedAt.toISOString(),
    location: { latitude, longitude, accuracyMeters, fixedAt: capturedAt.toISOString() },
    shopOpen: false,
    orderPlaced: false,
    nextVisitDate: new Date(Date.now() + 7 * DAY_MS).toISOString().slice(0, 10),
  };

  return { submission, store: { id: retailerId, name }, status: 'waiting' };
}

/** Holds back the answer to the next request, which the server handles at once. */
export async function delayAnswer(page: Page, url: string) {
  const handled = Promise.withResolvers<void>();
  const released = Promise.withResolvers<void>();

  await page.context().route(
    url,
    async (route) => {
      const response = await route.fetch();

      handled.resolve();
      await released.promise;
      await route.fulfill({ response });
    },
    { times: 1 },
  );

  return { handled: handled.promise, release: released.resolve };
}

/** Without loading the page again, so that what it was doing carries on. */
export async function pasteSignInLink(page: Page, world, user: { id: string }) {
  await press(page, 'I have a sign-in link');
  await page.getByLabel('Sign-in link').fill((await createSignInLink(world.deps, user.id)).url);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

/** Hands the service worker an event, as the browser would. */
export async function wakeServiceWorker(page: Page, command: string, fields: object) {
  const devtools = await page.context().newCDPSession(page);

  const registered = new Promise((resolve) => {
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations: [first] }) => {
      if (first) resolve(first.registrationId);
    });
  });

  await devtools.send('ServiceWorker.enable');
  await devtools.send(`ServiceWorker.${command}`, {
    origin: new URL(page.url()).origin,
    registrationId: await registered,
    ...fields,
  });
}
