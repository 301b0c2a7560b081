import { outbox } from '@fieldproof/shared/base/db/schema/outbox';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { leaseDue } from '@fieldproof/shared/messaging/webhooks/lease';
import { until } from '@fieldproof/testkit/until';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint, publish } from './setup.ts';

async function after(world: World, ms: number) {
  world.clock.advance(ms);
  await world.drain();
}

const idsOf = (events: { id: string }[]) => new Set(events.map(({ id }) => id));

test('two workers push each of many events once to each endpoint', async () => {
  const world = await startWorld();
  const other = await startWorld({
    env: world.env,
    live: true,
    now: world.clock.now().toISOString(),
  });
  const receivers = [await givenEndpoint(world), await givenEndpoint(world)];

  await Promise.all([130, 1, 70, 49, 50].map((count) => publish(world, count)));
  await after(world, MINUTE_MS);
  await until('the last push', async () => {
    return (await other.admin.get('/v1/deliveries?status=pending')).body.data.length === 0;
  });

  for (const receiver of receivers) {
    expect(receiver.requests).toHaveLength(300);
    expect(idsOf(receiver.received())).toEqual(idsOf(await receiver.deliveries()));
  }
});

test('a failing push follows the schedule under one id, fails, and can be retried by hand', async () => {
  const world = await startWorld({ env: { WEBHOOK_RETRY_SECONDS: '10,100' } });
  const erp = await givenEndpoint(world);
  erp.answerWith({ status: 500, body: 'out of disk' });
  await publish(world);

  const counts = [];
  for (const seconds of [0, 9, 3, 95, 30, 100_000]) {
    await after(world, seconds * SECOND_MS);
    counts.push(erp.requests.length);
  }
  const [failed] = (await world.admin.get('/v1/deliveries?status=failed')).body.data;

  expect(counts).toEqual([1, 1, 2, 2, 3, 3]);
  expect(failed.attempts).toMatchObject(
    Array(3).fill({ statusCode: 500, response: 'out of disk' }),
  );

  erp.answerWith({ status: 204 });
  expect((await world.admin.post(`/v1/deliveries/${failed.id}/retry`)).status).toBe(202);
  await world.drain();

  expect((await world.admin.get(`/v1/deliveries/${failed.id}`)).body).toMatchObject({
    status: 'delivered',
    nextAttemptAt: null,
    attempts: [{}, {}, {}, { statusCode: 204, error: null }],
  });
  expect(idsOf(erp.received())).toEqual(new Set([failed.id]));
  expect(new Set(erp.requests.map(({ body }) => body)).size).toBe(1);
});

test('Retry-After puts one push off, and does not hold up the retries of later ones', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);

  erp.answerWith({ status: 429, headers: { 'retry-after': '3600' } });
  await publish(world);
  await world.drain();
  erp.answerWith({ status: 503 });
  await publish(world);
  await world.drain();
  erp.answerWith({ status: 200 });

  await after(world, 59 * MINUTE_MS);
  expect(erp.requests).toHaveLength(3);

  await after(world, HOUR_MS);
  expect(await erp.deliveries()).toMatchObject([{ status: 'delivered' }, { status: 'delivered' }]);
});

test('a redirect is a failure that says what to do', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);
  erp.answerWith({ status: 308, headers: { location: erp.url } });

  await publish(world);
  await world.drain();

  expect(await erp.deliveries()).toMatchObject([
    { status: 'pending', attempts: [{ error: expect.stringContaining('final URL') }] },
  ]);
});

test('a 410 disables the endpoint; a day of events waits, goes out, and replays twice', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);
  erp.answerWith({ status: 410 });

  await publish(world);
  await after(world, HOUR_MS);
  const since = world.clock.now().toISOString();
  await publish(world, 60);
  await after(world, DAY_MS);

  expect(erp.requests).toHaveLength(1);
  expect((await world.admin.get(erp.path)).body).toMatchObject({
    enabled: false,
    disabledReason: 'gone',
  });

  erp.answerWith({ status: 200 });
  await world.admin.patch(erp.path, { enabled: true });
  await world.drain();
  expect(erp.requests).toHaveLength(62);

  for (const total of [122, 182]) {
    expect((await world.admin.post(`${erp.path}/replay`, { since })).body).toEqual({
      replayed: 60,
    });
    await world.drain();
    expect(erp.requests).toHaveLength(total);
  }
  expect(idsOf(erp.received()).size).toBe(61);

  for (const narrower of [{ until: since, since }, { status: 'failed' }]) {
    expect((await world.admin.post(`${erp.path}/replay`, narrower)).body).toEqual({ replayed: 0 });
  }
});

test('an endpoint that hangs takes few slots, and others are served meanwhile', async () => {
  const world = await startWorld({ live: true });
  const [stuck, healthy] = [await givenEndpoint(world), await givenEndpoint(world)];
  stuck.answerWith('hang');

  for (let count = 0; count < 120; count += 1) await publish(world);
  await healthy.waitForRequests(120);

  expect(stuck.requests.length).toBeLessThan(120);
  expect(idsOf(healthy.received()).size).toBe(120);
});

test('what a dead worker had claimed is sent when its lease runs out', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);
  await publish(world, 3);
  await leaseDue(world.deps.db, erp.id, world.clock.now());

  await world.drain();
  expect(erp.requests).toEqual([]);

  await after(world, 40 * SECOND_MS);
  expect(idsOf(erp.received()).size).toBe(3);
});

test('an outage leaves few jobs waiting, and none once it is over', async () => {
  const world = await startWorld({ env: { WEBHOOK_RETRY_SECONDS: '1000' } });
  const erp = await givenEndpoint(world);
  erp.answerWith({ status: 503 });

  for (let count = 0; count < 4; count += 1) {
    await publish(world, 5);
    await after(world, 201 * SECOND_MS);
  }
  expect(await world.deps.db.$count(outbox)).toBe(1);

  erp.answerWith({ status: 200 });
  await after(world, DAY_MS);

  expect(erp.requests).toHaveLength(40);
  expect(await world.deps.db.$count(outbox)).toBe(0);
});
