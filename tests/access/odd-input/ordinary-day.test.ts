// An odd value that one route accepted must not break another route, or a job, later on.
import { addDays } from '@fieldproof/shared/base/kernel/calendar';
import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { drive } from '../../tracks/setup.ts';
import { givenEndpoint } from '../../webhooks/setup.ts';
import { operationsOf } from '../operations.ts';
import { checkProperty, takeFaults } from './runs.ts';
import { oddValue } from './values.ts';

const RUNS = 8;

const READS = [
  '/v1/visits?format=csv',
  '/v1/attempts?format=csv',
  '/v1/retailers?near=0,1',
  '/v1/tracks',
  '/v1/reports/activity?groupBy=territory&byDay=true',
  '/v1/reports/follow-ups',
  '/v1/reports/unvisited-stores',
];

/** One field a patch, so that a value which is refused takes no other with it. */
function patchesFor({ body: { properties } }) {
  // The rep must stay an active rep.
  const { active: _active, role: _role, ...others } = properties;

  return oddValue({ type: 'object', properties: others }, []).map((patch) =>
    Object.entries(patch).map(([name, value]) => ({ [name]: value })),
  );
}

/** Any step may be refused under odd settings. Answers whether the visit was taken. */
async function workDay(world, rep, store) {
  const now = world.clock.now();
  const startedAt = new Date(now.getTime() - 10 * MINUTE_MS);
  const nextVisitDate = addDays(now.toISOString().slice(0, 10), 1);
  const location = { latitude: store.latitude, longitude: store.longitude, accuracyMeters: 0 };

  const track = `/v1/tracks/${(await rep.post('/v1/tracks', { startedAt })).body.id}`;
  await rep.post(`${track}/points`, { points: drive(startedAt, 10) });
  await rep.post('/v1/verifications', { retailerId: store.id });

  const visit = visitTo(world, store, { location, orderPlaced: false, nextVisitDate });
  const { status } = await rep.post('/v1/visits', visit);

  await rep.post(`${track}/end`);
  await world.drain();

  for (const path of [...READS, `${track}?format=gpx`]) await rep.get(path);

  return status === 201;
}

test('an ordinary day meets no fault, whatever the settings, the store and the rep', async () => {
  const world = await startWorld();
  const operations = operationsOf((await world.stranger.get('/openapi.json')).body);
  const patches = ['/v1/settings', '/v1/retailers/{ref}', '/v1/users/{id}'].map((path) =>
    patchesFor(operations.get(`PATCH ${path}`)),
  );
  const visitsTaken = [];

  await givenEndpoint(world);

  const property = fc.asyncProperty(...patches, async (ofSettings, ofStore, ofRep) => {
    const store = await givenStore(world);
    const rep = await givenUser(world, 'rep', { phone: '+447700900999' });
    const storePath = `/v1/retailers/${store.id}`;

    for (const patch of ofSettings) await world.admin.patch('/v1/settings', patch);
    for (const patch of ofStore) await world.admin.patch(storePath, patch);
    for (const patch of ofRep) await world.admin.patch(`/v1/users/${rep.id}`, patch);

    const { body: edited } = await rep.get(storePath);
    visitsTaken.push(await workDay(world, rep, { ...store, ...edited }));

    // The reminder comes due.
    world.clock.advance(3 * DAY_MS);
    await world.drain();

    expect(takeFaults(world)).toEqual([]);
  });

  await checkProperty(property, RUNS);

  expect(visitsTaken).toContain(true);
});
