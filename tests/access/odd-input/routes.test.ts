// Starts from a valid request to each route, and changes a few of its parts. The tests share one
// organisation and run in order, so the later ones also read and erase what the earlier ones stored.
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { openWorld } from '@fieldproof/testkit/world';
import { HANDLERS } from '@fieldproof/worker/handlers';
import * as fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { prepareFor } from '../examples.ts';
import { EXPECTED } from '../expectations.ts';
import { givenScene } from '../scene.ts';
import { draftersOf } from './drafts.ts';
import { mutate, mutationsOf, placesOf } from './mutations.ts';
import { checkProperty, takeFaults } from './runs.ts';
import { sendDraft } from './wire.ts';

const MIN_RUNS = 6;
const RUNS_PER_PLACE = 2;

const cleanup = new AsyncDisposableStack();
let scene;

beforeAll(async () => void (scene = await givenScene(await openWorld(cleanup))));
beforeEach(() => void (scene.world.logs.length = 0));
afterAll(() => cleanup.disposeAsync());

/** The callers who get furthest, and the status that they get for a valid request. */
function bestOf({ name, path }) {
  if (/^\/(webhooks|enrol)\//.test(path)) return { status: 200, callers: ['stranger'] };

  const statuses = EXPECTED.get(name);
  const status = Math.min(...Object.values(statuses));

  return { status, callers: Object.keys(statuses).filter((caller) => statuses[caller] === status) };
}

/** The inside of a real cursor, so that a forged one has the right shape. */
async function cursorFor(operation, draft) {
  if (!('after' in operation.query)) return undefined;

  const reader = scene.people[operation.path === '/v1/notifications' ? 'author' : 'admin'];
  const query = { ...draft.query, limit: 1 };
  const { endCursor } = (await sendDraft(reader, operation, { ...draft, query })).body.pagination;

  return endCursor ? JSON.parse(Buffer.from(endCursor, 'base64url').toString()) : undefined;
}

async function statusesOfOddRequests(operation, makeDraft) {
  const first = await makeDraft();
  const cursor = await cursorFor(operation, first);
  const places = placesOf({ ...first, cursor }, operation);
  const ids = Object.values(scene.ids).filter((id) => id.length === 36);
  const statuses = [];

  async function send(caller, mutations) {
    await prepareFor(scene.world, operation);

    const isPaging = mutations.some(({ path }) => path[0] === 'cursor');
    const draft = mutate({ ...(await makeDraft()), ...(isPaging && { cursor }) }, mutations);
    const answer = await sendDraft(scene.people[caller] ?? scene.world.stranger, operation, draft);

    statuses.push(answer.status);
    expect(takeFaults(scene.world)).toEqual([]);
    expect(answer.status).toBeLessThan(500);
  }

  const { callers } = bestOf(operation);
  const property = fc.asyncProperty(fc.constantFrom(...callers), mutationsOf(places, ids), send);

  await checkProperty(property, MIN_RUNS + RUNS_PER_PLACE * places.length);

  // Last, since it may delete what the others were about.
  await send(callers.at(-1), []);

  return statuses;
}

// The walk checks that these are all the operations of the OpenAPI document.
test.each([...EXPECTED.keys()])('%s takes odd input without a fault', async (name) => {
  const operation = scene.operations.get(name);

  for (const makeDraft of draftersOf(scene, operation)) {
    const statuses = await statusesOfOddRequests(operation, makeDraft);

    expect(statuses, 'the example is valid').toContain(bestOf(operation).status);
  }

  if (operation.method !== 'GET') await scene.world.drain();

  expect(takeFaults(scene.world)).toEqual([]);
});

test('work that was accepted for later runs without a fault, and so does the upkeep', async () => {
  const { world } = scene;

  for (const days of [1, 30, 800]) {
    world.clock.advance(days * DAY_MS);

    for (const { kind } of HANDLERS) if (kind.repeats) await world.runJob(kind, {});
  }

  expect(takeFaults(scene.world)).toEqual([]);
});

test('all that was stored can be listed and exported', async () => {
  const lists = [...scene.operations.values()].filter(
    ({ method, path }) => method === 'GET' && /^\/v1\/[^{]+$/.test(path),
  );

  for (const { path, query } of lists) {
    for (const format of query.format?.enum ?? ['json']) {
      const { status } = await scene.world.admin.get(`${path}?limit=500&format=${format}`);

      expect(takeFaults(scene.world), path).toEqual([]);
      expect(status, path).toBeLessThan(500);
    }
  }
});
