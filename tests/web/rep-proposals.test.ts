import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest, standAt } from '@fieldproof/testkit/browser';
import { codesOf, givenUser } from '@fieldproof/testkit/builders';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  choose,
  givenRepOnPhone,
  logWithOrder,
  loseSignal,
  openStore,
  press,
  putOnPhone,
  releasedVisit,
  see,
  textedCode,
} from './rep.ts';

const seeProposal = (page: Page, text: string | RegExp) =>
  page.getByRole('list', { name: 'Proposals' }).getByText(text).first().waitFor();

const pendingIn = async (world) =>
  (await world.admin.get('/v1/proposals?status=pending')).body.data;

async function syncAndOpenToday(page: Page) {
  await press(page, 'Account');
  await page.locator('button[aria-busy=false]', { hasText: 'Sync now' }).click();
  await press(page, 'Today');
}

browserTest(
  'a visit at a wrong pin goes again by itself once the new pin is approved',
  async () => {
    const { world, store, page, visits } = await givenRepOnPhone();
    const admin = await givenUser(world, 'admin');
    const door = pointAt(store, 730);

    await standAt(page, door);
    await openStore(page, store);
    await see(page, 'You are outside the store’s area');
    expect(await page.getByRole('button', { name: 'Text the code' }).isDisabled()).toBe(true);

    await press(page, 'I am at the store');
    await press(page, 'Text the code to the store');
    await page.getByLabel('Code from the shopkeeper').fill(await textedCode(world, store.phone));
    await see(page, 'The code is valid');
    await logWithOrder(page);
    await see(page, 'Visit refused');
    await see(page, 'There is nothing more to do');
    await press(page, 'Today');
    await seeProposal(page, 'It awaits a decision');

    const [proposal] = await pendingIn(world);

    expect(proposal).toMatchObject({ kind: 'pin', retailerId: store.id, location: door });
    await admin.post(`/v1/proposals/${proposal.id}/decision`, { decision: 'approved' });
    await syncAndOpenToday(page);
    await seeProposal(page, `Approved by ${admin.name}`);
    await page.getByRole('list', { name: 'Visits' }).getByText('Accepted').waitFor();

    expect(await visits()).toMatchObject([{ id: proposal.visitId, proof: { type: 'sms' } }]);
    expect(world.sandbox.textsTo(store.phone)).toHaveLength(1);
  },
);

browserTest('proposals made with no signal are sent, corrected and answered', async () => {
  const { world, rep, store, page } = await givenRepOnPhone();
  const admin = await givenUser(world, 'admin');

  await standAt(page, store);
  await loseSignal(page);

  await press(page, 'Log a visit');
  await press(page, 'Propose a new store');
  await page.getByLabel('Store name').fill('Lakeview');
  await see(page, 'Is it one of these?');
  await page.getByLabel('Store name').fill('Hilltop <b>Mart</b>');
  await page.getByLabel('Store’s phone').fill('12');
  await press(page, 'Send the proposal');
  await seeProposal(page, 'Waiting');

  await openStore(page, store);
  await press(page, 'Wrong pin, new phone or closed?');
  await choose(page, 'Closed for good');
  await press(page, 'Send the proposal');
  await seeProposal(page, 'Closed for good');
  await page.reload();
  await seeProposal(page, 'Hilltop <b>Mart</b>');
  expect(await pendingIn(world)).toEqual([]);

  await page.context().setOffline(false);
  await seeProposal(page, 'Refused');
  await standAt(page, pointAt(store, 5000));
  await press(page, 'Hilltop');
  await page.getByLabel('Store’s phone').fill('+447700900321');
  await press(page, 'Send the proposal');
  await seeProposal(page, 'New store · It awaits a decision');

  const pending = await pendingIn(world);
  const closed = pending.find(({ kind }) => kind === 'closed');

  expect(pending).toHaveLength(2);
  expect(pending.find(({ kind }) => kind === 'new_store')).toMatchObject({
    name: 'Hilltop <b>Mart</b>',
    phone: '+447700900321',
    location: { latitude: store.latitude, longitude: store.longitude },
    proposedBy: { id: rep.id },
  });

  await admin.post(`/v1/proposals/${closed.id}/decision`, {
    decision: 'rejected',
    note: 'It reopens in May',
  });
  await syncAndOpenToday(page);
  await seeProposal(page, 'It reopens in May');
});

browserTest('a store with no pin and a landline offers the ways on, and no box', async () => {
  const { world, rep, store, page, visits } = await givenRepOnPhone();
  const { body: bare } = await world.admin.post('/v1/retailers', {
    name: 'Corner Kirana',
    placed: false,
    phone: '+442079460123',
    repEmail: rep.email,
  });

  await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });
  await page.goto('/account');
  await see(page, '2 stores kept offline');
  await standAt(page, store);
  await openStore(page, bare);
  await see(page, 'This store has no pin yet');
  await see(page, 'its phone is a landline');

  expect(await page.getByLabel(/^Code from/).count()).toBe(0);
  expect(await page.locator('main').innerText()).not.toMatch(/Text the code/);

  // With no fence, the setting waives no code.
  await choose(page, 'Shop closed');
  await see(page, 'This will not count as a visit');
  await choose(page, 'Authenticator');

  await press(page, 'Propose a mobile number');
  await page.getByLabel('Store’s phone').fill('+447700900654');

  await press(page, 'Send the proposal');
  await see(page, 'You have proposed +447700900654');

  await press(page, 'Show the store its QR code');
  await page.getByRole('img', { name: 'QR code for Corner Kirana' }).waitFor();

  const enrolment = await world.admin.post(`/v1/retailers/${bare.id}/authenticator`);

  await page
    .getByLabel('Code from the store’s authenticator')
    .fill(codesOf(enrolment.body.otpauthUri)(new Date()));
  await logWithOrder(page);
  await see(page, 'Visit accepted');

  expect(await visits()).toMatchObject([{ retailerId: bare.id }]);
});

browserTest(
  'a store that can give no code says so, and leaves a way on with no signal',
  async () => {
    const { world, store, page } = await givenRepOnPhone({ store: { phone: null } });

    await world.admin.delete(`/v1/retailers/${store.id}/authenticator`);
    await world.admin.patch('/v1/settings', { photoProof: 'whenNoCode' });
    await standAt(page, store);
    await openStore(page, store);
    await see(page, 'Until then, a photo proves your visit');
    await page.getByRole('button', { name: 'Show the store its QR code' }).waitFor();

    await world.admin.patch('/v1/settings', { photoProof: 'never' });
    await page.reload();
    await see(page, 'choose “No code” below');
    await page.context().setOffline(true);
    await choose(page, 'No code');
    await see(page, 'This will not count as a visit');
    await logWithOrder(page);
    await see(page, 'Waiting to be sent');
    await page.context().setOffline(false);
    await see(page, 'It is on record as an attempt');

    expect((await world.admin.get('/v1/attempts')).body.data).toMatchObject([
      { refusal: 'code_required', shopOpen: true, orderPlaced: true },
    ]);
  },
);

browserTest(
  'a visit that is too old for a new pin to save is not promised another try',
  async () => {
    const { rep, store, page } = await givenRepOnPhone();
    const visit = releasedVisit(store, { capturedAt: new Date(Date.now() - 11 * DAY_MS) });
    const problem = { status: 422, code: 'outside_geofence', detail: 'Outside.' };

    await press(page, 'Account');
    await see(page, '1 store kept offline');
    await putOnPhone(page, rep, 'visits', [[{ ...visit, status: 'refused', problem }]]);
    await page.goto(`/today/${visit.submission.id}`);
    await see(page, 'It is too old to be sent again');

    expect(await page.getByRole('button', { name: 'propose this pin' }).count()).toBe(0);
  },
);
