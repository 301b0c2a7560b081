import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const LINKS = '/v1/retailers/enrolment-links';
const mobile = (number) => `+9198450${String(number).padStart(5, '0')}`;
const addStore = (world, fields) =>
  succeeded(world.admin.post('/v1/retailers', { name: 'Shop', placed: false, ...fields }));

const doneSteps = async (world) =>
  (await world.admin.get('/v1/setup')).body.steps.filter(({ done }) => done).map(({ key }) => key);

test('an invitation goes to those who never signed in, once, and signs them in', async () => {
  const world = await startWorld();
  const texted = await givenUser(world, 'rep', { phone: mobile(1) });
  const phoneless = await givenUser(world, 'rep', { name: '=SUM(1)' });
  const invite = (body, query = '') => world.admin.post(`/v1/invitations${query}`, body);

  const { data } = (await invite({ by: 'text' })).body;
  await invite({ by: 'text' });
  world.clock.advance(HOUR_MS);
  await world.drain();

  expect(data.find(({ userId }) => userId === texted.id)).not.toHaveProperty('url');
  expect(data.find(({ userId }) => userId === phoneless.id).problem.code).toBe('phone_required');
  expect(world.sandbox.textsTo(mobile(1))).toHaveLength(1);
  expect(await doneSteps(world)).toEqual(['people']);

  const [token] = /(?<=#)[\w-]+/.exec(world.sandbox.textsTo(mobile(1))[0].text);

  expect((await world.stranger.post('/v1/sessions', { token })).body.id).toBe(texted.id);
  expect((await world.stranger.post('/v1/sessions', { token })).status).toBe(401);
  expect(await doneSteps(world)).toEqual(['people', 'signedIn']);
  expect((await world.admin.get('/v1/users?signedIn=false')).body.data).toMatchObject([
    { id: phoneless.id },
  ]);

  const { text } = await invite({ by: 'download' }, '?format=csv');

  expect(text).toContain("'=SUM(1)");
  expect(text).not.toContain(texted.id);
});

test('a dry run counts the texts, and a stopped roll-out resumes with nobody texted twice', async () => {
  const world = await startWorld();
  const phones = Array.from({ length: 120 }, (_, index) => mobile(index));
  const textCounts = () => phones.map((phone) => world.sandbox.textsTo(phone).length);

  for (const phone of phones) await addStore(world, { phone, territory: 'East' });
  await addStore(world, { phone: '+442079460123', territory: 'East' });
  await addStore(world, { phone: mobile(999), territory: 'West' });

  const body = { by: 'text', territory: 'East' };
  const { summary } = (await world.admin.post(LINKS, { ...body, dryRun: true })).body;

  expect(summary).toMatchObject({ texts: 120, skipped: 1 });

  await world.admin.post(LINKS, body);
  await world.drain();

  const { cancelled } = (await world.admin.post(`${LINKS}/stop`)).body;

  expect(cancelled).toBeGreaterThan(0);
  expect(textCounts().filter(Boolean)).toHaveLength(120 - cancelled);
  expect((await world.admin.post(LINKS, body)).body.summary.texts).toBe(cancelled);

  world.clock.advance(HOUR_MS);
  await world.drain();

  expect(new Set(textCounts())).toEqual(new Set([1]));
  expect(world.sandbox.textsTo(mobile(999))).toEqual([]);
});

test('with no provider, no store is said to be textable', async () => {
  const world = await startWorld({ env: { SMS_PROVIDERS: '' } });

  await addStore(world, { phone: mobile(1) });

  expect((await world.admin.get('/v1/setup')).body.counts).toMatchObject({
    storesWithoutCode: 1,
    storesWithoutPin: 1,
  });
  expect(await doneSteps(world)).toEqual(['stores']);
  expect((await world.admin.post(LINKS, { by: 'text' })).body.data[0].problem.code).toBe(
    'no_provider',
  );
});

test('the list’s filters also count in the URL, and a link says where its card goes', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { name: 'Ravi' });
  const download = (query) => world.admin.post(`${LINKS}?${query}`, { by: 'download' });

  await addStore(world, { territory: 'East', formattedAddress: '1 MG Road', repEmail: rep.email });
  await addStore(world, { territory: 'West' });

  expect((await download('territory=East&placed=false')).body.data).toMatchObject([
    { address: '1 MG Road', repName: 'Ravi' },
  ]);
  expect((await download('teritory=East')).status).toBe(400);
});

test('a company in several countries can finish the country step', async () => {
  const world = await startWorld();
  const step = async () =>
    (await world.admin.get('/v1/setup')).body.optionalSteps.find(({ key }) => key === 'country');

  expect((await step()).done).toBe(false);
  await world.admin.patch('/v1/settings', { country: null });
  expect((await step()).done).toBe(true);
});
