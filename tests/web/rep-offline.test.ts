import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { browserTest, signIn, standAt } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import { expect } from 'vitest';
import {
  delayAnswer,
  givenRepOnPhone,
  logWithOrder,
  loseSignal,
  press,
  putOnPhone,
  releasedVisit,
  see,
  wakeServiceWorker,
} from './rep.ts';

/** From a cold start with no network. */
async function givenWaitingVisit() {
  const given = await givenRepOnPhone();
  const { store, page } = given;

  await standAt(page, store);
  await loseSignal(page);
  await page.goto('/stores');
  await page.getByLabel('Store name, code or phone').fill('lakev');
  await press(page, store.name);
  await see(page, 'You are at the store');
  await page.getByLabel('Code from the store’s authenticator').fill(store.codeAt(new Date()));
  await logWithOrder(page);
  await see(page, 'Waiting to be sent');

  return given;
}

browserTest('an offline visit survives a reload, and syncs once by itself', async () => {
  const { store, page, visits } = await givenWaitingVisit();
  const list = page.getByRole('list', { name: 'Visits' });
  const batches = [];

  await page.goto('/');
  await list.getByText('Waiting').waitFor();
  expect(await visits()).toEqual([]);

  page.context().on('response', (response) => {
    if (response.url().endsWith('/v1/visits/batch')) batches.push(response);
  });

  await page.context().setOffline(false);
  await list.getByText('Accepted').waitFor();

  await Promise.all([page.waitForResponse('**/v1/retailers/feed?*'), page.reload()]);
  await list.getByText('Accepted').waitFor();

  expect(batches).toHaveLength(1);
  expect(await list.getByRole('listitem').count()).toBe(1);
  expect(await visits()).toMatchObject([{ retailerId: store.id }]);
});

browserTest('the service worker sends a visit while the app is closed', async () => {
  const { store, page, visits } = await givenWaitingVisit();

  await page.goto('/icon.svg');
  await page.context().setOffline(false);
  await wakeServiceWorker(page, 'dispatchSyncEvent', { tag: 'send-visits', lastChance: false });

  expect(await until('the visit', async () => (await visits())[0])).toMatchObject({
    retailerId: store.id,
  });
});

browserTest('a visit whose answer was lost is not stored twice', async () => {
  const { page, visits } = await givenWaitingVisit();

  await page.context().route(
    '**/v1/visits/batch',
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );

  await page.context().setOffline(false);
  await until('the first try', async () => (await visits()).length > 0);
  await page.reload();
  await see(page, 'Visit accepted');

  expect(await visits()).toHaveLength(1);
});

browserTest('a visit outlasts an expired sign-in, and never goes out as another’s', async () => {
  const { world, rep, page, visits } = await givenWaitingVisit();

  await page.context().clearCookies();
  await page.context().setOffline(false);
  await page.goto('/today');
  await see(page, 'Your sign-in has expired');
  await see(page, 'Waiting');

  const colleague = await givenUser(world, 'rep');

  await Promise.all([
    page.waitForResponse('**/v1/retailers/feed?*'),
    signIn(page, world, colleague),
  ]);
  await see(page, 'No visits yet today');
  expect(await visits()).toEqual([]);

  await signIn(page, world, rep);
  await see(page, 'Accepted');
  expect(await visits()).toMatchObject([{ repEmail: rep.email }]);
});

browserTest('a route begun and ended without signal arrives with its own times', async () => {
  const { rep, store, page } = await givenRepOnPhone();

  await standAt(page, store);
  await loseSignal(page);
  await press(page, 'Today');
  await press(page, 'Start route');
  await press(page, 'End route');
  await see(page, 'Your route has ended');

  const endedBy = Date.now();

  await page.context().setOffline(false);

  const track = await until('the ended track', async () =>
    (await rep.get('/v1/tracks')).body.data.find(({ endedAt }) => endedAt),
  );

  expect(Date.parse(track.endedAt)).toBeLessThanOrEqual(endedBy);
  expect(track.pointCount).toBeGreaterThan(0);
});

/** A ±350 m visit, and a route with a sharp point at the store a minute before it. */
async function givenCoarseVisitAndRoute() {
  const given = await givenRepOnPhone();
  const { world, rep, store, page } = given;
  const { latitude, longitude } = store;
  const recordedAt = new Date(Date.now() - MINUTE_MS).toISOString();
  const date = new Date(recordedAt).toLocaleDateString('sv', { timeZone: 'Asia/Kolkata' });
  const visit = releasedVisit(store, { accuracyMeters: 350 });

  await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });
  await loseSignal(page);
  await page.goto('/icon.svg');
  await putOnPhone(page, rep, 'visits', [[visit]]);
  await putOnPhone(page, rep, 'routes', [
    [{ date, startedAt: recordedAt, endedAt: null, isSent: false }],
  ]);
  await putOnPhone(page, rep, 'points', [
    [{ latitude, longitude, accuracyMeters: 8, recordedAt }, [date, recordedAt]],
  ]);

  const attempts = async () => (await world.admin.get('/v1/attempts')).body.data;

  return { ...given, attempts, receipt: `/today/${visit.submission.id}` };
}

browserTest('the service worker sends the route before a visit that needs it', async () => {
  const { page, visits, attempts } = await givenCoarseVisitAndRoute();

  await page.context().setOffline(false);
  await wakeServiceWorker(page, 'dispatchSyncEvent', { tag: 'send-visits', lastChance: false });

  expect(await until('the visit', async () => (await visits())[0])).toMatchObject({
    countedFix: { source: 'route' },
  });
  expect(await attempts()).toEqual([]);
});

browserTest('a stuck route holds no visit back, and saves a coarse one once it is up', async () => {
  const { page, visits, attempts, receipt } = await givenCoarseVisitAndRoute();
  const start = await delayAnswer(page, '**/v1/tracks');

  await page.context().setOffline(false);
  await page.goto(receipt);
  await see(page, 'Visit refused');

  start.release();
  await see(page, 'Visit accepted');

  expect(await attempts()).toMatchObject([{ refusal: 'fix_too_coarse' }]);
  expect(await visits()).toMatchObject([{ countedFix: { source: 'route' } }]);
});

browserTest('a store that the release kept on the phone still shows its rep', async () => {
  const { rep, store, page } = await givenRepOnPhone();
  const {
    rep: _rep,
    manager: _manager,
    ...released
  } = (await rep.get(`/v1/retailers/${store.id}`)).body;

  await loseSignal(page);
  await putOnPhone(page, rep, 'stores', [[{ ...released, repName: 'As Listed' }]]);

  await page.goto(`/stores/${store.id}`);
  await see(page, 'Store details');

  expect(await page.locator('.contact').last().innerText()).toBe(`As Listed\n${rep.email}`);
});
