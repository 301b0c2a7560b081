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

/** The entry of the menu that each of these is reached through. */
const ENTRIES: Record<string, string> = {
  'Refused attempts': 'Visits',
  'Day routes': 'Visits',
  Import: 'Stores',
  Messages: 'Operations',
  Pushes: 'Operations',
  Audit: 'Operations',
};

export async function openSection(page: Page, name: string) {
  const entry = ENTRIES[name];
  const follow = (menu: string, link: string) =>
    page.getByRole('navigation', { name: menu }).getByRole('link', { name: link }).first().click();

  await follow('Sections', entry ?? name);
  if (entry) await follow(entry, name);
}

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
