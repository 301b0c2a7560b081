import { randomUUID } from 'node:crypto';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { afterTrackJob } from '@fieldproof/shared/field/tracks/jobs';
import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';
import { at, drive, givenTrack, pointOf } from './setup.ts';

test('a user has one track a local day, however many requests race for it', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { timeZone: 'Asia/Kolkata' });

  const answers = await Promise.all(Array.from({ length: 8 }, () => rep.post('/v1/tracks')));
  const afterMidnight = await rep.post('/v1/tracks', { startedAt: '2027-03-01T18:30:00Z' });
  const dayBefore = await rep.post('/v1/tracks', { startedAt: '2027-03-01T18:29:00Z' });

  const [created, ...others] = answers.toSorted((a, b) => a.status - b.status);
  expect(created).toMatchObject({ status: 201, body: { date: '2027-03-02', role: 'rep' } });

  for (const { status, body } of [...others, afterMidnight]) {
    expect([status, body.code, body.trackId]).toEqual([409, 'track_exists', created!.body.id]);
  }
  expect([dayBefore.status, dayBefore.body.date]).toEqual([201, '2027-03-01']);
});

test('the owners of a track are the managers above its user', async () => {
  const world = await startWorld();
  const [territory, regional, zonal] = ['tm', 'rm', 'zm'].map((name) => `${name}@example.com`);
  const area = { zone: 'South', region: 'Karnataka' };
  await world.admin.post('/v1/regions', {
    ...area,
    regionalManagerEmail: regional,
    zonalManagerEmail: zonal,
  });

  const people = [
    await givenUser(world, 'rep', { ...area, managerEmail: territory }),
    await givenUser(world, 'manager', { ...area, email: territory }),
    await givenUser(world, 'manager', { ...area, email: regional }),
    await givenUser(world, 'manager', { ...area, email: zonal }),
  ];
  const started = await Promise.all(people.map((person) => person.post('/v1/tracks')));

  expect(started.map(({ body }) => body.owners)).toEqual([
    [territory, regional, zonal],
    [regional, zonal],
    [zonal],
    [],
  ]);
});

test('owners and support read a track, only its user records it, and others get 404', async () => {
  const world = await startWorld();
  const owner = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', { managerEmail: owner.email });
  const { path } = await givenTrack(rep, at('08:00'));
  const points = [pointOf(at('08:30'))];

  for (const [person, read, write] of [
    [owner, 200, 403],
    [await givenUser(world, 'support'), 200, 403],
    [await givenUser(world, 'manager'), 404, 404],
    [await givenUser(world, 'rep'), 404, 404],
  ] as const) {
    expect((await person.get(path)).status).toBe(read);
    expect((await person.get('/v1/tracks')).body.data).toHaveLength(read === 200 ? 1 : 0);
    expect((await person.post(`${path}/points`, { points })).status).toBe(write);
    expect((await person.post(`${path}/end`)).status).toBe(write);
    expect((await person.post(`${path}/resume`)).status).toBe(write);
  }

  expect((await rep.get(path)).body).toMatchObject({ pointCount: 0, endedAt: null });
});

test('points may come late, twice, out of order and all at once', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const { id, path } = await givenTrack(rep, at('08:00'));
  const points = drive(at('08:00'), 20);
  const batches = [points.slice(10), points.toReversed(), points.slice(0, 12), points];

  const [unknown, ...answers] = await Promise.all([
    rep.post(`/v1/tracks/${randomUUID()}/points`, { points }),
    ...batches.map((batch) => rep.post(`/v1/tracks/${id.toUpperCase()}/points`, { points: batch })),
  ]);

  expect(unknown.status).toBe(404);
  expect(answers.reduce((sum, { body }) => sum + body.accepted, 0)).toBe(21);
  expect(answers.map(({ body }) => body.accepted + body.discarded)).toEqual([11, 21, 12, 21]);
  expect((await rep.get(path)).body).toMatchObject({
    pointCount: 21,
    distanceMeters: expect.closeTo(10_000, 0),
    start: { recordedAt: points[0]!.recordedAt, latitude: points[0]!.latitude },
    end: { recordedAt: points[20]!.recordedAt },
  });
});

test('only points between the start and the end are stored, and none at 0,0', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const { path } = await givenTrack(rep, at('08:00'));
  const post = async (...points: object[]) => (await rep.post(`${path}/points`, { points })).body;
  const nowhere = { ...pointOf(at('08:05')), latitude: 0, longitude: 0 };

  expect(await post(pointOf(at('07:59')), nowhere, pointOf(at('09:06')))).toEqual({
    accepted: 0,
    discarded: 3,
    reasons: ['before_start', 'no_position', 'in_future'].map((reason) => ({ reason, count: 1 })),
  });
  expect((await post(pointOf(at('08:00')), pointOf(at('08:50'), 900))).accepted).toBe(2);

  const ended = await rep.post(`${path}/end`, { endedAt: at('08:30') });

  expect(ended.body).toMatchObject({ pointCount: 1, rawDistanceMeters: 0, endedBy: 'user' });
  expect(await post(pointOf(at('08:30')), pointOf(at('08:31')))).toEqual({
    accepted: 1,
    discarded: 1,
    reasons: [{ reason: 'after_end', count: 1 }],
  });
});

test('a batch holds up to 5,000 points, and a bad one is named', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const { path } = await givenTrack(rep, at('07:00'));
  const post = (points: object[]) => rep.post(`${path}/points`, { points });
  const points = Array.from({ length: 5001 }, (_, index) =>
    pointOf(new Date(at('07:00').getTime() + index * 1001), index),
  );

  expect((await post(points)).body.field).toBe('points');
  expect((await post([{ ...points[0], latitude: null }])).body.field).toBe('points.0.latitude');
  expect((await post(points.slice(1))).body).toEqual({ accepted: 5000, discarded: 0, reasons: [] });
});

test('impossible times are refused by name', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');

  const early = await rep.post('/v1/tracks', { startedAt: at('09:06') });
  const { path } = await givenTrack(rep, at('08:00'));
  const backwards = await rep.post(`${path}/end`, { endedAt: at('07:00') });
  const ahead = await rep.post(`${path}/end`, { endedAt: at('20:00') });

  expect([early.status, early.body.code]).toEqual([422, 'started_in_future']);
  expect([backwards.status, backwards.body.code]).toEqual([422, 'ended_before_start']);
  expect(ahead.body.endedAt).toBe(at('09:00').toISOString());
});

test('each end is pushed once, and a track resumes only while a phone may be offline', async () => {
  const world = await startWorld();
  const endpoint = await givenEndpoint(world);
  const rep = await givenUser(world, 'rep');
  const { id, path } = await givenTrack(rep, at('08:00'), drive(at('08:00'), 10));

  await rep.post(`${path}/end`);
  world.clock.set(at('10:00'));
  await rep.post(`${path}/end`);
  await world.drain();
  await world.runJob(afterTrackJob, { trackId: id });

  expect((await rep.post(`${path}/resume`)).body).toMatchObject({ endedAt: null, endedBy: null });
  world.clock.set(at('11:00'));
  await rep.post(`${path}/points`, { points: [pointOf(at('10:30'), 8000)] });
  await rep.post(`${path}/end`);
  world.clock.set('2027-03-03T00:00:00Z');
  await world.drain();

  expect(endpoint.received()).toMatchObject([
    {
      type: 'track.ended',
      data: {
        trackId: id,
        endedAt: at('09:00').toISOString(),
        distanceMeters: expect.closeTo(5000),
      },
    },
    { data: { userEmail: rep.email, distanceMeters: expect.closeTo(8000) } },
  ]);

  world.clock.set('2027-03-13T00:00:00Z');
  expect((await rep.post(`${path}/resume`)).body.code).toBe('track_day_over');
});

test('a forgotten track ends with its day, also when the clocks change', async () => {
  const world = await startWorld({ now: '2027-03-28T10:00:00Z' });
  const endpoint = await givenEndpoint(world);
  const rep = await givenUser(world, 'rep', { timeZone: 'Europe/Berlin' });
  const { path } = await givenTrack(rep, world.clock.now());
  const forgotten = { endedAt: '2027-03-28T21:59:59.999Z', endedBy: 'midnight' };

  world.clock.set('2027-03-28T21:59:00Z');
  await world.drain();
  expect((await rep.get(path)).body.endedAt).toBeNull();

  world.clock.advance(2 * MINUTE_MS);
  expect((await rep.get(path)).body).toMatchObject(forgotten);

  const points = drive(new Date('2027-03-28T21:58:00Z'), 3);
  expect((await rep.post(`${path}/points`, { points })).body).toEqual({
    accepted: 2,
    discarded: 2,
    reasons: [{ reason: 'after_end', count: 2 }],
  });

  await world.drain();
  expect(endpoint.received()).toMatchObject([{ type: 'track.ended', data: forgotten }]);

  const synced = await rep.post(`${path}/end`, { endedAt: '2027-03-28T16:00:00Z' });
  expect(synced.body).toMatchObject({ endedAt: '2027-03-28T16:00:00.000Z', pointCount: 0 });
});
