import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest } from '@fieldproof/testkit/browser';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import { expect } from 'vitest';
import { givenAdminAtDesk } from './console.ts';
import { press, see } from './rep.ts';

const SOFA = { latitude: 13.5, longitude: 77.6 };

browserTest('“tick all” leaves out closures, and the pins of doubtful visits', async () => {
  const { world, page } = await givenAdminAtDesk();
  const pending = async () => (await world.admin.get('/v1/proposals?status=pending')).body.data;

  // Nearly always outside these hours, which is no reason to doubt a pin.
  await world.admin.patch('/v1/settings', { workingHours: { start: '03:00', end: '03:01' } });

  async function place(name, door) {
    const rep = await givenUser(world, 'rep');
    const store = await givenStore(world, {
      name,
      placed: false,
      latitude: undefined,
      longitude: undefined,
    });

    return (await rep.post('/v1/visits', visitTo(world, { ...store, ...door }))).body;
  }

  for (const number of [1, 2, 3, 4]) await place(`Sofa ${number}`, SOFA);
  await place('Honest', pointAt(SOFA, 900));

  const { id } = await place('Denied', pointAt(SOFA, 1800));

  await until('the pins and their flags', async () => {
    const all = await pending();

    return (
      all.length === 6 &&
      all.filter(({ visit }) => visit.flags.includes('stores_on_one_spot')).length === 4
    );
  });
  await world.admin.post('/v1/visits/reviews', { visitIds: [id], decision: 'rejected' });

  const shut = await givenStore(world, { name: 'Shut' });

  await (
    await givenUser(world, 'rep')
  ).post('/v1/proposals', {
    id: crypto.randomUUID(),
    kind: 'closed',
    retailerId: shut.id,
    location: SOFA,
  });

  await page.goto('/console/review/proposals');
  await see(page, '5 pins come from a flagged or rejected visit');
  await see(page, 'Visit rejected');
  await page.getByLabel('Tick all on show').click();
  await page.getByLabel('Tick Sofa 1').check();
  await see(page, '2 proposals ticked');
  await press(page, 'Approve');
  await see(page, '4 pins come');

  expect((await pending()).map(({ retailer }) => retailer.name).sort()).toEqual([
    'Denied',
    'Shut',
    'Sofa 2',
    'Sofa 3',
    'Sofa 4',
  ]);
});
