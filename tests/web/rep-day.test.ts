import { DAY_MS, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { browserTest, openBrowser, signIn, standAt } from '@fieldproof/testkit/browser';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import { expect } from 'vitest';
import { drive, givenTrack } from '../tracks/setup.ts';
import { startPushService } from './push-service.ts';
import { givenRepOnPhone, press, see, wakeServiceWorker } from './rep.ts';

browserTest(
  'a route that was ended stays so on screen while the server’s list is out of date',
  async () => {
    const { rep, store, page } = await givenRepOnPhone();

    const listed = page.waitForResponse(
      async (answer) =>
        answer.url().includes('/v1/tracks?') &&
        (await answer.text().catch(() => '')).includes('startedAt'),
    );

    await standAt(page, store);
    await press(page, 'Start route');
    await listed;

    await page.route('**/v1/tracks?*', () => {});
    await press(page, 'End route');
    await until('the end', async () => (await rep.get('/v1/tracks')).body.data[0].endedAt);
    await page.getByText('waiting to be sent').waitFor({ state: 'hidden' });

    expect(await page.getByRole('button', { name: 'Resume route' }).count()).toBe(1);
  },
);

browserTest('a rep starts, ends and resumes the route, and pairs a tracker app', async () => {
  const { rep, store, page } = await givenRepOnPhone();
  const tracks = async () => (await rep.get('/v1/tracks')).body.data;

  await standAt(page, store);
  await press(page, 'Start route');
  await until('a first point', async () => (await tracks())[0]?.pointCount);
  await press(page, 'End route');
  await until('the end', async () => (await tracks())[0].endedAt);
  await press(page, 'Resume route');
  await until('the resumption', async () => (await tracks())[0].endedAt === null);

  await press(page, 'Tracker app');
  await press(page, 'Show my QR code');
  await page.getByRole('img', { name: 'QR code of your tracker address' }).waitFor();

  const url = await page.getByRole('dialog').locator('code').innerText();
  const recordedAt = new Date().toISOString();

  await fetch(`${url}?lat=${store.latitude}&lon=${store.longitude}&timestamp=${recordedAt}`);

  const [{ id }, ...others] = await tracks();

  expect(others).toEqual([]);
  expect((await rep.get(`/v1/tracks/${id}`)).body.end).toMatchObject({ recordedAt });

  await fetch(url, { method: 'POST', body: '$GPRMC,091500,A' });
  await page.reload();
  await see(page, 'Your tracker app was last heard from');
  await see(page, 'Unreadable.');
});

browserTest('the afternoon that an older app left waiting is sent the next day', async () => {
  const { rep, page } = await givenRepOnPhone();
  const date = new Date(Date.now() - DAY_MS).toISOString().slice(0, 10);
  const at = (time: string) => new Date(`${date}T${time}+05:30`);
  const { id, path } = await givenTrack(rep, at('03:00'));
  await succeeded(rep.post(`${path}/end`, { endedAt: at('04:00') }));

  const [startedAt, endedAt] = [at('03:00').toISOString(), at('05:20').toISOString()];
  const day = { date, startedAt, endedAt, trackId: id, isSent: false };

  await see(page, 'Start route');
  await page.evaluate(
    async ([name, route, points]) => {
      const opening = indexedDB.open(name);
      await new Promise((resolve) => opening.addEventListener('success', resolve));
      const writing = opening.result.transaction(['routes', 'points'], 'readwrite');

      writing.objectStore('routes').put(route);
      for (const point of points)
        writing.objectStore('points').put(point, [route.date, point.recordedAt]);
      await new Promise((resolve) => writing.addEventListener('complete', resolve));
    },
    [`fieldproof-${rep.id}`, day, drive(at('05:00'), 10)] as const,
  );
  await page.reload();

  await until('the later end', async () => (await rep.get(path)).body.endedAt === endedAt);
  expect((await rep.get(path)).body.pointCount).toBe(11);
});

browserTest(
  'a night shift is still on after midnight, and ends on the next day’s track',
  async () => {
    const { rep, store, page } = await givenRepOnPhone();
    const midnightMs = Date.parse(
      `${new Date(Date.now() - DAY_MS).toISOString().slice(0, 10)}T00:00+05:30`,
    );
    const tracks = async () => (await rep.get('/v1/tracks')).body.data;

    await standAt(page, store);
    await page.clock.setFixedTime(midnightMs - 4 * HOUR_MS);
    await page.reload();
    await press(page, 'Start route');
    await until('the start', async () => (await tracks())[0]);

    await page.clock.setFixedTime(midnightMs + 3 * HOUR_MS);
    await page.reload();
    await press(page, 'End route');
    await until('the end', async () => (await tracks())[0].endedBy === 'user');

    expect((await tracks())[0]).toMatchObject({
      carriedOver: true,
      endedAt: new Date(midnightMs + 3 * HOUR_MS).toISOString(),
    });
  },
);

browserTest('an admin chooses the browser’s time zone with one press', async () => {
  const world = await startWorld({ live: true });
  const page = await openBrowser(world, { timezoneId: 'Europe/Berlin' });

  await signIn(page, world, await givenUser(world, 'admin'));
  await press(page, 'Use Europe/Berlin');
  await page.getByText('Choose your time zone').waitFor({ state: 'detached' });

  expect((await world.admin.get('/v1/settings')).body).toMatchObject({
    timeZone: 'Europe/Berlin',
    timeZoneChosen: true,
  });
});

browserTest('a reminder comes by web push, is shown by the service worker and listed', async () => {
  const { world, rep, store, page } = await givenRepOnPhone();
  const service = await startPushService();

  // A real subscription would call the browser maker's push service.
  await page.addInitScript((subscription) => {
    PushManager.prototype.getSubscription = async () => null;
    PushManager.prototype.subscribe = async () => subscription;
  }, service.subscription);

  await page.context().grantPermissions(['notifications']);
  await page.goto('/reminders');
  await see(page, 'No reminders yet');
  await press(page, 'Turn on');
  await see(page, 'Notifications are on');

  const capturedAt = new Date(Date.now() - 4 * DAY_MS);
  const nextVisitDate = new Date(Date.now() - 2 * DAY_MS).toISOString().slice(0, 10);
  const overdue = visitTo(world, store, { capturedAt, orderPlaced: false, nextVisitDate });

  await succeeded(rep.post('/v1/visits', overdue));

  const { payload } = await until('the web push', () => service.webPushes[0]);

  // Chromium drops a notification that is listed while it is being shown, so each look resends.
  const shown = await until('the notification', async () => {
    await wakeServiceWorker(page, 'deliverPushMessage', { data: JSON.stringify(payload) });

    return page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;

      return (await registration.getNotifications())[0]?.body;
    });
  });

  expect(shown).toContain(store.name);

  await page.reload();
  await see(page, shown);
  await press(page, 'Mark all read');
  await page.getByText('New', { exact: true }).waitFor({ state: 'detached' });
  expect((await rep.get('/v1/notifications?unread=true')).body.data).toEqual([]);

  await press(page, shown);
  await page.waitForURL(`/stores/${store.id}`);
});
