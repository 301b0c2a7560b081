import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { browserTest, signIn, standAt } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  delayAnswer,
  givenRepOnPhone,
  loseSignal,
  pasteSignInLink,
  press,
  putOnPhone,
  releasedVisit,
  see,
} from './rep.ts';

/** Asks the server whose the browser's present cookie is, even after the browser has lost it. */
async function watchSession(page: Page, world) {
  const [{ name, value }] = await page.context().cookies();

  return async () => (await world.stranger.get('/v1/me', { cookie: `${name}=${value}` })).body.id;
}

async function signOut(page: Page) {
  await press(page, 'Account');
  await press(page, 'Sign out');
  await see(page, 'Your mobile number');
}

browserTest(
  'visits stay their author’s when a colleague signs in between two batches',
  async () => {
    const { world, rep, store, page, visits } = await givenRepOnPhone();
    const colleague = await givenUser(world, 'rep');
    const sent = [];

    const queued = (minutesAgo: number) => [
      releasedVisit(store, { capturedAt: new Date(Date.now() - minutesAgo * MINUTE_MS) }),
    ];

    await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });
    await see(page, 'No visits yet today');

    const first = await delayAnswer(page, '**/v1/visits/batch');

    page.on('request', (request) => {
      if (request.url().endsWith('/v1/visits/batch')) sent.push(...request.postDataJSON().visits);
    });

    await putOnPhone(
      page,
      rep,
      'visits',
      Array.from({ length: 30 }, (_, index) => queued(index)),
    );
    await page.reload();
    await first.handled;

    await signOut(page);
    await pasteSignInLink(page, world, colleague);
    await see(page, 'No visits yet today');

    const synced = page.waitForResponse('**/v1/retailers/feed?*');

    first.release();
    await synced;

    expect(sent).toHaveLength(30);
    expect(await visits()).toHaveLength(25);

    await putOnPhone(page, colleague, 'visits', [queued(0)]);
    await page.reload();
    await see(page, 'Accepted');
    await signIn(page, world, rep);
    await until('the last five', async () => (await visits()).length === 31);

    expect((await visits()).filter(({ repId }) => repId === rep.id)).toHaveLength(30);
    expect([...new Set(sent.map(({ deviceId }) => deviceId))]).toEqual([expect.any(String)]);
  },
);

browserTest('a route that is going up stays its author’s when a colleague signs in', async () => {
  const { world, rep, store, page } = await givenRepOnPhone();
  const colleague = await givenUser(world, 'rep');

  await standAt(page, store);
  await loseSignal(page);
  await press(page, 'Today');
  await press(page, 'Start route');
  await press(page, 'End route');
  await see(page, 'Your route has ended');

  const start = await delayAnswer(page, '**/v1/tracks');

  await page.context().setOffline(false);
  await start.handled;
  await signOut(page);
  await pasteSignInLink(page, world, colleague);
  start.release();
  await see(page, 'No visits yet today');

  const [track] = (await rep.get('/v1/tracks')).body.data;

  expect(track.endedAt).not.toBeNull();
  expect(track.pointCount).toBeGreaterThan(0);
  expect((await colleague.get('/v1/tracks')).body.data).toEqual([]);
});

browserTest(
  'signing out needs no signal, holds in every tab, and ends the session later',
  async () => {
    const { world, rep, store, page, visits } = await givenRepOnPhone();
    const ownerOfSession = await watchSession(page, world);
    const otherTab = await page.context().newPage();

    await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });
    await otherTab.goto('/today');
    await see(otherTab, 'No visits yet today');
    await loseSignal(page);
    await putOnPhone(page, rep, 'visits', [[releasedVisit(store)]]);
    await signOut(page);
    await see(otherTab, 'Your mobile number');
    await page.goto('/today');
    await see(page, 'Your mobile number');

    expect(await ownerOfSession()).toBe(rep.id);

    await page.context().setOffline(false);
    await until('the session’s end', async () => !(await ownerOfSession()));
    await page.reload();
    await see(page, 'Your mobile number');

    expect(await visits()).toEqual([]);

    await signIn(page, world, rep);
    await see(page, 'Accepted');
  },
);

browserTest('a sign-out that the server missed ends that session and not the next', async () => {
  const { world, page } = await givenRepOnPhone();
  const colleague = await givenUser(world, 'rep');
  const ownerOfFirst = await watchSession(page, world);

  await page.context().route('**/v1/sessions/current', (route) => route.abort());
  await signOut(page);
  await page.reload();
  await see(page, 'Your mobile number');
  await page.context().unroute('**/v1/sessions/current');

  await pasteSignInLink(page, world, colleague);
  await see(page, 'No visits yet today');
  await Promise.all([page.waitForResponse('**/v1/retailers/feed?*'), page.reload()]);

  expect(await ownerOfFirst()).toBeUndefined();
  expect(await (await watchSession(page, world))()).toBe(colleague.id);
});
