import { addMs, DAY_MS, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { remind } from '@fieldproof/shared/field/follow-ups/remind';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const PHONE = '+447700900555';

async function givenRepInBerlin(options?) {
  const world = await startWorld(options);
  const rep = await givenUser(world, 'rep', { phone: PHONE });
  const berlin = { latitude: 52.52, longitude: 13.405, timeZone: 'Europe/Berlin' };
  const store = await givenStore(world, { name: 'Kiosk', ...berlin });

  return {
    world,
    rep,

    async visit(nextVisitDate, fields = {}) {
      const form = { orderPlaced: false, productsRequired: 'Tea, 500 g', nextVisitDate, ...fields };
      const { id } = (await rep.post('/v1/visits', visitTo(world, store, form))).body;
      await world.drain();

      return (await rep.get(`/v1/visits/${id}`)).body;
    },

    async remindersAt(instant) {
      world.clock.set(instant);
      await world.drain();

      return (await rep.get('/v1/notifications')).body.data.map(({ text }) => text);
    },
  };
}

const TODAY = 'Follow up with Kiosk today. Products discussed: Tea, 500 g';

test('a reminder is due at nine at the store, across a change of clocks', async () => {
  const { world, visit, remindersAt } = await givenRepInBerlin();

  const before = await visit('2027-03-27', { capturedAt: addMs(world.clock.now(), -HOUR_MS) });
  const after = await visit('2027-03-28');

  expect(before.followUp).toEqual({ dueAt: '2027-03-27T08:00:00.000Z', status: 'scheduled' });
  expect([after.nextVisitDate, after.followUp.dueAt]).toEqual([
    '2027-03-28',
    '2027-03-28T07:00:00.000Z',
  ]);
  expect(await remindersAt('2027-03-27T07:59:59Z')).toEqual([]);
  expect(await remindersAt('2027-03-27T08:00:00Z')).toEqual([TODAY]);
  expect(world.sandbox.textsTo(PHONE).map(({ text }) => text)).toEqual([TODAY]);
});

test('a follow-up 90 days away is a delayed job, and fires then', async () => {
  const { world, rep, visit, remindersAt } = await givenRepInBerlin();

  const { id } = await visit('2027-05-31');
  const job = await until(
    'the job',
    async () => (await world.deps.queues.byName.reminders.getDelayed())[0],
  );

  expect([job.data.payload, job.opts.delay]).toEqual([{ visitId: id }, 90 * DAY_MS - 2 * HOUR_MS]);
  expect(await remindersAt('2027-05-30T12:00:00Z')).toEqual([]);
  expect(await remindersAt('2027-05-31T07:00:00Z')).toEqual([TODAY]);
  expect((await rep.get('/v1/follow-ups')).body.data).toMatchObject([
    { visitId: id, status: 'sent' },
  ]);

  const [{ id: notificationId }] = (await rep.get('/v1/notifications?unread=true')).body.data;
  await rep.post(`/v1/notifications/${notificationId}/read`);

  expect((await rep.get('/v1/notifications?unread=true')).body.data).toEqual([]);
});

test('a visit that syncs after its follow-up was due is reminded at once', async () => {
  const { world, visit, remindersAt } = await givenRepInBerlin();
  const daysAgo = (days) => ({ capturedAt: addMs(world.clock.now(), -days * DAY_MS) });

  await visit('2027-03-02', daysAgo(6));
  await visit('2027-02-26', daysAgo(7));

  expect((await remindersAt(world.clock.now())).sort()).toEqual([
    TODAY,
    'Overdue: your follow-up with Kiosk was due on 2027-02-26. Products discussed: Tea, 500 g',
  ]);
});

test.each([
  [false, ['scheduled', 'scheduled', 'scheduled'], 3],
  [true, ['cancelled', 'scheduled', 'cancelled'], 1],
])('laterVisitCancelsFollowUp %s goes by capture, not arrival', async (setting, statuses, sent) => {
  const { world, rep, visit, remindersAt } = await givenRepInBerlin();
  await world.admin.patch('/v1/settings', { laterVisitCancelsFollowUp: setting });

  for (const [index, hoursAgo] of [2, 1, 3].entries()) {
    const capturedAt = addMs(world.clock.now(), -hoursAgo * HOUR_MS);

    await visit(`2027-03-1${index}`, { capturedAt });
  }

  expect((await rep.get('/v1/follow-ups')).body.data.map(({ status }) => status)).toEqual(statuses);
  expect(await remindersAt('2027-03-13T00:00:00Z')).toHaveLength(sent);
});

test.skipIf(lacksRedis)('a Redis that is wiped after the visit loses no reminder', async () => {
  const redis = testCleanup().use(await startRedis());
  const { world, visit, remindersAt } = await givenRepInBerlin({ env: { REDIS_URL: redis.url } });
  const { reminders } = world.deps.queues.byName;

  await visit('2027-03-09');
  await until('the job', () => reminders.getDelayedCount());
  await world.deps.queues.redis!.client.flushall();
  expect(await reminders.getDelayedCount()).toBe(0);

  world.clock.set('2027-03-09T07:59:45Z');
  await sweepOutbox(world.deps);

  expect(await reminders.getDelayedCount()).toBe(1);
  expect(await remindersAt('2027-03-09T08:00:00Z')).toEqual([TODAY]);
});

test('a reminder and its text carry the request of their own visit, not of the whole set', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { phone: PHONE });
  const stores = { first: await givenStore(world), second: await givenStore(world) };
  const form = { orderPlaced: false, nextVisitDate: '2027-03-09' };

  await Promise.all(
    Object.entries(stores).map(([name, store]) =>
      rep.post('/v1/visits', visitTo(world, store, form), { 'x-request-id': name }),
    ),
  );
  await world.drain();
  world.clock.advance(7 * DAY_MS);
  await world.drain();

  for (const queue of [world.deps.queues.byName.reminders, world.deps.queues.byName.messages]) {
    const jobs = await queue.getCompleted();

    expect(jobs.map(({ data }) => data.requestIds).sort()).toEqual([['first'], ['second']]);
  }
});

test('one job also sends the other reminders that are due, each once, and none early', async () => {
  const { world, rep, visit, remindersAt } = await givenRepInBerlin();
  const first = await visit('2027-03-09', { capturedAt: addMs(world.clock.now(), -2 * HOUR_MS) });

  await visit('2027-03-09', { capturedAt: addMs(world.clock.now(), -HOUR_MS) });
  await visit('2027-03-10');
  world.clock.set('2027-03-09T08:00:00Z');

  await Promise.all([1, 2].map(() => remind(world.deps, [{ visitId: first.id }])));

  expect((await rep.get('/v1/notifications')).body.data).toHaveLength(2);
  expect(await remindersAt('2027-03-09T08:00:01Z')).toEqual([TODAY, TODAY]);
  expect(world.sandbox.textsTo(PHONE)).toHaveLength(2);
});
