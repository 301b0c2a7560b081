import { visits } from '@fieldproof/shared/base/db/schema/visits';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { givenDoubtfulDay } from '../reviews/setup.ts';
import { at } from '../tracks/setup.ts';

const raisedIn = ({ body }) => body.data.filter(({ raised }) => raised > 0);

test('each flag is counted by what became of its visits', async () => {
  const { world, manager, rep, clean, near, far, decide } = await givenDoubtfulDay();
  const change = {
    flag: 'off_route',
    at: at('10:00').toISOString(),
    why: { reason: 'erased', params: {} },
  };
  const flagHistory = ['raised', 'withdrawn'].map((each) => ({ ...change, change: each }));
  await world.deps.db.update(visits).set({ flagHistory }).where(eq(visits.id, clean.id));

  await decide('rejected', [clean, far]);
  expect(raisedIn(await manager.get('/v1/reports/flags'))).toMatchObject([
    { flag: 'impossible_travel', raised: 2, pending: 1, rejected: 1, rejectedShare: 1 },
    { flag: 'off_route', raised: 1, rejected: 0, withdrawn: 1, rejectedShare: null },
  ]);

  await decide('approved', [near]);
  expect((await manager.get('/v1/reports/flags?groupBy=rep&format=csv')).text.trim()).toBe(
    [
      'flag,raised,pending,approved,rejected,withdrawn,rejectedShare,group,name,date,zone,region',
      `impossible_travel,2,0,1,1,0,0.5,${rep.email},${rep.name},,,`,
      `off_route,1,0,0,0,1,,${rep.email},${rep.name},,,`,
    ].join('\r\n'),
  );

  const outsider = await givenUser(world, 'manager');
  expect(raisedIn(await outsider.get('/v1/reports/flags'))).toEqual([]);
  expect(raisedIn(await manager.get('/v1/reports/flags?to=2020-01-01'))).toEqual([]);
});

test('verified leaves out what was rejected, or lacks a code or the fence', async () => {
  const { world, rep, storeAt, sync, far, decide } = await givenDoubtfulDay();
  await succeeded(world.admin.patch('/v1/settings', { closedShopNeedsCode: false }));

  const store = await storeAt(700);
  const closed = {
    ...visitTo(world, store, {
      capturedAt: at('12:00'),
      shopOpen: false,
      orderPlaced: false,
      nextVisitDate: '2027-03-09',
    }),
    proof: null,
  };
  await sync(rep, closed);
  await sync(await givenUser(world, 'support'), visitTo(world, store, { metersAway: 900 }));
  await decide('approved', [closed]);
  await decide('rejected', [far]);

  const { totals } = (await world.admin.get('/v1/reports/activity')).body;
  const csv = (await world.admin.get('/v1/reports/activity?groupBy=day&format=csv')).text;

  expect(totals).toMatchObject({ visits: 5, verified: 2, photoProved: 0 });
  expect(csv).toMatch(/,region,verified,photoProved\r\n.*,2,0\r\n$/);
});
