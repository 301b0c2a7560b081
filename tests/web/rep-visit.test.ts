import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest, standAt } from '@fieldproof/testkit/browser';
import { expect } from 'vitest';
import {
  answer,
  choose,
  givenRepOnPhone,
  inDigitsOf,
  logWithOrder,
  openStore,
  press,
  putOnPhone,
  see,
  textedCode,
  typeAuthenticatorCode,
  wrongCode,
} from './rep.ts';

/** The clock is the real one, and the worker flags a visit that is made at night. */
const AT_ANY_HOUR = { disabledFlags: ['outside_hours'] };

browserTest('a rep logs a visit with a texted code, and sees its follow-up', async () => {
  const { world, store, page, visits } = await givenRepOnPhone();

  await world.admin.patch('/v1/settings', AT_ANY_HOUR);
  await standAt(page, pointAt(store, 20));
  await openStore(page, store);
  await see(page, 'You are at the store');
  await see(page, 'Accuracy ±12 m');

  await press(page, 'Text the code to the store');
  await see(page, 'Delivered');

  const code = await textedCode(world, store.phone);
  const field = page.getByLabel('Code from the shopkeeper');

  await field.fill(wrongCode(code));
  await see(page, '4 tries left');
  await field.fill(inDigitsOf('٠', code.replace(/^\d{3}/, '$& ')));
  await see(page, 'The code is valid');

  await answer(page, 'Shop open?', 'Yes');
  expect(await page.getByLabel('Next visit date').count()).toBe(0);
  await answer(page, 'Order placed?', 'No');
  await page.getByLabel('Products required').fill('Tea, 500 g');

  await press(page, 'Finish and log the visit');
  expect(await page.locator('input[type=date]:invalid:focus').count()).toBe(1);

  await press(page, 'Tomorrow');
  await press(page, 'Finish and log the visit');
  await see(page, 'Visit accepted');

  expect(await visits()).toMatchObject([
    { retailerId: store.id, proof: { type: 'sms' }, productsRequired: 'Tea, 500 g', flags: [] },
  ]);

  await world.drain();
  await press(page, 'Today');
  await page.getByRole('list', { name: 'Visits' }).getByText('Accepted').waitFor();
  await page.getByRole('list', { name: 'Follow-ups' }).getByText('Tea, 500 g').waitFor();
});

browserTest('a locked or expired code says so, and a new one works', async () => {
  const { world, store, page } = await givenRepOnPhone();
  const field = page.getByLabel('Code from the shopkeeper');

  await world.admin.patch('/v1/settings', { codeMaxAttempts: 2 });
  await standAt(page, store);
  await openStore(page, store);
  await press(page, 'Text the code to the store');

  const first = await textedCode(world, store.phone);

  await field.fill(wrongCode(first));
  await see(page, '1 try left');
  await field.fill(wrongCode(first, 2));
  await see(page, 'This code is locked');

  world.clock.advance(MINUTE_MS);
  await press(page, 'Send a new code');
  await page.getByText('This code is locked').waitFor({ state: 'detached' });
  await world.drain();

  world.clock.advance(6 * MINUTE_MS);
  await field.fill(await textedCode(world, store.phone, 2));
  await see(page, 'This code has expired');

  await press(page, 'Send a new code');
  await page.getByText('This code has expired').waitFor({ state: 'detached' });
  await world.drain();
  await field.fill(await textedCode(world, store.phone, 3));
  await see(page, 'The code is valid');
});

browserTest('a rep has the shop called instead, and can call it again', async () => {
  const { world, store, page } = await givenRepOnPhone({ env: { CODE_CHANNELS: 'sms,voice' } });
  const channels = () => world.sandbox.texts.map(({ channel }) => channel);

  await page.clock.install();
  await standAt(page, store);
  await openStore(page, store);
  await press(page, 'Text the code to the store');
  await see(page, 'Delivered');
  await press(page, 'Call the shop instead');
  await see(page, 'Call to');
  await expect.poll(channels).toEqual(['sms', 'voice']);

  world.clock.advance(31_000);
  await page.clock.fastForward(31_000);
  await press(page, /^Send it again$/);

  await expect.poll(channels).toEqual(['sms', 'voice', 'voice']);
});

browserTest('the screen follows a code that has moved on to a call by itself', async () => {
  const { world, store, page } = await givenRepOnPhone({ env: { CODE_CHANNELS: 'sms,voice' } });

  world.sandbox.setFault('infobip', 'undeliverable', 1);
  await standAt(page, store);
  await openStore(page, store);
  await press(page, 'Text the code to the store');
  await see(page, 'Call to');

  expect(await page.getByRole('button', { name: /instead$/ }).allInnerTexts()).toEqual([
    'Text it instead',
  ]);
});

browserTest('a text that fails points the rep to the authenticator', async () => {
  const { world, store, page } = await givenRepOnPhone();

  world.sandbox.setFault('infobip', 'undeliverable');
  world.sandbox.setFault('vonage', 'undeliverable');
  await openStore(page, store);
  await press(page, 'Text the code to the store');

  await see(page, 'The text did not arrive');
});

browserTest(
  'a visit outside the fence is refused, and accepted once the pin is moved',
  async () => {
    const { world, store, page, visits } = await givenRepOnPhone();
    const door = pointAt(store, 730);

    await standAt(page, door);
    await openStore(page, store);
    await see(page, 'You must be within 200 m of the store');
    expect(await page.locator('main').innerText()).not.toMatch(/73\d\sm/);

    await typeAuthenticatorCode(page, store.codeAt(new Date()));
    await logWithOrder(page);
    await see(page, 'Visit refused');

    expect(await page.locator('main').innerText()).toMatch(/200\sm/);
    expect(await page.locator('main').innerText()).not.toMatch(/73\d\sm/);
    expect(await visits()).toEqual([]);

    await world.admin.patch(`/v1/retailers/${store.id}`, door);
    await page.reload();
    await see(page, 'Visit accepted');

    const [attempt] = (await world.admin.get('/v1/attempts')).body.data;

    expect(attempt.refusal).toBe('outside_geofence');
    expect(await visits()).toMatchObject([{ id: attempt.visitId, capturedAt: attempt.capturedAt }]);
  },
);

browserTest('support sees the distance', async () => {
  const { store, page } = await givenRepOnPhone({ role: 'support' });

  await standAt(page, pointAt(store, 730));
  await openStore(page, store);

  await see(page, '730 m from the store’s pin');
});

browserTest('the time and the fix are those of the code, even after a reload', async () => {
  const { store, page, visits } = await givenRepOnPhone();

  await standAt(page, pointAt(store, 20));
  await openStore(page, store);
  await see(page, 'You are at the store');
  await typeAuthenticatorCode(page, store.codeAt(new Date()));
  await see(page, 'Time and position were recorded');

  const typedBy = Date.now();

  await standAt(page, pointAt(store, 5000));
  await answer(page, 'Shop open?', 'Yes');
  await openStore(page, store);
  await see(page, 'Time and position were recorded');
  await page.reload();
  await logWithOrder(page);
  await see(page, 'Visit accepted');

  const [visit] = await visits();

  expect(visit.distanceMeters).toBeCloseTo(20, 1);
  expect(visit).toMatchObject({ departure: null, secondsInStore: null });
  expect(Date.parse(visit.capturedAt)).toBeLessThanOrEqual(typedBy);
});

browserTest('a wrong authenticator code is corrected without typing the rest again', async () => {
  const { store, page, visits } = await givenRepOnPhone();

  await standAt(page, store);
  await openStore(page, store);
  await see(page, 'You are at the store');
  await typeAuthenticatorCode(page, wrongCode(store.codeAt(new Date())));
  await answer(page, 'Shop open?', 'No');
  await page.getByLabel('Products required').fill('Rice');
  await press(page, '1 week');
  await press(page, 'Finish and log the visit');
  await see(page, 'Tries left: 4.');

  await press(page, 'Correct it');
  await see(page, 'You are at the store');
  await typeAuthenticatorCode(page, store.codeAt(new Date()));
  await press(page, 'Finish and log the visit');
  await see(page, 'Visit accepted');

  expect(await visits()).toMatchObject([{ shopOpen: false, productsRequired: 'Rice' }]);
});

browserTest('denied and poor GPS say what to do, and a better fix is taken by itself', async () => {
  const { store, page, visits } = await givenRepOnPhone();

  await page.context().grantPermissions([]);
  await openStore(page, store);
  await see(page, 'Location is blocked');

  await standAt(page, store, 1400);
  await press(page, 'Try again');
  await see(page, 'Your position is too rough');
  await typeAuthenticatorCode(page, store.codeAt(new Date()));

  await standAt(page, store, 9);
  await see(page, 'Accuracy ±9 m');
  await logWithOrder(page);
  await see(page, 'Visit accepted');

  expect(await visits()).toMatchObject([{ location: { accuracyMeters: 9 } }]);
});

browserTest(
  'a sharp fix that comes minutes after the code of a released draft counts',
  async () => {
    const { rep, store, page, visits } = await givenRepOnPhone();
    const typedAt = new Date(Date.now() - 3 * MINUTE_MS);
    const capturedAt = typedAt.toISOString();

    const draft = {
      id: crypto.randomUUID(),
      method: 'authenticator',
      code: store.codeAt(typedAt),
      capturedAt,
      fix: { ...pointAt(store, 150), accuracyMeters: 350, fixedAt: capturedAt },
      productsRequired: '',
      nextVisitDate: '',
    };

    await see(page, 'No visits yet today');
    await putOnPhone(page, rep, 'kept', [[{ draft, savedAtMs: Date.now() }, `draft:${store.id}`]]);
    await standAt(page, store, 10);
    await openStore(page, store);
    await see(page, 'Accuracy ±10 m');
    await logWithOrder(page);
    await see(page, 'Visit accepted');

    expect(await visits()).toMatchObject([
      { capturedAt, location: { accuracyMeters: 350 }, countedFix: { accuracyMeters: 10 } },
    ]);
  },
);

browserTest(
  'the time in the store runs from arriving, through a reload, to the finish',
  async () => {
    const { world, store, page, visits } = await givenRepOnPhone();
    const arrivedMs = Date.now();

    await page.clock.setFixedTime(arrivedMs - 30 * MINUTE_MS);
    await standAt(page, pointAt(store, 3000));
    await openStore(page, store);
    await see(page, 'You are outside');
    expect(await page.getByText('You arrived').count()).toBe(0);

    await page.clock.setFixedTime(arrivedMs);
    await standAt(page, store);
    await see(page, 'You arrived at');

    world.clock.advance(14 * MINUTE_MS);
    await page.clock.setFixedTime(arrivedMs + 14 * MINUTE_MS);
    await page.reload();
    await see(page, 'You are at the store');
    await typeAuthenticatorCode(page, store.codeAt(world.clock.now()));
    await logWithOrder(page);
    await see(page, 'Visit accepted');
    await see(page, '14 min');

    expect(await visits()).toMatchObject([{ secondsInStore: 14 * 60 }]);
  },
);

browserTest('a closed shop needs no code where the settings say so', async () => {
  const { world, store, page, visits } = await givenRepOnPhone();

  await world.admin.patch('/v1/settings', { ...AT_ANY_HOUR, closedShopNeedsCode: false });
  await standAt(page, store);
  await openStore(page, store);
  await choose(page, 'Shop closed');
  await see(page, 'Time and position were recorded');
  await press(page, 'Tomorrow');
  await press(page, 'Finish and log the visit');
  await see(page, 'Visit accepted');

  expect(await visits()).toMatchObject([{ shopOpen: false, flags: ['no_code'] }]);
});
