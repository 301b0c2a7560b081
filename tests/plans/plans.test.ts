import { planDays } from '@fieldproof/shared/base/db/schema/plans';
import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { fixDaysJob } from '@fieldproof/shared/field/plans/fix';
import { tellOfNotStartedJob } from '@fieldproof/shared/oversight/reports/not-started';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { audit, givenTeam, TODAY } from './setup.ts';

test('18 planned, 20 made and 15 of them on the plan give 83.3% and 75%, which the log bears out', async () => {
  const { world, manager, rep, stores, plan, report } = await givenTeam(23);

  await plan(stores.slice(0, 18), { weekdays: [2] });

  // One store twice, which counts once, and one visit that is rejected, which is no call.
  for (const store of [...stores.slice(3), stores[3], stores[0]]) {
    world.clock.advance(MINUTE_MS);
    await succeeded(rep.post('/v1/visits', visitTo(world, store)));
  }

  await world.drain();
  const [last] = (await manager.get('/v1/visits?limit=1')).body.data;
  await succeeded(
    manager.post(`/v1/visits/${last.id}/review`, { decision: 'rejected', note: 'Not there' }),
  );
  await world.drain();

  const figures = {
    planned: 18,
    visited: 15,
    verified: 15,
    adherence: 15 / 18,
    calls: 20,
    onPlan: 15,
    compliance: 0.75,
    assigned: 23,
    covered: 20,
    coverage: 20 / 23,
  };

  expect(await report()).toMatchObject({
    totals: figures,
    data: [{ ...figures, group: rep.email }],
  });
  expect((await report('&groupBy=territory&byDay=true')).data).toMatchObject([
    { group: 'Even', date: TODAY, planned: 9, visited: 7, assigned: 12 },
    { group: 'Odd', date: TODAY, planned: 9, visited: 8, assigned: 11 },
  ]);
  expect((await report('&territory=odd')).totals.planned).toBe(9);
  expect((await (await givenUser(world, 'manager')).get('/v1/reports/plan')).body.data).toEqual([]);

  expect(await audit(world)).toMatch(/Adherence +83.3%: 15 of 18 planned calls/);
});

test('no edit changes a day that has begun or passed, and a visit that syncs late still counts', async () => {
  const { world, manager, rep, stores, plan, callsOn, report } = await givenTeam(3);
  const rule = await plan(stores, { from: '2027-01-01' });
  const offline = visitTo(world, stores[1]);

  expect(await callsOn('2027-03-01')).toEqual([]);

  // The worker has not run, so it is the edit that must fix the day.
  await succeeded(rep.post('/v1/visits', visitTo(world, stores[0])));
  await succeeded(manager.patch(`/v1/plan-rules/${rule.id}`, { retailerIds: [stores[2].id] }));

  expect(await callsOn(TODAY)).toMatchObject([
    { position: 1, state: 'done' },
    { state: 'planned' },
    { nextDate: '2027-03-03' },
  ]);

  world.clock.advance(2 * DAY_MS);
  const successor = await givenUser(world, 'rep', { managerEmail: manager.email });
  const moved = await succeeded(
    world.admin.post(`/v1/users/${rep.id}/handover`, { toUserId: successor.id }),
  );

  await succeeded(
    world.admin.post('/v1/days-off', { from: TODAY, to: '2027-03-03', reason: 'Too late' }),
  );
  await succeeded(rep.post('/v1/visits', offline));
  await world.drain();

  expect(moved.plans).toBe(1);
  expect((await callsOn(TODAY)).map(({ state }) => state)).toEqual(['done', 'done', 'missed']);
  expect(await callsOn('2027-03-03')).toMatchObject([
    { retailerId: stores[2].id, state: 'missed' },
  ]);
  expect([await callsOn('2027-03-04'), await callsOn('2027-03-03', successor)]).toEqual([[], []]);
  expect(await callsOn('2027-03-04', successor)).toHaveLength(1);
  expect((await report()).data).toMatchObject([
    { group: rep.email, planned: 3, visited: 2, assigned: 3 },
  ]);
});

test.each([
  ['Pacific/Kiritimati', '2027-03-02T10:00:00Z'],
  ['America/Los_Angeles', '2027-03-03T08:00:00Z'],
  // Node knows this name, and Postgres does not.
  ['US/Pacific-New', '2027-03-03T08:00:00Z'],
])('a day in %s is fixed at its own midnight', async (timeZone, midnight) => {
  const { world, stores, plan } = await givenTeam(1, timeZone);
  const fixedAt = async (ms) => {
    world.clock.set(new Date(ms));
    await world.runJob(fixDaysJob, {});

    return (await world.deps.db.select().from(planDays)).map(({ date }) => date);
  };

  await plan(stores);

  expect(await fixedAt(Date.parse(midnight) - 1)).toEqual([]);
  expect(await fixedAt(Date.parse(midnight))).toEqual([TODAY]);
});

test('leave hands the calls to a stand-in, and the team table and the notice say who has not started', async () => {
  const { world, manager, rep, stores, plan, callsOn } = await givenTeam(3);
  const standIn = await givenUser(world, 'rep', { managerEmail: manager.email, name: 'Stand In' });
  const team = async () => (await manager.get('/v1/team')).body.data;

  await plan(stores.slice(0, 2));
  await succeeded(
    manager.post('/v1/days-off', {
      repId: rep.id,
      standInId: standIn.id,
      from: TODAY,
      to: TODAY,
      reason: 'Ill',
    }),
  );

  expect((await manager.get('/v1/plans/unplanned')).body.data).toMatchObject([
    { id: stores[2].id },
  ]);
  expect(await team()).toMatchObject([
    { userId: standIn.id, status: 'not_started', planned: 2, startedAt: null },
    { userId: rep.id, status: 'off', planned: 0 },
  ]);

  await succeeded(world.admin.patch('/v1/settings', { notStartedNoticeTime: '14:30' }));
  await world.runJob(tellOfNotStartedJob, {});
  await world.runJob(tellOfNotStartedJob, {});

  expect((await manager.get('/v1/notifications')).body.data).toMatchObject([
    { text: 'Not started on today’s plan: Stand In.' },
  ]);

  await succeeded(
    standIn.post('/v1/plans/skips', {
      date: TODAY,
      retailerId: stores[0].id,
      reason: 'Road closed',
    }),
  );

  expect((await team())[0]).toMatchObject({ status: 'working', visits: 0 });

  await succeeded(standIn.post('/v1/visits', visitTo(world, stores[1])));

  expect(await callsOn(TODAY, standIn)).toMatchObject([
    { state: 'skipped', skipReason: 'Road closed' },
    { state: 'done' },
  ]);
  expect((await team())[0]).toMatchObject({
    status: 'working',
    done: 1,
    visits: 1,
    lastSeenAt: world.clock.now().toISOString(),
  });
});

test('someone whose manager has left is named to those further up', async () => {
  const { world, manager, stores, plan } = await givenTeam(1);
  const admin = await givenUser(world, 'admin');
  const noticesOf = async (who) => {
    await world.runJob(tellOfNotStartedJob, {});

    return (await who.get('/v1/notifications')).body.data.map(({ text }) => text);
  };

  await plan(stores);
  await succeeded(world.admin.patch('/v1/settings', { notStartedNoticeTime: '14:30' }));
  expect(await noticesOf(admin)).toEqual([]);

  await succeeded(world.admin.patch(`/v1/users/${manager.id}`, { active: false }));
  expect(await noticesOf(admin)).toEqual(['Not started on today’s plan: Planned Rep.']);
});

test('the log bears out the verified share too', async () => {
  const { world, rep, stores, plan, report } = await givenTeam(3);

  await plan(stores);
  await succeeded(world.admin.patch('/v1/settings', { photoProof: 'always' }));
  await succeeded(rep.post('/v1/visits', visitTo(world, stores[0])));
  await succeeded(
    rep.post(
      '/v1/visits',
      visitTo(world, stores[1], { proof: { type: 'photo' }, photos: [{ sha256: 'a'.repeat(64) }] }),
    ),
  );
  await world.drain();

  expect((await report()).totals).toMatchObject({ planned: 3, visited: 2, verified: 1 });
  expect(await audit(world)).toMatch(
    /Adherence +66.7%: 2 of 3 .*\n +Verified adherence +33.3%: 1 of 3/,
  );
});

test('a rule or a day off that does not fit is refused by its field', async () => {
  const { manager, rep, stores } = await givenTeam(1);
  const rule = { repId: rep.id, retailerIds: [stores[0].id], from: TODAY };
  const off = { from: TODAY, to: TODAY, reason: 'Feast' };
  const refusalOf = async (path, body) =>
    (({ status, field }) => [status, field])((await manager.post(path, body)).body);

  expect(await refusalOf('/v1/plan-rules', rule)).toEqual([400, 'weekdays']);
  expect(await refusalOf('/v1/plan-rules', { ...rule, date: TODAY, weekdays: [1] })).toEqual([
    400,
    'date',
  ]);
  expect(
    await refusalOf('/v1/plan-rules', { ...rule, weekdays: [1], weeksOfMonth: [1], everyWeeks: 2 }),
  ).toEqual([400, 'everyWeeks']);
  expect(
    await refusalOf('/v1/plan-rules', { ...rule, date: TODAY, retailerIds: [rep.id] }),
  ).toEqual([404, 'retailerIds']);
  expect(await refusalOf('/v1/days-off', { ...off, standInId: rep.id })).toEqual([
    400,
    'standInId',
  ]);
  expect(await refusalOf('/v1/days-off', off)).toEqual([403, undefined]);
  expect((await manager.post('/v1/days-off', { ...off, territory: 'even' })).status).toBe(201);
});
