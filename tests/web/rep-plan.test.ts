import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest, signIn, standAt } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { answer, choose, givenRepOnPhone, press, putOnPhone, see, textedCode } from './rep.ts';

const dateIn = (days: number) =>
  new Date(Date.now() + days * DAY_MS).toLocaleDateString('en-CA', { timeZone: 'Asia/Kolkata' });

const planOn = (page: Page) => page.getByRole('list', { name: 'Plan', exact: true });
const seeNext = (page: Page, name: string) =>
  page.getByRole('heading', { name, level: 3 }).waitFor();

/** Three stores in a line, planned out of order. The far one is not the rep's own. */
async function givenPlannedDay() {
  const given = await givenRepOnPhone();
  const { world, rep, store: near, page } = given;
  const middle = await givenStore(world, {
    name: 'Middle Mart',
    repEmail: rep.email,
    ...pointAt(near, 1000),
  });
  const far = await givenStore(world, { name: 'Far Traders', ...pointAt(near, 3000) });

  for (const [days, stores] of [
    [0, [far, near, middle]],
    [3, [far]],
  ]) {
    const rule = { repId: rep.id, date: dateIn(days), retailerIds: stores.map(({ id }) => id) };

    expect((await world.admin.post('/v1/plan-rules', rule)).status).toBe(201);
  }

  await standAt(page, near);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.goto('/');
  await seeNext(page, far.name);

  const calls = async () => (await world.admin.get(`/v1/plans?repId=${rep.id}`)).body.calls;

  return { ...given, near, middle, far, calls };
}

browserTest('a planned day is played offline, and reaches the server afterwards', async () => {
  const { world, rep, page, near, middle, far, calls, visits } = await givenPlannedDay();
  const code = page.getByLabel('Code from the store’s authenticator');
  const followUp = { visitId: 'earlier', nextVisitDate: dateIn(0), status: 'scheduled' };
  const data = [
    { ...followUp, retailerId: near.id, retailerName: near.name, productsRequired: 'Tea' },
    { ...followUp, retailerId: crypto.randomUUID(), retailerName: 'Corner Shop' },
  ];

  await page.context().setOffline(true);
  await putOnPhone(page, rep, 'kept', [[{ url: 'yesterday', data: { data } }, '/v1/follow-ups']]);
  await page.goto('/');
  await see(page, 'About 3 km away');
  await see(page, 'Follow-up due: Tea');
  expect(await page.getByRole('link', { name: 'Directions' }).getAttribute('href')).toContain(
    `geo:${far.latitude},${far.longitude}`,
  );

  await press(page, 'Shortest order');
  await seeNext(page, near.name);
  await page.reload();
  await seeNext(page, near.name);
  expect(await planOn(page).locator('strong').allTextContents()).toEqual([
    near.name,
    middle.name,
    far.name,
    'Corner Shop',
  ]);

  await press(page, 'Start the visit');
  await see(page, 'You are at the store');
  await code.fill(near.codeAt(new Date()));
  await answer(page, 'Order placed?', 'Yes');
  await press(page, 'Finish and log the visit');
  await press(page, 'Back to the plan');
  await see(page, '1 of 4 done');

  await press(page, `Skip ${middle.name}`);
  await press(page, 'The owner is away');
  await press(page, 'Skip this store');
  await seeNext(page, far.name);
  await page.getByText('Stores: 1').click();
  await page.getByRole('list', { name: 'The coming week' }).getByText(far.name).waitFor();

  await standAt(page, far);
  await press(page, 'Start the visit');
  await see(page, 'You are at the store');
  await code.fill(far.codeAt(new Date()));
  await answer(page, 'Shop open?', 'Yes');
  await answer(page, 'Order placed?', 'No');
  await press(page, 'As planned');
  await press(page, 'Finish and log the visit');
  await see(page, 'Waiting to be sent');
  await page.goto('/');
  await see(page, '2 of 4 done');
  await see(page, 'Skip waiting');
  expect(await visits()).toEqual([]);

  await page.context().setOffline(false);
  await planOn(page).getByText('Skipped').waitFor();
  await world.drain();

  expect(await calls()).toMatchObject([
    { state: 'done' },
    { state: 'done' },
    { state: 'skipped', skipReason: 'The owner is away' },
  ]);
  expect((await visits()).find(({ retailerId }) => retailerId === far.id).nextVisitDate).toBe(
    dateIn(3),
  );
});

browserTest('an order takes at most five taps and the code, texted or not', async () => {
  const { world, page, near, far, visits } = await givenPlannedDay();

  await page.addInitScript(() => {
    globalThis.taps = 0;
    addEventListener('pointerdown', () => globalThis.taps++, true);
  });

  async function countTaps(store, reachCodeBox: () => Promise<string>) {
    await standAt(page, store);
    await page.goto('/');
    await seeNext(page, store.name);
    await press(page, 'Start the visit');
    await see(page, 'You are at the store');

    const code = await reachCodeBox();

    await page.locator('.code-input:focus').waitFor();
    await page.keyboard.type(code);
    await answer(page, 'Order placed?', 'Yes');
    await press(page, 'Finish and log the visit');
    await see(page, 'Visit accepted');

    return page.evaluate(() => globalThis.taps);
  }

  const byText = await countTaps(far, async () => {
    await press(page, 'Text the code to the store');
    return textedCode(world, far.phone);
  });

  const byAuthenticator = await countTaps(near, async () => {
    await choose(page, 'Authenticator');
    await page.getByLabel('Code from the store’s authenticator').click();
    return near.codeAt(new Date());
  });

  expect({ byText, byAuthenticator }).toEqual({ byText: 4, byAuthenticator: 5 });
  expect(await visits()).toMatchObject(Array(2).fill({ shopOpen: true, orderPlaced: true }));
});

browserTest('a skip waits for its author, and the week is not fetched again', async () => {
  const { world, rep, page, far, calls } = await givenPlannedDay();
  const other = await givenUser(world, 'rep');
  const weeks = [];

  page.on('request', (request) => request.url().includes('days=7') && weeks.push(request));
  await Promise.all([page.waitForResponse(/plans\/days.*days=1/), page.reload()]);
  await page.context().route('**/v1/plans/skips', (route) => route.abort());
  await press(page, `Skip ${far.name}`);
  await page.getByLabel('Reason').fill('Flooded road');
  await press(page, 'Skip this store');
  await see(page, 'Skip waiting');
  expect(weeks).toEqual([]);

  await signIn(page, world, other);
  await page.context().unroute('**/v1/plans/skips');
  await Promise.all([page.waitForResponse('**/v1/retailers/feed?*'), page.reload()]);
  expect(await planOn(page).count()).toBe(0);
  expect((await calls())[0].state).toBe('planned');

  await signIn(page, world, rep);
  await until('the skip', async () => (await calls())[0].skipReason === 'Flooded road');
});
