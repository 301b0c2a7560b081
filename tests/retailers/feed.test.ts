import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import type { Client } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

/** Keeps a copy as a phone would. Each call syncs it, and answers its names. */
function copyOf(client: Client, query: string) {
  const names = new Map<string, string>();
  let after = '';

  return async () => {
    for (let more = true; more;) {
      const { body } = await client.get(`/v1/retailers/feed?${query}&after=${after}`);

      if (body.reset) names.clear();
      for (const { id, name } of body.data) names.set(id, name);
      for (const id of body.removed) names.delete(id);
      [after, more] = [body.pagination.endCursor, body.pagination.hasNextPage];
    }

    return [...names.values()].sort();
  };
}

test('a phone keeps its territory through edits, moves and deletions', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const patch = (code: string, fields: object) =>
    world.admin.patch(`/v1/retailers/code:${code}`, fields);

  await givenStore(world, { code: 'A', name: 'Mine', territory: 'Hills', repEmail: rep.email });
  await givenStore(world, { code: 'B', name: 'Next door', territory: 'hills' });
  await givenStore(world, { code: 'C', name: 'Closing', territory: 'Hills' });
  await givenStore(world, { code: 'D', name: 'Far', territory: 'Coast' });
  await givenStore(world, { code: 'E', name: 'Farther', territory: 'Coast' });

  const sync = copyOf(rep, 'mine=true&limit=1');
  expect(await sync()).toEqual(['Closing', 'Mine', 'Next door']);

  await patch('A', { name: 'Renamed', zone: 'South' });
  await patch('B', { territory: 'Coast' });
  await patch('B', { territory: 'Plains' });
  await patch('D', { territory: 'Hills' });
  await world.admin.delete('/v1/retailers/code:C');
  expect(await sync()).toEqual(['Far', 'Renamed']);

  // A new territory brings stores that have not changed themselves.
  await patch('A', { territory: 'Coast' });
  expect(await sync()).toEqual(['Farther', 'Renamed']);
});

test('a phone hears nothing of other territories', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { zone: 'South' });
  await givenStore(world, { name: 'Southern', zone: 'south' });
  const northern = await givenStore(world, { zone: 'North' });

  const first = await rep.get('/v1/retailers/feed?mine=true');
  await world.admin.delete(`/v1/retailers/${northern.id}`);
  const next = await rep.get(
    `/v1/retailers/feed?mine=true&after=${first.body.pagination.endCursor}`,
  );

  expect(first.body).toMatchObject({ reset: true, data: [{ name: 'Southern' }] });
  expect(next.body).toMatchObject({ reset: false, data: [], removed: [] });
});

test('a copy that syncs while many writers commit misses none of them', async () => {
  const { admin } = await startWorld();
  const sync = copyOf(admin, 'limit=3');
  const names = Array.from({ length: 30 }, (_, n) => `Store ${n}`);
  const writing = { isOver: false };

  const writes = Promise.all(
    names.map((name) => admin.post('/v1/retailers', { name, latitude: 1, longitude: 1 })),
  ).finally(() => (writing.isOver = true));
  while (!writing.isOver) await sync();
  await writes;

  expect(await sync()).toEqual(names.toSorted());
});
