import { browserTest, PHONE } from '@fieldproof/testkit/browser';
import type { World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect } from 'vitest';
import { openSection, sitAtDesk } from './console.ts';
import { press, see } from './rep.ts';
import { openSample, openScreen, samplePerson, SCREENS } from './screens.ts';

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  world = await openSample(cleanup);
});

afterAll(() => cleanup.disposeAsync());

async function sitAs(role: string) {
  return sitAtDesk(world, await samplePerson(world, role));
}

for (const [role, screens] of Object.entries(SCREENS)) {
  browserTest(`every screen of the ${role} loads the sample data, and fits a phone`, async () => {
    const page = await sitAs(role);
    const refused: string[] = [];

    await page.setViewportSize(PHONE.viewport);
    page.on('response', (answer) => answer.status() >= 400 && refused.push(answer.url()));

    for (const screen of screens) {
      await openScreen(page, screen);

      const text = await page.locator('body').innerText();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);

      expect(text, screen).not.toMatch(
        /not be loaded|went wrong|Page not found|undefined|NaN|Invalid Date/i,
      );
      expect(width, screen).toBe(PHONE.viewport.width);
      expect(refused, screen).toEqual([]);
    }
  });
}

browserTest('a screen that could not load says so, and loads when asked again', async () => {
  const page = await sitAs('manager');

  await page.route(/\/v1\/tracks/, (route) => route.fulfill({ status: 503 }));
  await openSection(page, 'Day routes');
  await see(page, 'This could not be loaded');
  await page.unrouteAll();
  await press(page, 'Try again');
  await page.getByRole('table').waitFor();

  expect(await page.getByRole('alert').count()).toBe(0);
});
