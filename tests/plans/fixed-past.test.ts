import { DAY_MS, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { givenTeam, TODAY } from './setup.ts';

const TOMORROW = '2027-03-03';

test('no change of a store, a person or a team moves a day that has passed, with the worker away', async () => {
  const { world, manager, rep, stores, plan } = await givenTeam(3);
  const { admin } = world;
  const [other, successor] = [await givenUser(world, 'manager'), await givenUser(world, 'rep')];

  await plan(stores);
  await succeeded(rep.post('/v1/visits', visitTo(world, stores[0])));
  await world.drain();

  const edits = [
    () => admin.patch(`/v1/retailers/${stores[1].id}`, { territory: 'Moved' }),
    () => admin.post('/v1/retailers/import', `code,territory\n${stores[1].code},Imported`),
    () => admin.delete(`/v1/retailers/${stores[2].id}`),
    () => admin.patch('/v1/settings', { timeZone: 'Pacific/Pago_Pago' }),
    () => admin.patch(`/v1/users/${rep.id}`, { managerEmail: other.email }),
    () => admin.post(`/v1/users/${rep.id}/handover`, { toUserId: successor.id }),
    () => admin.patch(`/v1/users/${successor.id}`, { active: false }),
  ];

  for (const [index, edit] of edits.entries()) {
    const period = `from=${TODAY}&to=2027-03-0${2 + index}`;
    const figures = () =>
      Promise.all(
        [admin, manager, other].flatMap((reader) =>
          ['groupBy=territory', 'byDay=true'].map((grouping) =>
            succeeded(reader.get(`/v1/reports/plan?${period}&${grouping}`)),
          ),
        ),
      );

    world.clock.advance(DAY_MS + HOUR_MS);
    const before = await figures();
    await succeeded(edit());

    expect(await figures(), edit.toString()).toEqual(before);
  }

  // A day reads the same in a longer period, which ends after all those changes.
  const { data } = await succeeded(
    manager.get(`/v1/reports/plan?from=${TODAY}&to=2027-03-09&groupBy=day`),
  );

  expect(data.find(({ date }) => date === TODAY)).toMatchObject({
    planned: 3,
    assigned: 3,
    covered: 1,
  });
});

test('a store that is deleted stays on a day that has begun, with the worker away', async () => {
  const { world, rep, stores, plan, callsOn } = await givenTeam(2);

  await plan(stores);
  await succeeded(rep.post('/v1/visits', visitTo(world, stores[0])));
  world.clock.advance(HOUR_MS);
  await succeeded(world.admin.delete(`/v1/retailers/${stores[1].id}`));

  expect([(await callsOn(TODAY)).length, (await callsOn(TOMORROW)).length]).toEqual([2, 1]);
});

test('a day that was begun offline is fixed as it stood then', async () => {
  const { world, manager, rep, stores, plan, callsOn } = await givenTeam(3);
  const rule = await plan([stores[2]]);
  const edit = async (some) => {
    world.clock.advance(HOUR_MS);
    await succeeded(
      manager.patch(`/v1/plan-rules/${rule.id}`, { retailerIds: some.map(({ id }) => id) }),
    );
    world.clock.advance(HOUR_MS);
  };

  await edit(stores.slice(0, 2));
  const offline = visitTo(world, stores[0]);
  await edit([stores[1]]);
  await edit([stores[2]]);
  await succeeded(rep.post('/v1/visits', offline));

  expect(await callsOn(TODAY)).toHaveLength(2);

  await world.drain();

  expect(await callsOn(TODAY)).toMatchObject([
    { retailerId: stores[0].id, state: 'done' },
    { retailerId: stores[1].id, state: 'planned' },
  ]);
  expect(await callsOn(TOMORROW)).toMatchObject([{ retailerId: stores[2].id }]);
});

test.each(['leave', 'handover', 'rule'])(
  'the calls of a day that has begun are not planned again for whoever takes over by %s',
  async (way) => {
    const { world, manager, rep, stores, plan, callsOn, report } = await givenTeam(2);
    const next = await givenUser(world, 'rep', { managerEmail: manager.email });
    const rule = await plan(stores, { weekdays: [2], everyWeeks: 2 });
    const leave = { repId: rep.id, from: TODAY, to: '2027-03-31', reason: 'Ill' };

    await succeeded(rep.post('/v1/visits', visitTo(world, stores[0])));
    await succeeded(
      {
        leave: () => manager.post('/v1/days-off', { ...leave, standInId: next.id }),
        handover: () => world.admin.post(`/v1/users/${rep.id}/handover`, { toUserId: next.id }),
        rule: () => manager.patch(`/v1/plan-rules/${rule.id}`, { repId: next.id }),
      }[way](),
    );

    expect((await report()).totals).toMatchObject({ planned: 2, visited: 1 });
    expect(await callsOn('2027-03-09', next)).toEqual([]);
    expect(await callsOn('2027-03-16', next)).toHaveLength(2);
  },
);

test('a handover passes on the leave that the leaver was covering', async () => {
  const { world, manager, rep, stores, plan, callsOn } = await givenTeam(1);
  const leaver = await givenUser(world, 'rep', { managerEmail: manager.email });
  const successor = await givenUser(world, 'rep', { managerEmail: manager.email });
  const leave = { repId: rep.id, from: TODAY, to: '2027-03-05', reason: 'Away' };

  await plan(stores);
  await succeeded(manager.post('/v1/days-off', { ...leave, standInId: leaver.id }));
  world.clock.advance(DAY_MS);
  await succeeded(world.admin.post(`/v1/users/${leaver.id}/handover`, { toUserId: successor.id }));

  expect((await manager.get('/v1/days-off')).body.data).toMatchObject([
    { from: TODAY, to: TODAY, standInId: leaver.id },
    { from: TOMORROW, to: leave.to, standInId: successor.id },
  ]);
  expect(await callsOn(TODAY, leaver)).toHaveLength(1);
  expect(await callsOn(TOMORROW, leaver)).toEqual([]);
  expect(await callsOn(TOMORROW, successor)).toHaveLength(1);
});
