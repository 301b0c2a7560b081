import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startRelay, urlThrough } from '@fieldproof/testkit/relay';
import { givenMessage, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { openWorld, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

/** A world behind a relay that can lose the next commit, or its answer, of a transaction that names a text. */
async function givenWorld(options = {}) {
  const cleanup = testCleanup();
  const url = await createDatabase(cleanup);
  let loss = null;

  function tap(link) {
    let isMarked = false;
    let losesAnswer = false;

    return {
      fromClient(chunk) {
        isMarked ||= loss !== null && chunk.includes(loss.after);
        if (!isMarked || !loss || !chunk.includes('commit\0')) return;

        if (loss.of === 'commit') link.cut();
        losesAnswer = true;
        loss = null;
      },
      fromServer() {
        if (losesAnswer) link.cut();
      },
    };
  }

  const relay = cleanup.adopt(await startRelay({ port: Number(new URL(url).port), tap }), (each) =>
    each.close(),
  );
  const world = await openWorld(cleanup, {
    ...options,
    env: { DATABASE_URL: urlThrough(relay, url) },
  });

  return { world, relay, lose: (of, after) => (loss = { of, after }), isLost: () => loss === null };
}

test('a request whose commit got through is answered as done, and one whose commit did not as 503', async () => {
  const { world, lose, isLost } = await givenWorld();
  const create = () =>
    world.admin.post('/v1/retailers', { name: 'No Code', latitude: 12.9, longitude: 77.6 });

  lose('commit', 'No Code');
  expect((await create()).body).toMatchObject({ status: 503, code: 'database_unavailable' });

  lose('answer', 'No Code');
  expect((await create()).status).toBe(201);

  expect(isLost()).toBe(true);
  expect((await world.admin.get('/v1/retailers')).body.data).toHaveLength(1);
});

test('a text whose claim lost its answer still goes out, once', async () => {
  const { world, lose, isLost } = await givenWorld();
  await givenMessage(world);

  lose('answer', 'given.segments');
  await world.drain();

  expect(isLost()).toBe(true);
  expect(world.sandbox.textsTo(PHONE)).toHaveLength(1);
});

test('when open connections fall silent, requests get a 503, and then visits and jobs go on', async () => {
  const { world, relay } = await givenWorld({ live: true });
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  const visit = visitTo(world, store);

  relay.silenceOpenConnections();
  expect((await rep.post('/v1/visits', visit)).status).toBe(503);

  await until('the visit', async () => (await rep.post('/v1/visits', visit)).status < 300);
  await givenMessage(world);
  await until('the text', async () => world.sandbox.textsTo(PHONE).length > 0);

  expect((await rep.get('/v1/visits')).body.data).toMatchObject([{ id: visit.id }]);
});
