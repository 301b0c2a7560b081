import { browserTest, standAt } from '@fieldproof/testkit/browser';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { givenAdminAtDesk } from './console.ts';
import { givenRepOnPhone, see, textedCode } from './rep.ts';

const MAX_TABS = 60;

const hasFocus = (target: Locator) =>
  target.evaluate((element) => element === document.activeElement);

/** Tabs to a control and presses a key on it. */
async function tabAndPress(page: Page, target: Locator, key: string) {
  for (let tabs = 0; !(await hasFocus(target)); tabs++) {
    expect(tabs, `tabs to ${String(target)}`).toBeLessThan(MAX_TABS);
    await page.keyboard.press('Tab');
  }

  await page.keyboard.press(key);
}

browserTest('a visit can be logged by keyboard alone', async () => {
  const { world, store, page, visits } = await givenRepOnPhone();
  const link = (name: string) => page.getByRole('link', { name }).first();
  const button = (name: string) => page.getByRole('button', { name });
  const yes = (name: string) =>
    page.getByRole('group', { name }).getByRole('radio', { name: 'Yes' });

  await standAt(page, store);
  await tabAndPress(page, link('Log a visit'), 'Enter');
  await tabAndPress(page, link(store.name), 'Enter');
  await see(page, 'You are at the store');
  await tabAndPress(page, button('Text the code to the store'), 'Enter');

  await page.getByLabel('Code from the shopkeeper').and(page.locator(':focus')).waitFor();
  await page.keyboard.type(await textedCode(world, store.phone));
  await see(page, 'The code is valid');

  await tabAndPress(page, yes('Shop open?'), 'Space');
  await tabAndPress(page, yes('Order placed?'), 'Space');
  await tabAndPress(page, button('Finish and log the visit'), 'Enter');
  await see(page, 'Visit accepted');

  expect(await visits()).toHaveLength(1);
});

browserTest('a new screen takes the focus, and a dialog gives it back', async () => {
  const { page } = await givenAdminAtDesk();
  const invite = page.getByRole('button', { name: 'Invite someone' });

  await tabAndPress(page, page.getByRole('link', { name: 'People', exact: true }), 'Enter');
  await page.getByRole('heading', { name: 'People' }).and(page.locator(':focus')).waitFor();

  await tabAndPress(page, invite, 'Enter');
  await tabAndPress(page, page.getByRole('dialog').getByLabel('Role'), 'Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });

  expect(await hasFocus(invite)).toBe(true);
});
