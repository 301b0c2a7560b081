import { readConfig } from '@fieldproof/cli/config/config';
import { endpoints } from '@fieldproof/shared/base/db/schema/webhooks';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint, publish } from './setup.ts';

test('the secret and the headers reach the receiver, and are readable nowhere else', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world, { headers: { 'X-Api-Key': 'open-sesame' } });

  const sent = await world.admin.post(`${erp.path}/test`);
  await world.drain();

  expect(erp.secret).toMatch(/^whsec_/);
  expect(erp.received()).toMatchObject([{ id: sent.body.id, type: 'endpoint.test' }]);
  expect(erp.requests[0]!.headers['x-api-key']).toBe('open-sesame');

  const listed = await world.admin.get('/v1/endpoints');
  const elsewhere = JSON.stringify([
    listed.body,
    await world.deps.db.select().from(endpoints),
    world.logs,
  ]);

  expect(listed.body.data).toMatchObject([{ id: erp.id, headerNames: ['x-api-key'] }]);
  expect(elsewhere).not.toContain(erp.secret.slice(6));
  expect(elsewhere).not.toContain('open-sesame');
});

test('a header that would break or forge the request is refused by name', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);

  for (const [name, value] of [
    ['Webhook-Id', '1'],
    ['host', 'a'],
    ['a b', '1'],
    ['x-note', 'a\r\nb: c'],
  ]) {
    const { status, body } = await world.admin.patch(erp.path, { headers: { [name!]: value } });

    expect([status, body.field]).toEqual([400, `headers.${name}`]);
  }
});

test('an endpoint gets only the events that it asks for', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world, { events: ['visit.created'] });

  await publish(world);
  await world.admin.patch(erp.path, {});
  await world.admin.patch(erp.path, { events: ['track.ended'] });
  await publish(world);
  await world.drain();

  expect(erp.received()).toHaveLength(1);
});

test('after a rotation both secrets sign for a day, and then only the new one', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);
  const { secret } = (await world.admin.post(`${erp.path}/rotate-secret`)).body;

  await publish(world);
  await world.drain();
  expect(erp.events(secret)).toEqual(erp.events(erp.secret));

  world.clock.advance(DAY_MS);
  await publish(world);
  await world.drain();

  expect(erp.events(secret)).toHaveLength(2);
  expect(() => erp.events(erp.secret)).toThrow('not signed');
});

test('a deleted endpoint takes its waiting events with it', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world);
  await publish(world);

  expect((await world.admin.delete(erp.path)).status).toBe(204);
  await world.drain();

  expect(erp.requests).toEqual([]);
  expect((await world.admin.get(erp.path)).status).toBe(404);
  expect((await world.deps.pool.query('select from deliveries')).rowCount).toBe(0);
});

test('a private address is refused when saved, and again at connect time', async () => {
  const allowing = await startWorld();
  const erp = await givenEndpoint(allowing);
  const strict = await startWorld({ env: { ...allowing.env, WEBHOOK_ALLOWED_CIDRS: '' } });
  const namesTheSetting = expect.stringContaining('WEBHOOK_ALLOWED_CIDRS');

  for (const refused of [
    await strict.admin.post('/v1/endpoints', { url: erp.url }),
    await strict.admin.patch(erp.path, { url: erp.url }),
  ]) {
    expect(refused.body).toMatchObject({ status: 422, detail: namesTheSetting });
  }

  await publish(strict);
  await strict.drain();

  expect(erp.requests).toEqual([]);
  expect(await erp.deliveries()).toMatchObject([{ attempts: [{ error: namesTheSetting }] }]);
});

test('mistakes in the push settings are named at start', () => {
  const env = { WEBHOOK_ALLOWED_CIDRS: '10.0.0.1', WEBHOOK_RETRY_SECONDS: '5,soon' };

  expect(() => readConfig(env)).toThrow(/WEBHOOK_ALLOWED_CIDRS[^]*WEBHOOK_RETRY_SECONDS/);
});
