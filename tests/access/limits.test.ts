// The limits that docs/security.md states.
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { givenUser } from '@fieldproof/testkit/builders';
import { ADMIN_TOKEN, openWorld, type World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect, test } from 'vitest';

const MB = 1024 * 1024;
const JSON_TYPE = { 'content-type': 'application/json' };

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => void (world = await openWorld(cleanup)));
afterAll(() => cleanup.disposeAsync());

/** Sends the headers and holds the body back, so an answer shows that none of it was awaited. */
async function announce(path: string, bytes: number, token: string) {
  const headers = { ...JSON_TYPE, 'content-length': bytes, authorization: `Bearer ${token}` };
  const call = request(world.url + path, { method: 'POST', headers });

  call.flushHeaders();

  const [response] = await once(call, 'response');
  const problem = await json(response);
  call.destroy();

  return problem;
}

test.each([
  ['/v1/visits', MB],
  ['/v1/visits/batch', 4 * MB],
  ['/v1/tracks/any/points', 2 * MB],
  ['/webhooks/infobip/reports', 2 * MB],
  ['/v1/retailers/import', 200 * MB],
])('%s refuses a body over %d bytes before it arrives', async (path, limit) => {
  const token = path.includes('tracks') ? (await givenUser(world, 'rep')).token : ADMIN_TOKEN;

  expect(await announce(path, limit + 1, token)).toMatchObject({
    status: 413,
    code: 'payload_too_large',
    detail: expect.stringContaining(` ${limit} bytes`),
  });
});

test('a stranger is refused before their upload arrives', async () => {
  expect(await announce('/v1/retailers/import', MB, 'unknown')).toMatchObject({ status: 401 });
});

test('a body that is too deep or not JSON is refused with its cause', async () => {
  const problem = async (payload, headers = JSON_TYPE) =>
    (await world.admin.post('/v1/visits', payload, headers)).body;

  expect(await problem('['.repeat(100_000) + ']'.repeat(100_000))).toMatchObject({ status: 400 });
  expect(await problem('{"id":')).toMatchObject({ code: 'invalid_request', field: 'body' });
  expect(await problem('a=1', { 'content-type': 'text/plain' })).toMatchObject({ status: 415 });
});

test('a batch holds 200 visits, and a page 500 items', async () => {
  const batchOf = (length) =>
    world.admin.post('/v1/visits/batch', { visits: Array(length).fill({}) });

  expect((await batchOf(200)).body.results).toHaveLength(200);
  expect((await batchOf(201)).body).toMatchObject({ status: 400, field: 'visits' });
  expect((await world.admin.post('/v1/visits/batch', { visits: [], a: 1 })).body.field).toBe('a');
  expect((await world.admin.get('/v1/visits?limit=500')).status).toBe(200);
  expect((await world.admin.get('/v1/visits?limit=501')).body.field).toBe('limit');
});

test('a path or headers that cannot be read are refused as problems too', async () => {
  const problem = async (path, headers = {}) => (await fetch(world.url + path, { headers })).json();

  expect(await problem('/v1/visits/%E0%A4%A')).toMatchObject({ code: 'invalid_request' });
  expect(await problem(`/v1/retailers/${'x'.repeat(1001)}`)).toMatchObject({ status: 414 });
  expect(await problem('/v1/me', { cookie: 'x'.repeat(17_000) })).toMatchObject({
    status: 431,
    code: 'headers_too_large',
  });
});
