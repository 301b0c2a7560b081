import { readFileSync } from 'node:fs';
import { runWorker } from '@fieldproof/cli/runtime/roles';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { deliver, givenMessage, lastCodeTo, PHONE, wrongCode } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { openWorld, startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint, publish } from '../webhooks/setup.ts';

/** Each series, without our prefix, and its value. */
async function scrape(world: World) {
  const { text } = await world.admin.get('/metrics');

  return Object.fromEntries(
    [...text.matchAll(/^fieldproof_(.+) (\S+)$/gm)].map(([, series, value]) => [
      series,
      Number(value),
    ]),
  );
}

test('requests, refusals and code checks are counted, inside batches too', async () => {
  const world = await startWorld();
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  const far = visitTo(world, store, { metersAway: 900 });
  const honest = visitTo(world, store);
  const guess = visitTo(world, store, {
    proof: { type: 'authenticator', code: wrongCode(honest.proof!.code!) },
  });

  await rep.post('/v1/visits', far);
  await rep.post('/v1/visits/batch', { visits: [far, guess, honest] });
  await rep.post('/v1/visits', honest);
  await world.admin.post('/v1/verifications', { to: PHONE });
  await world.drain();
  await world.admin.post('/v1/verifications/check', { to: PHONE, code: lastCodeTo(world, PHONE) });

  expect(await scrape(world)).toMatchObject({
    'http_request_duration_seconds_count{method="POST",route="/v1/visits",status="422"}': 1,
    'refusals_total{code="outside_geofence"}': 2,
    'code_checks_total{result="invalid"}': 1,
    'code_checks_total{result="valid"}': 2,
  });
});

test('texts show their outcome, errors, cost and delivery time for a quarter of an hour', async () => {
  const world = await startWorld({ sendsReports: false });
  world.sandbox.setFault('infobip', 'no-credit', 1);
  await givenMessage(world);
  await world.drain();
  world.clock.advance(4000);
  await deliver(world, await world.sandbox.reportOf(world.sandbox.texts[0]!));

  const metrics = await scrape(world);

  expect(metrics).toMatchObject({
    'sms_recent{provider="vonage",status="delivered"}': 1,
    'sms_recent_errors{provider="infobip",code="account_fault"}': 1,
    'sms_recent_delivery_seconds{provider="vonage",quantile="0.95"}': 4,
  });
  expect(metrics['sms_recent_cost{provider="vonage",currency="EUR"}']).toBeGreaterThan(0);

  world.clock.advance(15 * MINUTE_MS);
  expect(Object.keys(await scrape(world)).join()).not.toContain('sms_recent');
});

test('waiting work and failing pushes show', async () => {
  const world = await startWorld({ env: { WEBHOOK_RETRY_SECONDS: '600' } });
  const erp = await givenEndpoint(world);
  erp.answerWith({ status: 500 });
  await publish(world, 3);
  await until('the job', () => world.deps.queues.byName.webhooks.count());
  world.clock.advance(7 * MINUTE_MS);

  expect(await scrape(world)).toMatchObject({
    'queue_jobs{queue="webhooks",state="waiting"}': 1,
    'oldest_pending_work_seconds{queue="webhooks"}': 420,
    'oldest_pending_work_seconds{queue="codes"}': 0,
  });

  await world.drain();
  expect(await scrape(world)).toMatchObject({
    'oldest_pending_work_seconds{queue="webhooks"}': 0,
    [`pushes_pending{endpoint="${erp.id}",state="retrying"}`]: 3,
  });

  world.clock.advance(20 * MINUTE_MS);
  await world.drain();
  expect(await scrape(world)).toMatchObject({ [`pushes_failed{endpoint="${erp.id}"}`]: 3 });
});

test('workers show, with the queues that they serve and their last job', async () => {
  const world = await startWorld();

  expect(await scrape(world)).toMatchObject({
    database_writable: 1,
    queue_writable: 1,
    workers_live: 0,
    'queue_served{queue="codes"}': 0,
  });

  await givenMessage(world);
  await runWorker(world.deps, world.cleanup);
  await until('a job', async () => (await scrape(world))['last_job_taken_seconds']! >= 0);

  expect(await scrape(world)).toMatchObject({ workers_live: 1, 'queue_served{queue="codes"}': 1 });
});

test.skipIf(lacksRedis)('without Redis the other figures are still given', async () => {
  const cleanup = testCleanup();
  const redis = cleanup.use(await startRedis());
  const world = await openWorld(cleanup, { env: { REDIS_URL: redis.url } });
  await until('the queue', async () => (await scrape(world))['queue_up']);

  await redis.stop();

  expect(await scrape(world)).toMatchObject({
    queue_up: 0,
    queue_writable: 0,
    database_up: 1,
    database_writable: 1,
  });
});

test('the example alerts and the docs name only metrics that exist', async () => {
  const { text } = await (await startWorld()).admin.get('/metrics');
  const docs = ['alerts.yml', 'operations.md'].map((name) => readFileSync(`docs/${name}`, 'utf8'));
  const names = docs.join().match(/fieldproof_\w+/g)!;

  for (const name of names) expect(text).toContain(`# TYPE ${name.replace(/_count$/, '')} `);
});
