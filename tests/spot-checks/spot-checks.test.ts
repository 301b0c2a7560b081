import { DAY_MS, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { askStoreJob, chanceOfDraw } from '@fieldproof/shared/oversight/spot-checks/draw';
import {
  givenStore,
  givenUser,
  type Store,
  type VisitOptions,
  visitTo,
} from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { givenPhotoVisit, newPhoto } from '@fieldproof/testkit/photos';
import { deliver, givenMessage } from '@fieldproof/testkit/texts';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { EXPECTED } from '../access/expectations.ts';
import { verdictOn } from '../ops/stored.ts';
import { givenTrack } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

async function givenScene(settings: object = {}, role: 'rep' | 'manager' = 'rep') {
  const world = await startWorld();
  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, role, { name: 'Asha <Rao>', phone: '+447700900555' });
  const change = (patch: object) => succeeded(world.admin.patch('/v1/settings', patch));

  await change({
    photoProof: 'always',
    spotCheckPercent: 100,
    workingHours: { start: '08:00', end: '18:00' },
    ...settings,
  });

  const textsTo = (store: Store) => world.sandbox.textsTo(store.phone!);
  const linkOf = (store: Store) => /\/check\/\w+/.exec(textsTo(store).at(-1)!.text)![0];
  const read = async (id: string) => (await manager.get(`/v1/visits/${id}`)).body;

  return {
    world,
    manager,
    rep,
    change,
    textsTo,
    linkOf,
    read,
    newStore: () => givenStore(world, { managerEmail: manager.email }),
    tap: (store: Store, answer: string) =>
      world.stranger.post(linkOf(store), `answer=${answer}`, FORM),

    async visit(store: Store, options?: VisitOptions) {
      world.clock.advance(20 * MINUTE_MS);

      return givenPhotoVisit(world, rep, store, await newPhoto(), options);
    },
  };
}

test('someone who was lately denied is drawn more often, unless checks are off', () => {
  expect([0, 5, 20, 100].map((percent) => chanceOfDraw(percent, false))).toEqual([0, 0.05, 0.2, 1]);
  expect([0, 5, 20, 100].map((percent) => chanceOfDraw(percent, true))).toEqual([0, 0.25, 0.6, 1]);
});

test('a "no" by the link sends the visit to review, and the first answer stands', async () => {
  const { world, manager, newStore, visit, linkOf, tap, read } = await givenScene();
  const store = await newStore();
  const id = await visit(store);

  expect((await world.stranger.get(linkOf(store))).text).toMatch(/Did Asha &.+; come to/);
  expect((await tap(store, 'maybe')).status).toBe(400);
  expect(await read(id)).toMatchObject({ spotCheck: { status: 'asked' }, flags: [] });
  expect((await world.admin.get('/v1/messages')).text).not.toContain(linkOf(store));

  expect((await tap(store, 'no')).text).toContain('Thank you');
  await tap(store, 'yes');
  await world.drain();

  expect(await read(id)).toMatchObject({
    spotCheck: { status: 'denied' },
    flags: ['store_denied'],
  });
  expect((await manager.get('/v1/reviews/days')).body.data).toHaveLength(1);
  expect(await verdictOn(world)).toMatchObject({ isIntact: true, tally: { flagChanges: 1 } });
  expect(world.logs.join()).not.toContain(linkOf(store));

  world.clock.advance(8 * DAY_MS);

  expect((await world.stranger.get(linkOf(store))).status).toBe(404);
});

test('a reply answers too, silence is nothing, and the report ranks nobody on so few', async () => {
  const { world, manager, rep, newStore, visit, read } = await givenScene();
  const outcomes = [];

  for (const text of ['Yes, thanks', 'NO', 'no stock left', null]) {
    const store = await newStore();
    const id = await visit(store);

    if (text) await deliver(world, await world.sandbox.replyOf('infobip', store.phone!, text));
    await world.drain();

    const { spotCheck, flags } = await read(id);
    outcomes.push([spotCheck.status, ...flags]);
  }

  expect(outcomes).toEqual([['confirmed'], ['denied', 'store_denied'], ['asked'], ['asked']]);
  expect((await manager.get('/v1/reports/spot-checks')).body.data).toMatchObject([
    { name: rep.name, asked: 4, confirmed: 1, denied: 1, deniedShare: null },
  ]);
});

test('a store is asked within working hours, and at most once a week', async () => {
  const { world, newStore, visit, textsTo } = await givenScene();
  const store = await newStore();

  world.clock.advance(10 * HOUR_MS);
  await visit(store);

  expect(textsTo(store)).toEqual([]);

  world.clock.advance(13 * HOUR_MS);
  await world.drain();

  expect(textsTo(store)).toHaveLength(1);

  world.clock.advance(6 * DAY_MS);
  await visit(store);

  expect(textsTo(store)).toHaveLength(1);

  world.clock.advance(DAY_MS);
  await visit(store);

  expect(textsTo(store)).toHaveLength(2);
});

test('nobody is asked about a code or a closed shop, after opting out, or beyond the cap', async () => {
  const { world, rep, newStore, visit, change, textsTo, read } = await givenScene({
    codesPerDay: 1,
  });
  const [store, optedOut, beyondCap] = [await newStore(), await newStore(), await newStore()];

  await succeeded(world.admin.post('/v1/opt-outs', { phone: optedOut.phone }));
  await succeeded(rep.post('/v1/visits', visitTo(world, store)));
  await visit(store, { shopOpen: false, orderPlaced: false, nextVisitDate: '2027-03-20' });

  expect((await read(await visit(optedOut))).spotCheck).toBeNull();

  await change({ spotCheckPercent: 0 });
  await visit(store);

  expect(world.sandbox.texts).toEqual([]);

  await change({ spotCheckPercent: 100 });
  await visit(store);
  await visit(beyondCap);

  expect([textsTo(store).length, textsTo(beyondCap).length]).toEqual([1, 0]);
});

test('a reply to a later text of the company’s answers no check', async () => {
  const { world, newStore, visit, read } = await givenScene();
  const store = await newStore();
  const id = await visit(store);

  world.clock.advance(HOUR_MS);
  await givenMessage(world, { to: store.phone!, text: 'Do you need more tea?' });
  await world.drain();
  await deliver(world, await world.sandbox.replyOf('infobip', store.phone!, 'No'));
  await world.drain();

  expect(await read(id)).toMatchObject({ spotCheck: { status: 'asked' }, flags: [] });
});

test('the rep is never the one who is asked, and a check uses up none of their codes', async () => {
  const { world, rep, newStore, visit, textsTo } = await givenScene({ codesPerPhonePerDay: 1 });
  const [store, onOwnPhone] = [await newStore(), await givenStore(world, { phone: rep.phone })];

  await visit(store);
  await visit(onOwnPhone);

  expect([textsTo(store).length, textsTo(onOwnPhone).length]).toEqual([1, 0]);
  expect((await rep.post('/v1/verifications', { retailerId: store.id })).status).toBe(202);
});

test.each(['rep', 'manager'] as const)(
  'a %s learns of a check on their visit by no route, until it is rejected',
  async (role) => {
    const { world, rep, newStore, visit, tap, textsTo } = await givenScene(
      { spotCheckPercent: 0, disabledFlags: ['outside_hours'] },
      role,
    );
    await givenEndpoint(world, { events: ['visit.created', 'visit.reviewed'] });

    const store = await newStore();
    const track = await givenTrack(rep, world.clock.now());
    const id = await visit(store);
    const decide = (decision: string) =>
      succeeded(world.admin.post(`/v1/visits/${id}/review`, { decision, note: 'I rang them' }));

    const everyRoute = [...EXPECTED.keys()]
      .filter((name) => name.startsWith('GET /v1/'))
      .map((name) =>
        name
          .slice('GET '.length)
          .replace('visits/{id}', `visits/${id}`)
          .replace('tracks/{id}', `tracks/${track.id}`)
          .replace('users/{id}', `users/${rep.id}`)
          .replace('{ref}', store.id)
          .replace('{date}', '2027-03-02'),
      )
      .filter((path) => !path.includes('{'));

    const paths = [
      ...everyRoute,
      `${track.path}?format=geojson`,
      '/v1/visits?format=csv',
      '/v1/visits?flag=store_denied',
      ...['pending', 'approved', 'none'].map((status) => `/v1/visits?review=${status}`),
    ];

    async function allThatTheRepSees() {
      await world.drain();

      const exported = (await world.admin.get(`/v1/users/${rep.id}/export`)).body;
      const seen: Record<string, unknown> = { exported: { ...exported, adminActions: null } };

      for (const path of paths) {
        const { status, body, text } = await rep.get(path);

        seen[path] = status === 200 ? (body ?? text) : status;
      }

      return seen;
    }

    // A manager approves a whole day, with its unflagged visits.
    await decide('approved');
    const before = await allThatTheRepSees();

    expect(before[track.path]).toMatchObject({ visits: [{ visitId: id }] });

    await world.runJob(askStoreJob, { visitId: id });
    expect(await allThatTheRepSees()).toEqual(before);
    expect(textsTo(store)).toHaveLength(1);

    await tap(store, 'no');
    expect(await allThatTheRepSees()).toEqual(before);

    await decide('approved');
    expect(await allThatTheRepSees()).toEqual(before);

    await decide('rejected');
    expect((await rep.get(`/v1/visits/${id}`)).body).toMatchObject({
      flags: ['store_denied'],
      spotCheck: null,
    });
  },
);

test('a denial reopens an approved visit for the manager, but not in its rep’s eyes', async () => {
  const { world, manager, rep, newStore, visit, tap, read } = await givenScene();
  const store = await newStore();
  const id = await visit(store, { capturedAt: new Date('2027-03-02T03:00:00+05:30') });
  const paths = [
    `/v1/visits/${id}`,
    '/v1/visits?review=approved',
    '/v1/visits?review=pending',
    '/v1/reports/flags',
  ];
  const look = () => Promise.all(paths.map(async (path) => (await rep.get(path)).body));

  await succeeded(manager.post(`/v1/visits/${id}/review`, { decision: 'approved' }));
  const before = await look();

  world.clock.advance(HOUR_MS);
  await tap(store, 'no');

  expect(await read(id)).toMatchObject({
    flags: ['outside_hours', 'store_denied'],
    review: { status: 'pending' },
  });
  expect(await look()).toEqual(before);
});
