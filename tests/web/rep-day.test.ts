import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { browserTest, standAt } from '@fieldproof/testkit/browser';
import { visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { until } from '@fieldproof/testkit/until';
import { expect } from 'vitest';
import { startPushService } from './push-service.ts';
import { givenRepOnPhone, press, see, wakeServiceWorker } from './rep.ts';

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
