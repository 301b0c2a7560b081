import { readFile } from 'node:fs/promises';
import { browserTest } from '@fieldproof/testkit/browser';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect } from 'vitest';
import { openSection, pinOf, sitAtDesk, statOf } from './console.ts';
import { press, see } from './rep.ts';

/** A rep who was at two stores 100 km apart at once, and was refused at the first. */
async function givenDoubtfulDay() {
  const world = await startWorld({ live: true });
  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', { managerEmail: manager.email });
  const team = { repEmail: rep.email, managerEmail: manager.email };
  const near = await givenStore(world, { ...team, name: 'Lakeview Stores' });
  const far = await givenStore(world, { ...team, name: 'Hilltop Mart', latitude: 13.8 });

  await rep.post('/v1/visits', visitTo(world, near, { metersAway: 1500 }));
  await succeeded(rep.post('/v1/visits', visitTo(world, near)));
  await succeeded(rep.post('/v1/visits', visitTo(world, far)));
  await world.drain();

  const list = async (path: string) => (await world.admin.get(path)).body.data;

  return { world, manager, rep, list };
}

browserTest('a manager decides a day visit by visit, and undoes it', async () => {
  const { world, manager, list } = await givenDoubtfulDay();
  const page = await sitAtDesk(world, manager);

  await page.getByRole('link', { name: 'Review 1 waiting' }).waitFor();
  await press(page, '1 day to review');
  await press(page, 'Start reviewing');
  await page.getByRole('region', { name: 'Reasons' }).getByText('Impossible travel').waitFor();
  await pinOf(page, /Hilltop Mart/).waitFor();

  await page.getByLabel('Note').fill('The shopkeeper saw nobody.');
  await page.getByRole('button', { name: /^Reject visit .*Hilltop/ }).click();
  await see(page, 'Rejected Hilltop Mart');
  await press(page, 'Approve 1 visit');
  await see(page, 'Nothing to review');
  await page.getByRole('link', { name: 'Review', exact: true }).waitFor();

  await press(page, 'Undo');
  await page.getByRole('link', { name: 'Lakeview Stores' }).click();
  await pinOf(page, 'The rep’s GPS fix').waitFor();
  await press(page, 'Approve');
  await page.getByText('Approved', { exact: true }).waitFor();

  expect(await list('/v1/visits?review=approved')).toMatchObject([
    { retailer: { name: 'Lakeview Stores' }, review: { status: 'approved' } },
  ]);
  expect(await list('/v1/visits?review=rejected')).toMatchObject([
    { review: { reviewedBy: manager.email, note: 'The shopkeeper saw nobody.' } },
  ]);
});

browserTest('keys reject a whole day, move on to the next, and undo', async () => {
  const { world, manager, rep, list } = await givenDoubtfulDay();
  const other = await givenUser(world, 'rep', { name: 'Second Rep', managerEmail: manager.email });
  const phones = { phone: '+447700900906', repPhone: '+447700900906' };
  await succeeded(other.post('/v1/visits', visitTo(world, await givenStore(world, phones))));
  await world.drain();

  const page = await sitAtDesk(world, manager);
  const button = (name: string) => page.getByRole('button', { name });

  await openSection(page, 'Review');
  await press(page, 'Start reviewing');
  await button('Reject 2 visits').waitFor();
  await page.keyboard.type('mA rare day');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+R');
  await page.getByRole('heading', { name: 'Second Rep' }).waitFor();

  expect((await rep.get('/v1/notifications')).body.data).toMatchObject([
    { params: { notes: ['A rare day'], visitIds: { length: 2 } } },
  ]);

  await page.keyboard.press('u');
  await button('Reject 2 visits').waitFor();
  await page.keyboard.press('j');
  await page.keyboard.press('a');
  await button('Undo visit 2').waitFor();

  expect(await list('/v1/visits?review=rejected')).toEqual([]);
  expect(await list('/v1/visits?review=approved')).toHaveLength(1);
});

browserTest('an admin switches a flag off and on, and vouches for a chain’s number', async () => {
  const { world } = await givenDoubtfulDay();
  const page = await sitAtDesk(world, await givenUser(world, 'admin'));
  const disabled = async () => (await world.admin.get('/v1/settings')).body.disabledFlags;

  await page.goto('/console/reports/flags');
  await press(page, 'Switch off: Impossible travel');
  await see(page, 'Switched off');
  expect(await disabled()).toEqual(['impossible_travel']);

  await page.goto('/console/settings');
  await page.getByLabel('Impossible travel').check();
  await press(page, 'Save changes');
  await see(page, 'Settings saved');
  expect(await disabled()).toEqual([]);

  const phone = '+447700900907';
  await givenStore(world, { phone });
  await page.goto(`/console/stores/${(await givenStore(world, { phone })).id}`);
  await see(page, '2 stores have this phone number');
  await press(page, 'Vouch for this number');
  await press(page, 'Take the vouch back');
  await page.getByRole('button', { name: 'Vouch for this number' }).waitFor();
});

browserTest('a manager excuses a refused attempt, which stays no visit', async () => {
  const { world, manager, list } = await givenDoubtfulDay();
  const page = await sitAtDesk(world, manager);
  const dialog = page.getByRole('dialog', { name: 'Excuse at Lakeview Stores' });

  await openSection(page, 'Refused attempts');
  await page.getByRole('cell', { name: 'Outside the fence' }).waitFor();
  expect(await page.getByRole('columnheader', { name: 'Distance' }).count()).toBe(0);

  await press(page, 'Excuse');
  await dialog.getByLabel('Why do you vouch for it?').fill('I was with her.');
  await dialog.getByRole('button', { name: 'Excuse' }).click();
  await page.getByRole('cell', { name: 'Excused' }).waitFor();

  expect(await list('/v1/attempts')).toMatchObject([{ excuse: { note: 'I was with her.' } }]);

  const [{ localDate }] = await list('/v1/visits');

  await page.goto(`/console?date=${localDate}`);
  await see(page, '1 excused');
  expect(await statOf(page, 'Verified visits').innerText()).toBe('2');
});

browserTest('support sees the distance, and can neither review nor excuse', async () => {
  const { world } = await givenDoubtfulDay();
  const page = await sitAtDesk(world, await givenUser(world, 'support'));
  const verdicts = page.getByRole('button', { name: /Approve|Reject|Excuse/ });

  await openSection(page, 'Refused attempts');
  await page.getByRole('cell', { name: '1.5 km' }).waitFor();
  expect(await verdicts.count()).toBe(0);

  await openSection(page, 'Visits');
  await page.getByRole('link', { name: 'Hilltop Mart' }).click();
  await press(page, 'The whole day');
  await page.getByRole('region', { name: 'Reasons' }).waitFor();
  expect(await verdicts.count()).toBe(0);
});

browserTest('the export holds the visits that the filters leave', async () => {
  const { world, manager, list } = await givenDoubtfulDay();
  const [rejected, other] = await list('/v1/visits');
  const page = await sitAtDesk(world, manager);

  await succeeded(manager.post(`/v1/visits/${rejected.id}/review`, { decision: 'rejected' }));
  await openSection(page, 'Visits');
  await press(page, 'Filters');
  await page.getByLabel('Review').selectOption('Rejected');
  await page.waitForURL(/review=rejected/);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
  const csv = await readFile(await download.path(), 'utf8');

  expect(csv).toContain(rejected.id);
  expect(csv).not.toContain(other.id);
});

browserTest('a report keeps regions of one name apart, and opens one by its path', async () => {
  const world = await startWorld({ live: true });
  const rep = await givenUser(world, 'rep');

  for (const zone of ['North', 'South']) {
    const store = await givenStore(world, { zone, region: 'Coast', territory: `${zone} Quay` });

    await succeeded(rep.post('/v1/visits', visitTo(world, store)));
  }

  await world.drain();

  const page = await sitAtDesk(
    world,
    await givenUser(world, 'admin', { timeZone: 'Asia/Kolkata' }),
  );

  await page.goto('/console/reports?groupBy=region');
  await page.getByRole('row', { name: 'Coast South' }).getByRole('link').click();
  await see(page, 'South › Coast');

  expect(await page.locator('.row-link').allInnerTexts()).toEqual(['South Quay']);
});
