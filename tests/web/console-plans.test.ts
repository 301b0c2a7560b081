import { browserTest } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { expect } from 'vitest';
import {
  fill,
  finishLoading,
  givenAdminAtDesk,
  openSection,
  pinOf,
  sitAtDesk,
  statOf,
  submitDialog,
} from './console.ts';
import { press, see } from './rep.ts';

browserTest(
  'stores are planned, reordered, handed to a stand-in and taken off the plan',
  async () => {
    const { world, page } = await givenAdminAtDesk();
    const asha = await givenUser(world, 'rep', { name: 'Asha Rao' });
    await givenUser(world, 'rep', { name: 'Bruno Lima' });
    const lake = await givenStore(world, { name: 'Lakeview', repEmail: asha.email });
    const hill = await givenStore(world, { name: 'Hilltop', latitude: lake.latitude + 0.01 });
    const read = async (path: string) => (await world.admin.get(path)).body.data;
    const dialog = page.getByRole('dialog');

    await openSection(page, 'Plans');
    await page.getByRole('link', { name: 'On no plan' }).click();
    await press(page, 'Plan Lakeview');
    await press(page, 'Save the rule');
    await see(page, 'Tick at least one day of the week.');
    for (const box of await dialog.getByRole('checkbox').all()) await box.check();
    await fill(dialog, { 'Name (optional)': 'Beat', 'Find a store to add': 'Hill' });
    await press(page, 'Add Hilltop');
    await press(page, 'Move Hilltop up');
    await submitDialog(page, 'Save the rule');
    await see(page, 'Every store is on a plan');

    await page.goto('/console/reports/plan');
    await statOf(page, 'Verified adherence').waitFor();
    expect(await page.getByRole('row', { name: 'Asha Rao' }).innerText()).toContain('0 of 2');

    await page.goto('/console?date=' + (await world.admin.get('/v1/team')).body.date);
    await page
      .getByRole('row', { name: /Asha Rao.*Not started/ })
      .getByRole('link')
      .click();
    await pinOf(page, /1\. Hilltop/).waitFor();

    const support = await sitAtDesk(world, await givenUser(world, 'support'));
    await support.goto(page.url());
    await see(support, 'Beat');
    await finishLoading(support);
    expect(await support.getByRole('button', { name: /Add a rule|Edit|Delete/ }).count()).toBe(0);

    for (const [kind, schedule] of Object.entries({
      cycle: { everyWeeks: 2, weeksOfMonth: null },
      monthly: { everyWeeks: null, weeksOfMonth: [5] },
      once: { date: expect.any(String), weekdays: null },
    })) {
      await press(page, 'Edit Beat');
      await dialog.getByLabel('Repeats').selectOption(kind);
      if (kind === 'monthly') await dialog.getByLabel('Week 5').check();
      await submitDialog(page, 'Save the rule');

      expect(await read('/v1/plan-rules')).toMatchObject([
        { ...schedule, retailerIds: [hill.id, lake.id] },
      ]);
    }

    await page.getByRole('link', { name: 'Days off' }).click();
    await press(page, 'Add leave');
    await dialog.getByLabel('Who is on leave').selectOption({ label: 'Asha Rao' });
    await dialog.getByLabel('Stand-in').selectOption({ label: 'Bruno Lima' });
    await fill(dialog, { Reason: 'Wedding' });
    await submitDialog(page, 'Save');
    expect((await read('/v1/team'))[0]).toMatchObject({ name: 'Bruno Lima', planned: 2 });

    await press(page, 'Take back the days off of Asha Rao');
    await submitDialog(page, 'Take back');
    await press(page, 'Add a holiday');
    await fill(dialog, { Reason: 'Founders’ Day' });
    await submitDialog(page, 'Save');
    await page.getByRole('row', { name: 'Everyone' }).waitFor();

    await page.goto(`/console/plans?repId=${asha.id}`);
    await see(page, 'Day off');
    await press(page, 'Delete Beat');
    await submitDialog(page, 'Delete');
    await see(page, 'This person has no rules yet');
  },
);
