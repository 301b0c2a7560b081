import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { clientOf, succeeded } from '@fieldproof/testkit/client';
import { startReceiver } from '@fieldproof/testkit/receiver';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { everythingStored } from '../ops/stored.ts';
import { givenCompany, idsOf, NO_ORDER } from './setup.ts';

test('a manager’s new email changes nothing but the address, and erasure reaches all of it', async () => {
  const { world, admin, manager, rep, store, visit, change } = await givenCompany();
  const receiver = world.cleanup.adopt(await startReceiver(), (each) => each.stop());
  await succeeded(admin.post('/v1/endpoints', { url: receiver.url }));

  const { id } = await visit(rep);
  const path = `/v1/visits/${id}`;
  await succeeded(manager.post(`${path}/review`, { decision: 'approved', note: 'Her own words' }));
  await world.drain();

  const before = await Promise.all([manager.get(path), manager.get(`/v1/retailers/${store.id}`)]);
  await change(manager, { email: 'married@example.com' });
  const after = await Promise.all([manager.get(path), manager.get(`/v1/retailers/${store.id}`)]);

  expect(after.map(({ text }) => text)).toEqual(
    before.map(({ text }) => text.replaceAll(manager.email, 'married@example.com')),
  );
  expect(idsOf(await manager.get('/v1/visits'))).toEqual([id]);
  expect((await manager.patch(`/v1/retailers/${store.id}`, { name: 'Hers' })).status).toBe(200);

  const confirmEmail = 'married@example.com';
  await succeeded(admin.post(`/v1/users/${manager.id}/erase`, { confirmEmail }));

  const stored = await everythingStored(world);
  for (const trace of [manager.email, confirmEmail, 'Her own words']) {
    expect(stored).not.toContain(trace);
  }
});

test('a rep with a new email keeps their stores, and their phone hears the address', async () => {
  const { world, rep, store, change } = await givenCompany();
  await givenStore(world, { zone: 'South' });

  const first = await rep.get('/v1/retailers/feed?mine=true');
  await change(rep, { email: 'moved@example.com' });
  const next = await rep.get(
    `/v1/retailers/feed?mine=true&after=${first.body.pagination.endCursor}`,
  );

  expect(next.body).toMatchObject({
    reset: false,
    data: [{ id: store.id, repEmail: 'moved@example.com' }],
    removed: [],
  });
  expect(idsOf(await rep.get('/v1/retailers/feed?mine=true'))).toEqual([store.id]);
});

test('someone whom a list named is the same person once they get an account', async () => {
  const { world, admin, rep, edit, visit } = await givenCompany();
  const { manager: named } = await edit({
    managerEmail: 'Later@Example.com',
    managerName: 'Later',
  });
  const { id } = await visit(rep);

  expect(named).toMatchObject({ name: 'Later', email: 'later@example.com' });
  expect((await admin.get(`/v1/users/${named.id}`)).status).toBe(404);
  expect((await admin.get('/v1/users?q=later')).body.data).toEqual([]);
  expect((await admin.get('/v1/people?q=later')).body.data).toMatchObject([
    { ...named, role: null },
  ]);

  const later = await givenUser(world, 'manager', { email: 'later@example.com' });

  expect(later.id).toBe(named.id);
  expect(idsOf(await later.get('/v1/visits'))).toEqual([id]);
});

test('a user who takes an address that a list named gets all that named it', async () => {
  const { world, admin, rep, store, edit, visit, change } = await givenCompany();
  await edit({ managerEmail: 'listed@example.com' });
  await change(rep, { managerEmail: 'listed@example.com' });
  await succeeded(rep.post('/v1/tracks'));
  const { id, retailer } = await visit(rep);

  const mistyped = await givenUser(world, 'manager', { email: 'lsited@example.com' });
  await change(mistyped, { email: 'listed@example.com' });

  expect(await everythingStored(world)).not.toContain(retailer.manager.id);
  expect((await admin.get(`/v1/retailers/${store.id}`)).body.manager.id).toBe(mistyped.id);
  expect((await mistyped.get('/v1/tracks')).body.data).toHaveLength(1);
  expect((await mistyped.get('/v1/reports/activity')).body.totals.visits).toBe(1);
  expect((await admin.get(`/v1/visits/${id}`)).body.retailer.manager.id).toBe(mistyped.id);
});

test('a person with a phone or a code needs no email, and works like any other', async () => {
  const { world, admin, store, edit, visit } = await givenCompany();
  const body = { name: 'No Mail', role: 'rep', code: ' E-7 ', language: 'pt-BR' };
  const user = await succeeded(admin.post('/v1/users', body));

  expect(user).toMatchObject({ code: 'E-7', language: 'pt-BR' });
  expect(user.email).toMatch(/@fieldproof\.invalid$/);
  expect(idsOf(await admin.get('/v1/users?q=e-7'))).toEqual([user.id]);
  expect(idsOf(await admin.get('/v1/users?q=fieldproof'))).toEqual([]);

  const { token } = await succeeded(admin.post(`/v1/users/${user.id}/tokens`));
  await edit({ repEmail: user.email });

  expect(await visit(clientOf(world.app, token))).toMatchObject({
    repId: user.id,
    repName: 'No Mail',
    retailer: { id: store.id, rep: { id: user.id } },
  });
});

test('an account needs one way to be told apart, and a code that nobody else has', async () => {
  const world = await startWorld();
  const { admin } = world;
  const holder = await givenUser(world, 'rep', { name: 'Holder', code: 'E-1' });
  const create = async (fields) =>
    (await admin.post('/v1/users', { name: 'New', role: 'rep', ...fields })).body;

  expect(await create({})).toMatchObject({ code: 'invalid_request', field: 'email' });
  expect(await create({ code: 'e-1' })).toMatchObject({
    status: 409,
    code: 'code_taken',
    params: { name: 'Holder', code: 'E-1' },
  });
  expect(await create({ code: 'E-2', language: 'not a tag' })).toMatchObject({ field: 'language' });
  expect(await create({ phone: '+44 7700 900001' })).toMatchObject({ phone: '+447700900001' });

  const path = `/v1/users/${holder.id}`;

  expect((await admin.patch(path, { email: null })).body.email).toMatch(/@fieldproof\.invalid$/);
  expect((await admin.patch(path, { code: null })).body).toMatchObject({ field: 'email' });
});

test('two reps with one phone each keep their own reminders', async () => {
  const { world, admin, rep, visit, change } = await givenCompany();
  const phone = '+447700900777';
  const twin = await givenUser(world, 'rep', { phone });
  await change(rep, { phone });

  await visit(rep, { ...NO_ORDER, productsRequired: 'Tea' });
  await visit(twin, { ...NO_ORDER, productsRequired: 'Rice' });
  world.clock.set('2027-03-04T09:00:00Z');
  await world.drain();

  const textsOf = async ({ id }) =>
    (await admin.get(`/v1/users/${id}/export`)).body.messages.map(({ text }) => text);

  expect(await textsOf(rep)).toEqual([expect.stringContaining('Tea')]);

  await succeeded(admin.post(`/v1/users/${rep.id}/erase`, { confirmEmail: rep.email }));

  expect(await textsOf(twin)).toEqual([expect.stringContaining('Rice')]);
  expect(await everythingStored(world)).not.toContain('Tea');
});

test('the visits CSV ends with the rep’s name and the time at the store', async () => {
  const { admin, rep, visit } = await givenCompany();
  await visit(rep);

  const [header, row] = (await admin.get('/v1/visits?format=csv')).text.trim().split('\r\n');

  expect(header).toMatch(/,flags,review,followUp,repName,localTime\b/);
  expect(row).toMatch(/,Rep,14:40\b/);
});
