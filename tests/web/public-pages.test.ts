import { browserTest, openBrowser, PHONE } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { givenPhotoVisit, newPhoto } from '@fieldproof/testkit/photos';
import { startWorld } from '@fieldproof/testkit/world';
import { expect } from 'vitest';
import { faultsOn } from './looks.ts';

/** A store that has a spot check to answer, and two ways to get its codes. */
async function givenShopkeeper() {
  const world = await startWorld();
  const store = await givenStore(world, { language: 'pt-BR' });
  const order = { retailerIds: [store.id], by: 'download', replace: true };

  await succeeded(
    world.admin.patch('/v1/settings', { photoProof: 'always', spotCheckPercent: 100 }),
  );
  await givenPhotoVisit(world, await givenUser(world, 'rep'), store, await newPhoto());

  async function newLink() {
    const { data } = await succeeded(world.admin.post('/v1/retailers/enrolment-links', order));

    return new URL(data[0].url).pathname;
  }

  const [spotCheck] = /\/check\/\w+/.exec(world.sandbox.textsTo(store.phone!).at(-1)!.text)!;

  return { world, newLink, spotCheck };
}

for (const colorScheme of ['light', 'dark'] as const) {
  browserTest(`the pages that need no account pass axe, and fit, in ${colorScheme}`, async () => {
    const { world, newLink, spotCheck } = await givenShopkeeper();
    const page = await openBrowser(world, { ...PHONE, colorScheme, locale: 'pt-BR' });
    const faults: string[] = [];

    const steps: Record<string, [act: () => Promise<unknown>, shown: string]> = {
      'sign-in': [() => page.goto('/sign-in'), 'html[lang=pt-BR] form'],
      'first admin': [() => page.goto('/sign-in#fpa_token'), 'input[type=email]'],
      'no codes': [() => page.goto('/shop/'), 'html[lang=pt-BR] #empty'],
      enrolment: [async () => page.goto(await newLink()), '#page-way button'],
      codes: [() => page.locator('#page-way button').click(), '#offline'],
      'own app': [
        async () => page.goto(await newLink()).then(() => page.locator('form button').click()),
        'svg',
      ],
      'dead link': [() => page.goto('/enrol/gone'), 'h1'],
      'spot check': [() => page.goto(spotCheck), 'form'],
      thanks: [() => page.locator('[value=yes]').click(), 'main:not(:has(form))'],
    };

    for (const [screen, [act, shown]] of Object.entries(steps)) {
      await act();
      await page.locator(shown).waitFor();
      faults.push(...(await faultsOn(page, `public, ${colorScheme} ${screen}`)));
    }

    expect(faults).toEqual([]);
  });
}
