import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

test('an email and a phone are stored tidy, and an email belongs to one user', async () => {
  const { admin } = await startWorld({ env: { DEFAULT_COUNTRY: 'GB' } });
  const user = { email: '\u00a0Priya@Example.com ', name: 'Priya', role: 'rep' };

  const created = await admin.post('/v1/users', { ...user, phone: '07700 900123' });
  const again = await admin.post('/v1/users', { ...user, email: 'PRIYA@example.com' });

  expect(created.status).toBe(201);
  expect(created.body).toMatchObject({ email: 'priya@example.com', phone: '+447700900123' });
  expect([again.status, again.body.code]).toEqual([409, 'email_taken']);
});

test('a patch changes what it names, and null clears', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { zone: 'South', phone: '+447700900123' });

  const { body } = await world.admin.patch(`/v1/users/${rep.id}`, { name: 'New', phone: null });

  expect(body).toMatchObject({ name: 'New', phone: null, zone: 'South', email: rep.email });
});

test('users are listed in pages, and a forged cursor is refused', async () => {
  const world = await startWorld();
  for (const name of ['c', 'a', 'b'])
    await givenUser(world, 'rep', { email: `${name}@example.com` });

  const first = (await world.admin.get('/v1/users?limit=2')).body;
  const second = (await world.admin.get(`/v1/users?after=${first.pagination.endCursor}`)).body;

  expect([...first.data, ...second.data].map((user) => user.email[0])).toEqual(['a', 'b', 'c']);
  expect([first.pagination.hasNextPage, second.pagination.hasNextPage]).toEqual([true, false]);
  expect((await world.admin.get('/v1/users?after=abc')).body.field).toBe('after');
});

test('deactivation and revocation hold at once in another process', async () => {
  const world = await startWorld();
  const other = await startWorld({ env: world.env });
  const [leaver, careless] = [await givenUser(world, 'rep'), await givenUser(world, 'rep')];
  const statuses = () =>
    Promise.all(
      [leaver, careless].map(
        async (user) => (await clientOf(other.app, user.token).get('/v1/me')).status,
      ),
    );

  expect(await statuses()).toEqual([200, 200]);

  const [token] = (await world.admin.get(`/v1/users/${careless.id}/tokens`)).body.data;
  await world.admin.patch(`/v1/users/${leaver.id}`, { active: false });
  await world.admin.delete(`/v1/users/${careless.id}/tokens/${token.id}`);

  expect(await statuses()).toEqual([401, 401]);
});

test('an admin cannot lock themselves out', async () => {
  const admin = await givenUser(await startWorld(), 'admin');

  expect((await admin.patch(`/v1/users/${admin.id}`, { role: 'rep' })).body.code).toBe(
    'self_lockout',
  );
});

test('a sign-in link works once, expires, and is not spent by a preview', async () => {
  const world = await startWorld({ env: { PUBLIC_URL: 'https://visits.example.com' } });
  const rep = await givenUser(world, 'rep');
  const newLink = async () =>
    new URL((await world.admin.post(`/v1/users/${rep.id}/sign-in-links`)).body.url);
  const open = (link) => world.stranger.post('/v1/sessions', { token: link.hash.slice(1) });
  const [link, lateLink] = [await newLink(), await newLink()];

  await world.stranger.get(link.pathname + link.search);
  expect((await clientOf(world.app, link.hash.slice(1)).get('/v1/me')).status).toBe(401);

  const answers = await Promise.all([open(link), open(link), open(link)]);
  const cookie = String(answers.find(({ status }) => status === 201)?.headers['set-cookie']);

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 401, 401]);
  expect(cookie).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  expect((await world.stranger.get('/v1/me', { cookie })).body.email).toBe(rep.email);

  world.clock.advance(3 * DAY_MS);
  expect((await open(lateLink)).body.code).toBe('link_invalid');
});

test('the cookie signs a change only from our own pages', async () => {
  const world = await startWorld();
  const admin = await givenUser(world, 'admin');
  const { url } = (await admin.post(`/v1/users/${admin.id}/sign-in-links`)).body;
  const session = await world.stranger.post('/v1/sessions', { token: url.split('#')[1] });
  const cookie = String(session.headers['set-cookie']);
  const signOut = (headers) =>
    world.stranger.send('DELETE', '/v1/sessions/current', undefined, { cookie, ...headers });

  const forged = await signOut({ origin: 'https://evil.example', 'sec-fetch-site': 'cross-site' });

  expect([forged.status, forged.body.code]).toEqual([403, 'cross_site_request']);
  expect((await signOut({ 'x-requested-with': 'fieldproof' })).status).toBe(204);
  expect((await world.stranger.get('/v1/me', { cookie })).status).toBe(401);
});

test('a region is replaced whatever its case', async () => {
  const { admin } = await startWorld();

  await admin.post('/v1/regions', { zone: 'Süd', region: 'A', zonalManagerEmail: 'z@example.com' });
  await admin.post('/v1/regions', {
    zone: 'SÜD ',
    region: 'a',
    regionalManagerEmail: 'R@example.com',
  });

  expect((await admin.get('/v1/regions')).body.data).toMatchObject([
    { regionalManagerEmail: 'r@example.com', zonalManagerEmail: null },
  ]);
});

test('settings keep what a patch leaves out, and name a wrong field', async () => {
  const world = await startWorld();
  const change = (patch) => world.admin.patch('/v1/settings', patch);

  await change({ defaultRadiusMeters: 50 });
  await change({ workingHours: { end: '20:00' } });
  await world.drain();

  expect((await world.admin.get('/v1/settings')).body).toMatchObject({
    defaultRadiusMeters: 50,
    maxAccuracyMeters: 100,
    workingHours: { start: '06:00', end: '20:00' },
  });
  expect((await change({ codeTtlSeconds: 601 })).body.field).toBe('codeTtlSeconds');
  expect((await change({ timeZone: 'Mars/Olympus' })).body.field).toBe('timeZone');
  expect((await change({ radius: 5 })).body.detail).toBe('radius is not a field of this request.');
});
