import { browserTest, PHONE } from '@fieldproof/testkit/browser';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { finishLoading, givenAdminAtDesk, openSection, sitAtDesk } from './console.ts';
import { press } from './rep.ts';

const boxOf = (part: Locator) => part.evaluate((element) => element.getBoundingClientRect());

browserTest(
  'a manager’s phone starts with what waits, and a bar is as tall as its label',
  async () => {
    const world = await startWorld({ live: true });
    const manager = await givenUser(world, 'manager');
    const rep = await givenUser(world, 'rep', { managerEmail: manager.email });
    const team = { repEmail: rep.email, managerEmail: manager.email };
    const near = await givenStore(world, team);
    const far = await givenStore(world, { ...team, latitude: 13.8 });

    await rep.post('/v1/visits', visitTo(world, near, { metersAway: 1500 }));
    await succeeded(rep.post('/v1/visits', visitTo(world, near)));
    await succeeded(rep.post('/v1/visits', visitTo(world, far)));
    await world.drain();

    const page = await sitAtDesk(world, manager);
    const today = page.locator('.day-chart a').last();

    await page.setViewportSize(PHONE.viewport);
    await finishLoading(page);

    const waiting = await boxOf(page.getByRole('link', { name: '1 day to review' }));
    const [visit] = (await world.admin.get('/v1/visits')).body.data;

    // The store's day may not be the browser's.
    await page.goto(`/console/reports?to=${visit?.localDate}`);

    const visits = await boxOf(today.locator('.day-column'));
    const refusals = await boxOf(today.locator('.day-refusals i'));

    expect(waiting.bottom).toBeLessThan(PHONE.viewport.height / 2);
    expect(await today.locator('b').innerText()).toBe('2');
    expect(visits.height / refusals.height).toBeCloseTo(2, 1);

    await page
      .getByRole('navigation', { name: 'Main' })
      .getByRole('link', { name: 'Review' })
      .click();
    await page.getByRole('link', { name: 'Start reviewing' }).waitFor();
  },
);

browserTest('a short menu reaches every section, and folded filters say what is set', async () => {
  const { page } = await givenAdminAtDesk();
  const menu = page.getByRole('navigation', { name: 'Sections' });

  for (const [section, path, entry] of [
    ['Import', 'import', 'Stores'],
    ['Pushes', 'pushes', 'Operations'],
    ['Audit', 'audit', 'Operations'],
    ['Day routes', 'routes', 'Visits'],
    ['Refused attempts', 'attempts', 'Visits'],
  ] as const) {
    await openSection(page, section);
    await page.waitForURL(`**/console/${path}`);
    await expect.poll(() => menu.locator('[aria-current]').innerText()).toBe(entry);
  }
  expect(await menu.locator('[href^="/console"]').count()).toBe(9);
  expect(await page.locator('.filters > .field:visible').count()).toBe(3);

  await press(page, 'Filters');
  await page.getByLabel('Reason').selectOption('Wrong code');
  await press(page, 'Filters');
  await page.getByRole('button', { name: 'Filters Reason: Wrong code' }).waitFor();
});

browserTest(
  'a report on a phone says its period, and a filter tells its fault inline',
  async () => {
    const { page } = await givenAdminAtDesk();

    await page.setViewportSize(PHONE.viewport);
    await page.goto('/console/reports');
    await page.getByRole('button', { name: /^Filters From: .+ To: / }).waitFor();

    await page.goto('/console/reports/wrong-pins');
    await press(page, 'Filters');
    await page.getByLabel('Fewest reps').fill('1.5');
    await page.keyboard.press('Tab');
    await page.getByText('Type a whole number.').waitFor();

    // The browser's own bubble would have taken the focus back.
    expect(await page.getByLabel('Fewest reps').and(page.locator(':focus')).count()).toBe(0);
  },
);
