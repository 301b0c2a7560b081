import { routePacks, trackPoints, tracks } from '@fieldproof/shared/base/db/schema/tracks';
import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { lacksOutsideData } from '@fieldproof/testkit/outside-data';
import { cleanDrive, noisyJourney, walkWithStops } from '@fieldproof/testkit/traces';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { at, drive, givenTrack, pointOf } from './setup.ts';

test.skipIf(lacksOutsideData).each([
  { trace: cleanDrive, raw: 11_824, from: 11_470, to: 11_824 },
  { trace: walkWithStops, raw: 6500, from: 4517, to: 5100 },
  { trace: noisyJourney, raw: 199_311, from: 67_232, to: 90_000 },
])('$trace.name meets its bounds through the API', async ({ trace, raw, from, to }) => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const fixes = trace();
  const points = fixes.map(({ atMs, accuracyMeters, ...place }) => ({
    ...place,
    accuracyMeters: accuracyMeters ?? undefined,
    recordedAt: new Date(atMs - fixes[0]!.atMs + at('01:00').getTime()),
  }));

  const { path } = await givenTrack(rep, at('01:00'), points.slice(300));
  await rep.post(`${path}/points`, { points: points.slice(0, 400) });
  const { body } = await rep.post(`${path}/end`);

  expect(body.rawDistanceMeters / raw).toBeCloseTo(1, 2);
  expect(body.distanceMeters).toBeGreaterThan(from);
  expect(body.distanceMeters).toBeLessThan(to);
});

test('a track exports as GeoJSON and as GPX, with its stop', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { name: 'Priya <&>' });
  const points = [...drive(at('08:00'), 4), ...drive(at('08:05'), 10, 0, 2500)];
  const { path } = await givenTrack(rep, at('08:00'), points);

  const geoJson = await rep.get(`${path}?format=geojson`);
  const gpx = await rep.get(`${path}?format=gpx`);

  const [line, stop] = geoJson.body.features;
  expect(geoJson.headers['content-type']).toMatch('application/geo+json');
  expect(line.geometry.coordinates[0]).toEqual([points[0]!.longitude, points[0]!.latitude]);
  expect(line.properties.coordTimes).toHaveLength(line.geometry.coordinates.length);
  expect(stop.properties).toMatchObject({ kind: 'stop', number: 1, durationSeconds: 600 });

  expect(gpx.headers['content-disposition']).toContain('route-2027-03-02.gpx');
  expect(gpx.text).toContain('<name>Priya &lt;&amp;&gt;, 2027-03-02</name>');
  expect(gpx.text.match(/<trkpt /g)).toHaveLength(line.geometry.coordinates.length);
});

test('a track with one point exports no line', async () => {
  const rep = await givenUser(await startWorld(), 'rep');
  const { path } = await givenTrack(rep, at('08:00'), [pointOf(at('08:00'))]);

  expect((await rep.get(`${path}?format=geojson`)).body.features).toEqual([]);
});

test('a list has current distances, newest day first, in pages', async () => {
  const rep = await givenUser(await startWorld(), 'rep');
  await givenTrack(rep, new Date('2027-03-01T08:00Z'));
  await givenTrack(rep, at('08:00'), drive(at('08:00'), 10));

  const first = (await rep.get(`/v1/tracks?limit=1&userEmail=${rep.email}`)).body;
  const second = (await rep.get(`/v1/tracks?after=${first.pagination.endCursor}`)).body;

  expect(first.data).toMatchObject([{ date: '2027-03-02', distanceMeters: expect.closeTo(5000) }]);
  expect(second.data).toMatchObject([{ date: '2027-03-01', endedBy: 'midnight' }]);
  expect((await rep.get('/v1/tracks?to=2027-02-28')).body.data).toEqual([]);
});

test('the worker measures an open track, and the distance outlives the points', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const { path } = await givenTrack(rep, at('08:00'));
  await world.drain();

  await rep.post(`${path}/points`, { points: drive(at('08:00'), 10) });
  world.clock.advance(HOUR_MS);
  await world.drain();
  expect(await world.deps.db.select().from(tracks)).toMatchObject([{ measuredPointCount: 11 }]);

  await world.deps.db.delete(trackPoints);
  await world.deps.db.delete(routePacks);
  expect((await rep.get(path)).body).toMatchObject({
    distanceMeters: expect.closeTo(5000),
    start: null,
  });
});

test('a manager sees the newest position of their own people, while their tracks are open', async () => {
  const world = await startWorld();
  const manager = await givenUser(world, 'manager');
  const [driving, finished, stranger] = [
    await givenUser(world, 'rep', { managerEmail: manager.email }),
    await givenUser(world, 'rep', { managerEmail: manager.email }),
    await givenUser(world, 'rep'),
  ];
  const points = drive(at('08:00'), 10);

  await givenTrack(driving, at('08:00'), points.toReversed());
  await givenTrack(stranger, at('08:00'), points);
  await finished.post(`${(await givenTrack(finished, at('08:00'), points)).path}/end`);

  expect((await manager.get('/v1/positions')).body.data).toMatchObject([
    { userEmail: driving.email, ...points.at(-1) },
  ]);
  expect((await world.admin.get('/v1/positions')).body.data).toHaveLength(2);

  world.clock.set('2027-03-03T00:00:00Z');
  expect((await manager.get('/v1/positions')).body.data).toEqual([]);
});
