import { browserTest, DESK, openBrowser, PHONE, signIn } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { givenPhotoVisit, newPhoto } from '@fieldproof/testkit/photos';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { said } from './words.ts';

async function manifestOf(world, page) {
  const path = await page.getAttribute('link[rel=manifest]', 'href');

  return JSON.parse((await world.stranger.get(path)).text);
}

browserTest('the installed app’s shortcut is in the page’s language', async () => {
  const world = await startWorld();
  const page = await openBrowser(world, { ...PHONE, locale: 'id-ID' });

  await page.goto('/sign-in');
  await page.locator('html[lang=id] form').waitFor();

  expect(await manifestOf(world, page)).toMatchObject({
    lang: 'id',
    shortcuts: [{ name: said('id', 'Log a visit'), url: '/stores' }],
  });
});

test('a spot check is in the store’s language, and a dead link in the browser’s', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { language: 'hi' });
  const store = await givenStore(world, { language: 'es' });
  const open = async (path) =>
    (await world.stranger.get(path, { 'accept-language': 'fr, en;q=0.5, id-ID;q=0.8' })).text;

  await succeeded(
    world.admin.patch('/v1/settings', { photoProof: 'always', spotCheckPercent: 100 }),
  );
  await givenPhotoVisit(world, rep, store, await newPhoto());

  const { text } = world.sandbox.textsTo(store.phone!).at(-1)!;
  const page = await open(/\/check\/\w+/.exec(text)![0]);

  expect(text).toContain('2 mar 2027');
  expect(page).toContain('<html lang="es" dir="ltr">');
  expect(page).toContain('martes, 2 de marzo de 2027');
  expect(page).toContain(`value="yes">${said('es', 'Yes')}<`);

  for (const path of ['/check/gone', '/enrol/gone']) {
    expect(await open(path)).toContain(`<h1>${said('id', 'This link no longer works')}</h1>`);
  }
});

browserTest(
  'a shopkeeper enrols in Hindi, and the page of codes keeps its words offline',
  async () => {
    const world = await startWorld();
    const store = await givenStore(world, { language: 'hi' });
    const order = { retailerIds: [store.id], by: 'download', replace: true };
    const { data } = await succeeded(world.admin.post('/v1/retailers/enrolment-links', order));
    const page = await openBrowser(world, { ...PHONE, locale: 'es-MX', colorScheme: 'dark' });
    const button = (english) => page.getByRole('button', { name: said('hi', english) });

    await page.goto('/shop/');
    await page.locator('html[lang=es]').waitFor();

    await page.goto(new URL(data[0].url).pathname);
    await button('Get codes on this phone').click();
    await page.getByText(said('hi', 'This page now works with no internet.')).waitFor();
    await page.context().setOffline(true);
    await page.reload();
    await button('Remove from this phone').waitFor();

    expect(await page.getAttribute('html', 'lang')).toBe('hi');
    expect(await page.title()).toBe(said('hi', 'Store code'));
    expect(await manifestOf(world, page)).toMatchObject({
      short_name: said('hi', 'Store code'),
      start_url: '/shop/',
    });
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(16, 22, 21)',
    );
  },
);

browserTest('an admin edits the Hindi text, sees its parts, and removes it again', async () => {
  const world = await startWorld();
  const page = await openBrowser(world, DESK);
  const edited = async () => (await world.admin.get('/v1/settings')).body.templatesByLanguage;
  const edit = () =>
    page
      .getByRole('button', { name: /^Edit: / })
      .first()
      .click();
  const dialog = page.getByRole('dialog');
  const text = `{code} ${'क'.repeat(300)}`;

  await signIn(page, world, await givenUser(world, 'admin'));
  await page.goto('/console/settings/texts');
  await page.getByLabel('Language', { exact: true }).selectOption('hi');
  await edit();
  await dialog.getByLabel('Text', { exact: true }).fill(text);
  await dialog.getByText('About 5 parts, in Unicode').waitFor();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await dialog.waitFor({ state: 'detached' });
  await page.getByText(text).waitFor();

  expect(await edited()).toMatchObject({ hi: { storeCode: { text } } });

  await edit();
  await dialog.getByRole('button', { name: 'Remove this translation' }).click();
  await dialog.waitFor({ state: 'detached' });

  expect(await edited()).toEqual({});
});
