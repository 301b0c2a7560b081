import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { operationsOf } from './operations.ts';

test('docs/openapi.json is what the API serves. `npm run openapi` writes it', async () => {
  const world = await startWorld();
  const { body } = await world.stranger.get('/openapi.json');

  await expect(`${JSON.stringify(body, null, 2)}\n`).toMatchFileSnapshot('../../docs/openapi.json');
});

test('every operation has a summary and a tag, and shared objects go by name', async () => {
  const world = await startWorld();
  const { body } = await world.stranger.get('/openapi.json');
  const undescribed = [...operationsOf(body).values()].filter((one) => !one.summary || !one.tags);

  expect(undescribed.map(({ name }) => name)).toEqual([]);

  expect(body.paths['/v1/visits'].post.responses[201].content['application/json'].schema).toEqual({
    $ref: '#/components/schemas/Visit',
  });
  expect(body.components.schemas.Retailer.properties.geofence).toEqual({
    anyOf: [{ $ref: '#/components/schemas/Geofence' }, { type: 'null' }],
  });
});
