import { DESK, openBrowser, signIn } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld, type World } from '@fieldproof/testkit/world';
import type { Locator, Page } from 'playwright-core';

/** Signed in at a desk, on the overview. */
export async function sitAtDesk(world: World, user: { id: string }) {
  // With a service worker, some requests pass by `page.route` unseen.
  const page = await openBrowser(world, { ...DESK, serviceWorkers: 'block' });

  await signIn(page, world, user);

  return page;
}

export async function givenAdminAtDesk() {
  const world = await startWorld({ live: true });

  return { world, page: await sitAtDesk(world, await givenUser(world, 'admin')) };
}

/** Types into each field, by its label. */
export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    await within.getByLabel(label, { exact: true }).fill(value);
  }
}

/** A dialog closes only once the API has agreed. */
export async function submitDialog(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.locator('dialog').waitFor({ state: 'detached' });
}

/** The link, address or key that the open dialog shows once. */
export const secretOf = (page: Page) => page.getByRole('dialog').locator('code').innerText();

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

export const pickerOf = (page: Page, label: string) =>
  page.getByRole('combobox', { name: label, exact: true }).last();

/** Searches a person picker, and chooses the one of that name. */
export async function pickPerson(page: Page, label: string, name: string, search = name) {
  await pickerOf(page, label).fill(search);
  await page.getByRole('listbox').getByRole('option', { name }).click();
}
