import { localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { browserTest, DESK, openBrowser, signIn, standAt } from '@fieldproof/testkit/browser';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { until } from '@fieldproof/testkit/until';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  answer,
  choose,
  givenRepOnPhone,
  logWithOrder,
  loseSignal,
  openStore,
  press,
  see,
  typeAuthenticatorCode,
} from './rep.ts';

async function takePhoto(page: Page, button: string) {
  await press(page, button);
  await press(page, 'Take the photo');
  await page.getByRole('img', { name: 'Photo 1' }).first().waitFor();
}

async function logClosedShop(page: Page) {
  await press(page, '1 week');
  await press(page, 'Finish and log the visit');
}

browserTest(
  'a closed shop is photographed offline, and after a reload syncs once with its photo',
  async () => {
    const { world, store, page, visits } = await givenRepOnPhone({
      store: { photoProof: 'whenNoCode' },
    });
    const uploads: string[] = [];

    world.app.server.on('request', ({ method, url }) => method === 'PUT' && uploads.push(url));
    await standAt(page, store);
    await page.context().grantPermissions(['camera']);
    await loseSignal(page);

    await openStore(page, store);
    await answer(page, 'Shop open?', 'No');
    await takePhoto(page, 'Take a photo of the shop');

    expect(await page.locator('input[type=file]').count()).toBe(0);

    await logClosedShop(page);
    await see(page, 'Waiting to be sent');
    await page.reload();
    await page.getByRole('img', { name: 'Photo 1' }).waitFor();
    await page.context().setOffline(false);
    await see(page, 'Visit accepted');

    const [visit, ...others] = await visits();
    const path = `/v1/photos/${visit.photos[0].sha256}`;
    await until('the photo', async () => (await world.admin.get(path)).status === 200);

    expect(visit).toMatchObject({ proof: { type: 'photo' }, shopOpen: false });
    // That one depends on when the test runs.
    expect(visit.flags.filter((flag) => flag !== 'outside_hours')).toEqual([]);
    expect(others).toEqual([]);
    expect(uploads).toHaveLength(1);
    expect(Number((await world.admin.get(path)).headers['content-length'])).toBeLessThan(200_001);
  },
);

browserTest('a photo that breaks off waits in plain sight, and goes by itself later', async () => {
  const { world, store, page, visits } = await givenRepOnPhone({
    store: { photoProof: 'whenNoCode' },
  });
  const uploads: string[] = [];
  let isBroken = true;

  world.app.server.prependListener('request', ({ method, url, socket }) => {
    if (method !== 'PUT') return;

    if (isBroken) socket.destroy();
    else uploads.push(url);
  });

  await standAt(page, store);
  await page.context().grantPermissions(['camera']);
  await openStore(page, store);
  await choose(page, 'Shop closed');
  await takePhoto(page, 'Take a photo of the shop');
  await press(page, 'Remove photo 1');
  await takePhoto(page, 'Take a photo of the shop');
  await logClosedShop(page);

  await see(page, 'Visit accepted');
  await see(page, '1 photo to send');
  await press(page, 'Account');
  await page.getByRole('button', { name: 'Sync now' }).waitFor();
  await see(page, '1 photo to send');

  isBroken = false;
  await page.getByText('1 photo to send').waitFor({ state: 'detached' });

  expect(uploads).toEqual([expect.stringContaining((await visits())[0].photos[0].sha256)]);
});

browserTest(
  'a planned store’s last notes show with no signal, though another wrote them',
  async () => {
    const { world, rep, store, page } = await givenRepOnPhone();
    const standIn = await givenUser(world, 'rep');
    const date = localDateOf(new Date(), store.timeZone);

    await succeeded(standIn.post('/v1/visits', visitTo(world, store, { notes: 'Ask for Meena' })));
    await succeeded(
      world.admin.post('/v1/plan-rules', {
        repId: rep.id,
        retailerIds: [store.id],
        from: date,
        date,
      }),
    );

    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await Promise.all([page.waitForResponse('**/notes'), page.reload()]);
    await loseSignal(page);
    await page.goto(`/stores/${store.id}`);
    await see(page, 'Ask for Meena');
  },
);

browserTest(
  'where no photo is allowed, a closed shop says so at once and is kept as an attempt',
  async () => {
    const { world, store, page } = await givenRepOnPhone();

    await standAt(page, store);
    await openStore(page, store);
    await choose(page, 'Shop closed');
    await see(page, 'This will not count as a visit');
    await logClosedShop(page);
    await see(page, 'It is on record as an attempt');

    expect((await world.admin.get('/v1/attempts')).body.data).toMatchObject([
      { refusal: 'code_required', shopOpen: false },
    ]);
  },
);

browserTest(
  'an admin’s question is previewed, answered, summed, and its notes shown next time',
  async () => {
    const { world, store, page, visits } = await givenRepOnPhone();
    const desk = await openBrowser(world, DESK);

    // The report ends on the reader's today, which must be the store's at any hour.
    await signIn(desk, world, await givenUser(world, 'admin', { timeZone: store.timeZone }));
    await desk.goto('/console/settings/questions');
    await press(desk, 'Add a question');
    await desk.getByLabel('Question', { exact: true }).fill('Order value');
    await desk.getByLabel('It must be answered').check();
    await press(desk, 'Done');
    await desk
      .getByRole('region', { name: 'Preview on a phone' })
      .getByLabel('Order value')
      .waitFor();
    await press(desk, 'Publish');
    await see(desk, 'Published');

    await standAt(page, store);
    await page.reload();
    await openStore(page, store);
    await page.getByLabel('Order value').waitFor();
    await typeAuthenticatorCode(page, store.codeAt(new Date()));
    await logWithOrder(page);
    await see(page, 'This needs an answer.');
    await page.getByLabel('Order value').fill('१२,5');
    await page.getByLabel('Notes').fill('Back door after six');
    await press(page, 'Finish and log the visit');
    await see(page, 'Visit accepted');

    expect(await visits()).toMatchObject([{ formVersion: 1, answers: { order_value: 12.5 } }]);

    await openStore(page, store);
    await see(page, 'Back door after six');
    await desk.goto('/console/reports/answers');
    await see(desk, '12.5');

    await desk.goto('/console/settings/questions');
    await press(desk, 'Add a question');
    await desk.getByLabel('Question', { exact: true }).fill('Poster up?');
    await desk.getByLabel('Kind of answer').selectOption('yes_no');
    await press(desk, 'Done');
    await press(desk, 'Add a question');
    await desk.getByLabel('Question', { exact: true }).fill('How many?');
    await desk.getByLabel('Ask it').selectOption({ label: 'Poster up? → Yes' });
    await press(desk, 'Done');
    await press(desk, 'Remove: Poster up?');
    await see(desk, '“How many?” depends on an answer that no question above it has');
  },
);
