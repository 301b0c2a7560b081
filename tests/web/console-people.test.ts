import { browserTest } from '@fieldproof/testkit/browser';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  fill,
  finishLoading,
  givenAdminAtDesk,
  pickerOf,
  pickPerson,
  secretOf,
  submitDialog,
} from './console.ts';
import { press, see } from './rep.ts';

async function givenTwoReps() {
  const { world, page } = await givenAdminAtDesk();
  const asha = await givenUser(world, 'rep', { name: 'Asha Rao', code: 'E-17' });
  const bruno = await givenUser(world, 'rep', { name: 'Bruno Lima', code: 'E-42' });
  const store = await givenStore(world, { name: 'Lakeview Stores', repEmail: asha.email });
  const read = async (path: string) => (await world.admin.get(path)).body;

  return { world, page, asha, bruno, store, read };
}

const tallyOf = (page: Page, name: string) =>
  page.getByRole('list', { name }).locator('strong').allInnerTexts();

browserTest('an admin replaces a rep, and sees what will move and what moved', async () => {
  const { world, page, asha, bruno, store, read } = await givenTwoReps();
  const nextVisitDate = new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10);
  const promise = visitTo(world, store, { orderPlaced: false, nextVisitDate });

  await succeeded(asha.post('/v1/visits', promise));
  await world.drain();

  await page.goto(`/console/people/${asha.id}`);
  await press(page, 'Replace');
  await pickPerson(page, 'Successor', 'Bruno Lima', 'bru');
  expect(await tallyOf(page, 'What will move')).toEqual(['1 store', '1 follow-up']);

  await page.getByLabel('Also deactivate Asha Rao').check();
  await press(page, 'Hand over');
  await see(page, 'Bruno Lima has taken over');
  expect(await tallyOf(page, 'What moved')).toEqual(['1 store', '1 follow-up']);

  await submitDialog(page, 'Done');
  await page.getByRole('button', { name: 'Reactivate' }).waitFor();
  expect((await read(`/v1/retailers/${store.id}`)).rep.id).toBe(bruno.id);

  await page.goto(`/console/stores/${store.id}`);
  await see(page, 'Rep changed from Asha Rao to Bruno Lima');
});

browserTest('deactivating offers the handover, and the page asks until it is made', async () => {
  const { world, page, store, read } = await givenTwoReps();
  const leaver = await givenUser(world, 'manager', { name: 'Meera Nair' });
  const successor = await givenUser(world, 'manager', { name: 'Dewi Putri' });

  await succeeded(world.admin.patch(`/v1/retailers/${store.id}`, { managerEmail: leaver.email }));
  await page.goto(`/console/people/${leaver.id}`);
  await press(page, 'Deactivate');
  await page.getByRole('dialog').getByRole('button', { name: 'Deactivate' }).click();
  await see(page, 'What will move');
  await submitDialog(page, 'Close');
  await see(page, 'Meera Nair still holds 1 store');

  await press(page, 'Choose a successor');
  await pickPerson(page, 'Successor', 'Bruno Lima');
  await press(page, 'Hand over');
  expect(await page.getByRole('alert').innerText()).toMatch(/manager/i);

  await pickPerson(page, 'Successor', 'Dewi Putri');
  await press(page, 'Hand over');
  await submitDialog(page, 'Done');
  await page.getByText('still holds').waitFor({ state: 'detached' });

  expect((await read(`/v1/retailers/${store.id}`)).manager.id).toBe(successor.id);
});

browserTest('someone with no email is added, given a store and erased by name', async () => {
  const { page, store, read } = await givenTwoReps();

  await page.goto('/console/people');
  await press(page, 'Invite someone');
  await fill(page.getByRole('dialog'), { Name: 'Ravi Kumar', 'Employee code': 'E-99' });
  await page.getByLabel('Language').selectOption('hi');
  await press(page, 'Add and make a link');
  await secretOf(page);

  const [ravi] = (await read('/v1/users?code=E-99')).data;

  expect(ravi).toMatchObject({ name: 'Ravi Kumar', language: 'hi' });

  await page.goto(`/console/stores/${store.id}`);
  await pickPerson(page, 'Rep', 'Ravi Kumar', 'e-99');
  await press(page, 'Save changes');
  await see(page, 'Store saved');
  expect(await read(`/v1/retailers/${store.id}`)).toMatchObject({
    rep: { id: ravi.id },
    repName: 'Ravi Kumar',
  });

  for (const path of [
    '/console/people',
    `/console/stores?repEmail=${ravi.email}`,
    `/console/stores/${store.id}`,
    `/stores/${store.id}`,
    `/console/people/${ravi.id}`,
  ]) {
    await page.goto(path);
    await see(page, 'Ravi Kumar');

    const shown = await page.evaluate(() => [
      document.body.innerText,
      ...[...document.querySelectorAll('input')].map((box) => box.value),
    ]);

    expect(shown.join(), path).not.toContain('.invalid');
  }

  await press(page, 'Erase');
  await fill(page, { 'Type Ravi Kumar to confirm': 'Ravi' });
  await press(page, 'Erase for good');
  await see(page, 'That is not their name.');
  await fill(page, { 'Type Ravi Kumar to confirm': 'Ravi Kumar' });
  await submitDialog(page, 'Erase for good');

  expect((await read(`/v1/users/${ravi.id}`)).name).not.toBe('Ravi Kumar');
});

browserTest('a filter finds a rep by name from the keyboard, and a link by email', async () => {
  const { world, page, asha, bruno, store } = await givenTwoReps();
  const other = await givenStore(world, { name: 'Hilltop Mart', repEmail: bruno.email });
  const storesShown = () => page.locator('.row-link').allInnerTexts();

  await succeeded(asha.post('/v1/visits', visitTo(world, store)));
  await succeeded(bruno.post('/v1/visits', visitTo(world, other)));

  await page.goto(`/console/visits?repEmail=${asha.email}`);
  await finishLoading(page);
  await expect.poll(() => pickerOf(page, 'Rep').inputValue()).toBe('Asha Rao');
  expect(await storesShown()).toEqual(['Lakeview Stores']);

  await pickerOf(page, 'Rep').focus();
  await page.keyboard.type('lima');
  await page.getByRole('option', { name: 'Bruno Lima', selected: true }).waitFor();
  await page.keyboard.press('Enter');
  await see(page, 'Hilltop Mart');

  expect(await storesShown()).toEqual(['Hilltop Mart']);
  expect(new URL(page.url()).searchParams.get('repEmail')).toBe(bruno.email);
});

browserTest('a field takes an address with no account, but not half a name', async () => {
  const { world, page, asha, read } = await givenTwoReps();

  await succeeded(world.admin.patch(`/v1/users/${asha.id}`, { language: 'sw' }));
  await page.goto(`/console/people/${asha.id}`);
  await fill(page, { 'Employee code': 'E-18' });
  await pickerOf(page, 'Manager').fill('nobody of that name');
  await press(page, 'Save changes');
  await see(page, 'Choose someone from the list.');
  expect((await read(`/v1/users/${asha.id}`)).code).toBe('E-17');

  await pickerOf(page, 'Manager').fill('new.manager@example.com');
  await press(page, 'Save changes');
  await see(page, 'Saved');

  expect(await page.getByLabel('Language').inputValue()).toBe('sw');
  expect(await read(`/v1/users/${asha.id}`)).toMatchObject({
    code: 'E-18',
    language: 'sw',
    managerEmail: 'new.manager@example.com',
  });
});
