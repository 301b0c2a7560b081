import { browserTest } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { pickPerson, sitAtDesk, submitDialog } from './console.ts';
import { choose, press, see } from './rep.ts';

/** Three stores in the south, of which one is the manager's, and one in the north. */
async function givenStores() {
  const world = await startWorld({ live: true });
  const manager = await givenUser(world, 'manager');
  const { email: repEmail } = await givenUser(world, 'rep', { name: 'Asha Rao' });

  await givenUser(world, 'rep', { name: 'Bruno Lima', managerEmail: manager.email });
  await givenStore(world, { name: 'Alder', zone: 'South', repEmail, managerEmail: manager.email });
  await givenStore(world, { name: 'Birch', zone: 'South', repEmail });
  await givenStore(world, { name: 'Cedar', zone: 'South' });
  await givenStore(world, { name: 'Damson', zone: 'North', repEmail });

  const reps = async () =>
    (await world.admin.get('/v1/retailers?sort=name')).body.data.map(({ rep }) => rep?.name);

  return { world, manager, reps };
}

const setRep = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Rep' }).getByRole('radio', { name }).check();

const assign = (page: Page) =>
  page.getByRole('dialog').getByRole('button', { name: 'Assign' }).click();

browserTest('an admin gives ticked stores a rep, and takes all of a filter from one', async () => {
  const { world, reps } = await givenStores();
  const page = await sitAtDesk(world, await givenUser(world, 'admin'));

  await page.goto('/console/stores?zone=South');
  await page.getByLabel('Tick Alder').check();
  await page.getByLabel('Tick Cedar').check();
  await press(page, 'Assign stores');
  await setRep(page, 'Change');
  await pickPerson(page, 'New rep', 'Bruno Lima');
  await see(page, '2 stores will change');
  await choose(page, 'All that match');
  await see(page, '3 stores will change');
  await choose(page, 'The 2 ticked');
  expect(await reps()).toEqual(['Asha Rao', 'Asha Rao', undefined, 'Asha Rao']);

  await assign(page);
  await see(page, '2 stores changed');
  await submitDialog(page, 'Done');
  expect(await reps()).toEqual(['Bruno Lima', 'Asha Rao', 'Bruno Lima', 'Asha Rao']);

  // This empties the list under the dialog.
  await pickPerson(page, 'Rep', 'Asha Rao');
  await press(page, 'Assign all');
  await setRep(page, 'Nobody');
  await assign(page);
  await see(page, 'No store matches');
  await see(page, '1 store changed');

  expect(await reps()).toEqual(['Bruno Lima', undefined, 'Bruno Lima', 'Asha Rao']);
});

browserTest('a manager assigns only their own stores, and support none', async () => {
  const { world, manager, reps } = await givenStores();
  const page = await sitAtDesk(world, manager);

  await page.goto('/console/stores');
  await press(page, 'Assign all');
  await setRep(page, 'Change');
  await pickPerson(page, 'New rep', 'Bruno Lima');
  await see(page, '1 store will change');
  await assign(page);
  await submitDialog(page, 'Done');

  expect(await reps()).toEqual(['Bruno Lima', 'Asha Rao', undefined, 'Asha Rao']);

  const reader = await sitAtDesk(world, await givenUser(world, 'support'));

  await reader.goto('/console/stores');
  await see(reader, 'Alder');
  expect(await reader.getByRole('checkbox').count()).toBe(0);
});
