import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { browserTest, openBrowser, PHONE, standAt } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { readCatalogues } from '../../apps/web/languages/extract.ts';
import { doubleTextSize } from './looks.ts';
import {
  choose,
  givenRepOnPhone,
  loseSignal,
  press,
  see,
  wakeServiceWorker,
  wrongCode,
} from './rep.ts';

const catalogues = readCatalogues();

const wordsIn = (tag: string) => (english: string) => {
  expect(catalogues.get(tag)?.[english], `${tag}: ${english}`).toBeTruthy();

  return catalogues.get(tag)![english];
};

const [hi, es] = [wordsIn('hi'), wordsIn('es')];

const seeHeading = (page: Page, name: string) =>
  page.getByRole('heading', { name, level: 1 }).waitFor();

async function expectNoOverflow(page: Page) {
  const found = await page.evaluate(
    (width) => ({
      fontSize: getComputedStyle(document.documentElement).fontSize,
      pageWidth: document.documentElement.scrollWidth,
      cutOff: [...document.querySelectorAll('main *, .tab-bar *')]
        .filter((element) => element.getBoundingClientRect().right > width + 1)
        .map((element) => element.outerHTML.slice(0, 80)),
    }),
    PHONE.viewport.width,
  );

  expect(found).toEqual({ fontSize: '32px', pageWidth: PHONE.viewport.width, cutOff: [] });
}

async function givenHindiRepOffline() {
  const given = await givenRepOnPhone();
  const { page, store } = given;

  await standAt(page, store);
  await loseSignal(page);
  await page.context().setOffline(false);
  await page.getByLabel('Language').selectOption('hi');
  await seeHeading(page, hi('Account'));
  await page.context().setOffline(true);

  return given;
}

async function logVisitInHindi(page: Page, code: string) {
  await see(page, hi('You are at the store'));
  await choose(page, hi('Authenticator'));
  await page.getByLabel(hi('Code from the store’s authenticator')).fill(code);
  await page
    .getByRole('group', { name: hi('Order placed?') })
    .getByRole('radio', { name: hi('Yes') })
    .check();
  await press(page, hi('Finish and log the visit'));
  await see(page, hi('Waiting to be sent'));
}

browserTest('a visit is logged in Hindi, offline, at 200% text', async () => {
  const { page, store, visits } = await givenHindiRepOffline();

  await doubleTextSize(page);
  await expectNoOverflow(page);

  await page.goto('/today');
  await see(page, hi('No visits yet today'));
  await expectNoOverflow(page);
  expect(await page.locator('html').getAttribute('lang')).toBe('hi');

  await page
    .locator('.tab-bar')
    .getByRole('link', { name: hi('Log a visit') })
    .click();
  await see(page, store.name);
  await expectNoOverflow(page);

  await press(page, store.name);
  await see(page, hi('You are at the store'));
  await expectNoOverflow(page);

  await logVisitInHindi(page, store.codeAt(new Date()));
  await expectNoOverflow(page);

  await page.context().setOffline(false);
  await see(page, hi('Visit accepted'));
  expect(await visits()).toMatchObject([{ retailerId: store.id, orderPlaced: true }]);
});

browserTest(
  'a refusal that the service worker hears is kept in the person’s language',
  async () => {
    const { page, store } = await givenHindiRepOffline();

    await page.goto(`/stores/${store.id}`);
    await logVisitInHindi(page, wrongCode(store.codeAt(new Date())));
    await page.goto('/icon.svg');
    await page.context().setOffline(false);

    const answered = page
      .context()
      .waitForEvent('response', (response) => response.url().endsWith('/v1/visits/batch'));

    await wakeServiceWorker(page, 'dispatchSyncEvent', { tag: 'send-visits', lastChance: false });
    expect((await answered).request().serviceWorker()).not.toBeNull();

    await page.goto('/today');
    await see(
      page,
      hi('That is not the store’s code. Tries left: {attemptsRemaining}.').replace(
        '{attemptsRemaining}',
        '4',
      ),
    );
  },
);

browserTest(
  'sign-in follows the browser and keeps its link, and then the person chooses',
  async () => {
    const world = await startWorld({ live: true });
    const rep = await givenUser(world, 'rep');
    const page = await openBrowser(world, { ...PHONE, locale: 'es-MX' });
    const languageOnServer = async () =>
      (await world.admin.get(`/v1/users/${rep.id}`)).body.language;

    await page.goto((await createSignInLink(world.deps, rep.id)).url);
    await see(page, es('This link signs you in on this device. It works once.'));
    await press(page, es('Sign in'));

    // The organisation's language, until they have their own.
    await seeHeading(page, 'Today');
    await press(page, 'Account');
    await page.getByLabel('Language').selectOption({ label: hi('English') });
    await seeHeading(page, hi('Account'));
    expect(await languageOnServer()).toBe('hi');

    await page.getByLabel(hi('Language')).selectOption('');
    await seeHeading(page, 'Account');
    expect(await languageOnServer()).toBeNull();

    await press(page, 'Sign out');
    await seeHeading(page, es('Sign in'));
  },
);

browserTest('a language set by an admin waits until the form has been left', async () => {
  const { world, rep, page } = await givenRepOnPhone();

  await page.goto('/stores/new');
  await page.getByLabel('Store name').fill('Hilltop');
  await world.admin.patch(`/v1/users/${rep.id}`, { language: 'es' });
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  await page.waitForFunction(() => localStorage['fieldproof.language']?.includes('"tag":"es"'));

  await page.getByLabel('Address').pressSequentially('12 Hill Road', { delay: 30 });
  expect(await page.getByLabel('Store name').inputValue()).toBe('Hilltop');

  await press(page, 'Today');
  await seeHeading(page, es('Today'));
});
