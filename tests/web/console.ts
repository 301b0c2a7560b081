import { DESK, openBrowser, signIn } from '@fieldproof/testkit/browser';
import type { World } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';

/** Signed in at a desk, on the overview. */
export async function sitAtDesk(world: World, user: { id: string }) {
  const page = await openBrowser(world, DESK);

  await signIn(page, world, user);

  return page;
}

export const openSection = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Sections' }).getByRole('link', { name }).first().click();

/** The figure on one of a screen's tiles. */
export const statOf = (page: Page, label: string) =>
  page.locator('.stats li', { has: page.getByText(label, { exact: true }) }).locator('strong');

export const pinOf = (page: Page, name: string | RegExp) =>
  page.locator('.map').getByRole('button', { name });

/** The screen, its data and its map have all arrived. */
export async function finishLoading(page: Page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.waitForFunction(() => !document.querySelector('.skeleton'));
}
