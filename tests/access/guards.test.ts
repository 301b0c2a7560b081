import { buildApi } from '@fieldproof/api/build-api';
import { readConfig } from '@fieldproof/cli/config/config';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { until } from '@fieldproof/testkit/until';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

async function countAllowed(times, call) {
  const statuses = [];
  for (let n = 0; n < times; n += 1) statuses.push((await call()).status);

  return statuses.filter((status) => status !== 429).length;
}

test('a route that declares no access stops the start', async () => {
  const { deps, env } = await startWorld();
  const silent = (app) => void app.get('/silent', async () => ({}));

  await expect(buildApi(deps, readConfig(env).api, [silent])).rejects.toThrow(
    'GET /silent declares no access.',
  );
});

test('requests are counted per user, per address before sign-in, and by kind', async () => {
  const world = await startWorld({ env: { RATE_LIMIT_PER_MINUTE: '20' } });
  const { stranger } = world;
  const [busy, quiet] = [await givenUser(world, 'rep'), await givenUser(world, 'rep')];

  expect(await countAllowed(25, () => busy.get('/v1/me'))).toBe(20);
  expect(await countAllowed(25, () => quiet.post('/v1/verifications'))).toBe(4);
  expect(await countAllowed(25, () => stranger.get('/v1/me'))).toBe(20);
  expect(await countAllowed(25, () => stranger.post('/v1/sessions', { token: 'x' }))).toBe(2);
  expect(await countAllowed(25, () => stranger.post('/webhooks/infobip/reports'))).toBe(25);
  expect(await countAllowed(25, () => stranger.get('/health'))).toBe(25);
  expect((await quiet.get('/v1/me')).headers['x-ratelimit-remaining']).toBe('19');

  world.clock.advance(MINUTE_MS / 2);
  const refused = await busy.get('/v1/me');
  expect([refused.body.code, Number(refused.headers['retry-after'])]).toEqual(['rate_limited', 30]);

  world.clock.advance(MINUTE_MS / 2);
  expect((await busy.get('/v1/me')).status).toBe(200);
});

test.skipIf(lacksRedis)(
  'processes share their counts through Redis, and serve without it',
  async () => {
    const redis = testCleanup().use(await startRedis());
    const world = await startWorld({ env: { REDIS_URL: redis.url, RATE_LIMIT_PER_MINUTE: '50' } });
    const other = await startWorld({ env: world.env });
    const [rep, second] = [await givenUser(world, 'rep'), await givenUser(world, 'rep')];
    const { client, prefix } = world.deps.queues.redis!;
    const shared = (count) =>
      until(
        'the count',
        async () => (await client.get(`${prefix}:rate:general:${rep.id}`)) === count,
      );

    await countAllowed(49, () => rep.get('/v1/me'));
    await shared('49');
    await clientOf(other.app, rep.token).get('/v1/me');
    await shared('50');
    await other.deps.queues.redis!.client.ping();

    expect((await clientOf(other.app, rep.token).get('/v1/me')).status).toBe(429);

    await redis.stop();
    await until('the outage', () => !world.deps.queues.isReachable());

    expect(await countAllowed(55, () => second.get('/v1/me'))).toBe(50);
    expect((await world.stranger.get('/ready')).body).toMatchObject({ status: 'degraded' });
  },
);

test('only the listed origins may call from a page, and never with the cookie', async () => {
  const env = { CORS_ORIGINS: 'https://crm.example.com', PUBLIC_URL: 'https://visits.example.com' };
  const { app, admin } = await startWorld({ env });
  const preflight = async (origin) =>
    (
      await app.inject({
        method: 'OPTIONS',
        url: '/v1/visits',
        headers: { origin, 'access-control-request-method': 'POST' },
      })
    ).headers;

  expect(await preflight(env.CORS_ORIGINS)).toMatchObject({
    'access-control-allow-origin': env.CORS_ORIGINS,
  });
  expect(await preflight(env.CORS_ORIGINS)).not.toHaveProperty('access-control-allow-credentials');
  expect(await preflight('https://evil.example')).not.toHaveProperty('access-control-allow-origin');

  expect((await admin.get('/v1/me')).headers).toMatchObject({
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'strict-transport-security': 'max-age=31536000',
  });
});

test.each([
  ['loopback', 4],
  ['false', 2],
])('with TRUST_PROXY=%s, two forwarded addresses get %d sign-ins', async (trusted, allowed) => {
  const { stranger } = await startWorld({
    env: { RATE_LIMIT_PER_MINUTE: '20', TRUST_PROXY: trusted },
  });
  const signInsFrom = (address) =>
    countAllowed(3, () =>
      stranger.post('/v1/sessions', { token: 'x' }, { 'x-forwarded-for': address }),
    );

  expect((await signInsFrom('192.0.2.1')) + (await signInsFrom('192.0.2.2'))).toBe(allowed);
});

test('nobody can get a way to sign in as the operator', async () => {
  const { admin } = await startWorld();
  const { id, email } = (await admin.get('/v1/me')).body;
  const file = `email,name,role,phone\n${email},Hidden,admin,+442079460958`;

  expect((await admin.post(`/v1/users/${id}/tokens`)).body.code).toBe('not_a_person');
  expect((await admin.post(`/v1/users/${id}/sign-in-links`)).body.code).toBe('not_a_person');
  expect((await admin.patch(`/v1/users/${id}`, { phone: '+447700900555' })).status).toBe(404);
  expect((await admin.post('/v1/users/import', file)).body).toMatchObject({ refused: 1 });
  expect((await admin.get('/v1/me')).body.phone).toBeNull();
});
