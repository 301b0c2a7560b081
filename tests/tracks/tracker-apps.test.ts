import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld, type WorldOptions } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { at, DEPOT, givenTrack } from './setup.ts';

const JSON_TYPE = { 'content-type': 'application/json' };
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' };

const { latitude: lat, longitude: lon } = DEPOT;
const seconds = (when: Date) => when.getTime() / 1000;
const traccar = (when: Date) =>
  `id=1&lat=${lat}&lon=${lon}&timestamp=${seconds(when)}&accuracy=9.0`;
const ownTracks = (when: Date) => ({ _type: 'location', lat, lon, tst: seconds(when), acc: 9 });

async function givenTracker(options?: WorldOptions) {
  const world = await startWorld(options);
  const rep = await givenUser(world, 'rep', { timeZone: 'Asia/Kolkata' });
  const url = new URL((await rep.post('/v1/me/tracker')).body.url);
  const tracksOfRep = async () => (await rep.get('/v1/tracks')).body.data;

  return { world, rep, app: world.stranger, url, path: url.pathname, tracksOfRep };
}

test('one URL takes every format, in any order, into one track', async () => {
  const { app, url, path, tracksOfRep } = await givenTracker();
  const location = { timestamp: at('08:02'), coords: { ...DEPOT, accuracy: 9, speed: -1 } };

  const answers = await Promise.all([
    app.post(path, ownTracks(at('08:04'))),
    app.post(path, traccar(at('08:03')), FORM_TYPE),
    app.post(path, { device_id: '1', location }),
    app.send('POST', `${path}?${traccar(at('08:01'))}&mock=false`),
    app.get(`${path}?${traccar(at('08:00'))}`),
    app.post(path, ownTracks(at('08:04'))),
  ]);

  expect(url.search).toBe('');
  for (const { status, text } of answers) expect([status, text]).toEqual([200, '[]']);
  expect(await tracksOfRep()).toMatchObject([
    { pointCount: 5, startedAt: at('08:00').toISOString() },
  ]);
});

test('whatever is discarded is still answered with 200, and starts no track', async () => {
  const { rep, app, path, tracksOfRep } = await givenTracker();
  const valid = ownTracks(at('08:00'));

  const answers = await Promise.all([
    app.post(path, '', JSON_TYPE),
    app.post(path, '{"_type": "loc', JSON_TYPE),
    app.post(path, 'id=1&timestamp=1803978000', FORM_TYPE),
    app.post(path, Buffer.from([0xff, 0, 0xfe]), { 'content-type': 'application/octet-stream' }),
    app.post(path, 'no type'),
    app.get(`${path}?lat=%00`),
    app.post(path, { ...valid, _type: 'waypoint' }),
    app.post(path, { ...valid, lat: 0, lon: 0 }),
    app.post(path, { ...valid, lat: 91 }),
    app.post(path, { ...valid, tst: 0 }),
    app.post(path, { ...valid, tst: 1e300 }),
    app.post(path, ownTracks(at('10:00'))),
  ]);

  expect(answers.map(({ status, text }) => `${status} ${text}`)).toEqual(
    answers.map(() => '200 []'),
  );
  expect(await tracksOfRep()).toEqual([]);
  expect((await rep.get('/v1/me/tracker')).body.dropped).toMatchObject([
    { reason: 'in_future', count: 2 },
    { reason: 'no_position', count: 1 },
    { reason: 'too_old', count: 1 },
    { reason: 'unreadable', count: 5 },
  ]);
});

test('the first point within working hours starts the day, whenever it arrives', async () => {
  const { app, path, tracksOfRep } = await givenTracker();
  const send = (localTime: string) => app.post(path, ownTracks(new Date(`${localTime}+05:30`)));

  await send('2027-03-02T05:59');
  await send('2027-03-01T22:00');
  expect(await tracksOfRep()).toEqual([]);

  await send('2027-03-02T10:00');
  await send('2027-03-02T06:00');
  await send('2027-03-02T05:58');
  await send('2027-03-01T21:59');

  expect(await tracksOfRep()).toMatchObject([
    { date: '2027-03-02', startedAt: at('00:30').toISOString(), pointCount: 2, endedAt: null },
    { date: '2027-03-01', pointCount: 1, endedBy: 'midnight' },
  ]);
});

test('an app records nothing outside the start and end that its user chose', async () => {
  const { rep, app, path, tracksOfRep } = await givenTracker();
  const track = await givenTrack(rep, at('08:00'));
  await rep.post(`${track.path}/end`, { endedAt: at('08:30') });

  for (const time of ['07:00', '08:15', '08:45']) await app.post(path, ownTracks(at(time)));

  expect(await tracksOfRep()).toMatchObject([
    { startedAt: at('08:00').toISOString(), pointCount: 1 },
  ]);
});

test('the URL is a secret that can be replaced and revoked, and opens nothing else', async () => {
  const { world, rep, app, path } = await givenTracker();
  const secret = path.split('/').at(-1)!;
  const point = ownTracks(at('08:00'));

  expect((await app.get('/v1/me', { authorization: `Bearer ${secret}` })).status).toBe(401);
  expect((await app.post(`/trackers/${rep.token}`, point)).status).toBe(401);
  expect((await rep.get('/v1/me/tracker')).body).toMatchObject({
    createdAt: at('09:00').toISOString(),
    lastContactAt: null,
  });

  const newPath = new URL((await rep.post('/v1/me/tracker')).body.url).pathname;
  expect((await app.post(path, point)).status).toBe(401);
  expect((await app.post(newPath, point)).status).toBe(200);

  await rep.delete('/v1/me/tracker');
  expect((await app.post(newPath, point)).status).toBe(401);
  expect((await rep.get('/v1/me/tracker')).status).toBe(404);
  expect(world.logs.join('')).not.toContain(secret);
});

test('too many requests get 503, never 429, so that the app keeps its points', async () => {
  const { world, path } = await givenTracker();
  const { stranger } = await startWorld({ env: { ...world.env, RATE_LIMIT_PER_MINUTE: '1' } });

  const answers = await Promise.all(Array.from({ length: 110 }, () => stranger.get(path)));

  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 503]));
});

test('the rep sees the last contact and the zone that cost them points, until a new URL', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const path = new URL((await rep.post('/v1/me/tracker')).body.url).pathname;
  const status = async () => (await rep.get('/v1/me/tracker')).body;

  for (const time of ['03:30', '04:00', '06:00'])
    await world.stranger.post(path, ownTracks(at(time)));
  world.clock.set(at('09:30'));
  await world.stranger.post(path, 'id=1', FORM_TYPE);

  expect(await status()).toMatchObject({
    lastContactAt: at('09:30').toISOString(),
    lastStoredAt: at('09:00').toISOString(),
    dropped: [{ reason: 'outside_hours', count: 2, detail: expect.stringContaining('UTC') }],
  });

  await rep.post('/v1/me/tracker');
  expect(await status()).toMatchObject({ lastContactAt: null, dropped: [] });
});

test('a time that is 1,024 weeks behind is corrected', async () => {
  const { app, path, tracksOfRep } = await givenTracker();

  await app.post(path, {
    ...ownTracks(at('08:00')),
    tst: seconds(at('08:00')) - 1024 * 7 * 86_400,
  });

  expect(await tracksOfRep()).toMatchObject([
    { startedAt: at('08:00').toISOString(), pointCount: 1 },
  ]);
});

test('a backlog that overtakes a resumption is kept from then on, and the pause is not', async () => {
  const { rep, app, path, tracksOfRep } = await givenTracker();
  const track = await givenTrack(rep, at('05:00'));
  await rep.post(`${track.path}/end`, { endedAt: at('06:00') });

  await app.post(
    path,
    ['06:30', '07:30', '08:00'].map((time) => ownTracks(at(time))),
  );
  expect(await tracksOfRep()).toMatchObject([{ pointCount: 0 }]);

  await rep.post(`${track.path}/resume`, { resumedAt: at('07:00') });
  expect(await tracksOfRep()).toMatchObject([{ pointCount: 2 }]);
});
