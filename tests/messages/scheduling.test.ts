import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { givenMessage, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

test('a text is sent, reported on, and ends delivered with its history and price', async () => {
  const world = await startWorld({ env: { DEFAULT_COUNTRY: 'GB' } });

  const asked = await world.admin.post('/v1/messages', {
    to: '07700 900123',
    text: 'Voilà {text}',
  });
  await world.drain();
  await until(
    'delivery',
    async () => (await messageOf(world, asked.body.id)).status === 'delivered',
  );

  const message = await messageOf(world, asked.body.id);

  expect(asked.status).toBe(202);
  expect(asked.body).toMatchObject({ status: 'scheduled', encoding: 'gsm7', segments: 1 });
  expect(world.sandbox.texts).toMatchObject([{ to: PHONE, text: 'Voilà {text}' }]);
  expect(message).toMatchObject({
    provider: 'infobip',
    providerMessageId: world.sandbox.texts[0]!.id,
    price: { amount: 0.04, currency: 'EUR' },
    error: null,
  });
  expect(message.history.map(({ status }) => status).join()).toMatch(
    /^scheduled,sending,(sent,)?delivered$/,
  );
});

test('a text two years ahead waits for its time, and a cancelled one never leaves', async () => {
  const world = await startWorld({ now: '2027-03-02T09:00:00Z' });
  const sendAt = '2029-03-02T14:30:00+05:30';
  const kept = await givenMessage(world, { sendAt, text: 'Kept' });
  const dropped = await givenMessage(world, { sendAt, text: 'Dropped' });

  expect((await world.admin.delete(`/v1/messages/${dropped}`)).body.status).toBe('cancelled');
  expect((await world.admin.delete(`/v1/messages/${dropped}`)).status).toBe(200);

  world.clock.set('2029-03-02T08:59:59Z');
  await world.drain();
  expect(world.sandbox.texts).toEqual([]);

  world.clock.set(sendAt);
  await world.drain();

  expect(world.sandbox.texts).toMatchObject([{ text: 'Kept' }]);
  expect((await world.admin.delete(`/v1/messages/${kept}`)).body).toMatchObject({
    status: 409,
    code: 'message_left',
  });
});

test('one key gives one message, however often and however late it is sent', async () => {
  const world = await startWorld();
  const body = { to: PHONE, text: 'Once', sendAt: world.clock.now().toISOString() };
  const post = (changes = {}) =>
    world.admin.post('/v1/messages', { ...body, ...changes }, { 'idempotency-key': 'order-1' });

  const answers = await Promise.all(Array.from({ length: 20 }, () => post()));
  await world.drain();
  world.clock.advance(DAY_MS);
  answers.push(await post());

  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  expect(world.sandbox.texts).toHaveLength(1);
  expect((await post({ text: 'Other' })).body).toMatchObject({
    status: 409,
    code: 'idempotency_conflict',
  });
});

test('each bad request says what is wrong, and nothing is queued', async () => {
  const world = await startWorld({
    now: '2027-03-02T09:00:00Z',
    env: { SMS_ALLOWED_COUNTRIES: 'GB' },
  });
  await world.admin.post('/v1/opt-outs', { phone: '+447700900999' });

  for (const [changes, problem] of [
    [{ to: '12' }, { status: 400, field: 'to' }],
    [{ text: '😀'.repeat(501) }, { status: 400, field: 'text' }],
    [{ text: ' ' }, { status: 400, field: 'text' }],
    [{ sendAt: '2027-03-02T10:00:00' }, { status: 400, field: 'sendAt' }],
    [{ dltTemplateId: '11' }, { status: 400, field: 'dltTemplateId' }],
    [{ sendAt: '2027-03-02T08:58:59Z' }, { status: 422, code: 'send_at_past' }],
    [{ sendAt: '2029-03-02T09:00:01Z' }, { status: 422, code: 'send_at_too_far' }],
    [{ to: '+12025550123' }, { status: 422, code: 'country_not_allowed' }],
    [{ to: '+44 7700 900999' }, { status: 422, code: 'opted_out' }],
  ]) {
    const answer = await world.admin.post('/v1/messages', { to: PHONE, text: 'Hi', ...changes });

    expect(answer.body).toMatchObject(problem!);
  }

  expect((await world.admin.get('/v1/messages')).body.data).toEqual([]);
});

test('with no provider, it says so', async () => {
  const { admin } = await startWorld({ env: { SMS_PROVIDERS: '' } });

  for (const [url, body] of [
    ['/v1/messages', { to: PHONE, text: 'Hi' }],
    ['/v1/verifications', { to: PHONE }],
  ] as const) {
    expect((await admin.post(url, body)).body).toMatchObject({ status: 503, code: 'no_provider' });
  }
});

test("a template's sender and validity apply, and its DLT ids only in India", async () => {
  const world = await startWorld();
  const plain = { sender: 'FLDPRF', validitySeconds: 600, dltEntityId: '11', dltTemplateId: '22' };
  await world.admin.patch('/v1/settings', { templates: { plain } });

  await givenMessage(world);
  await givenMessage(world, { to: '+915550000001', dltTemplateId: '33', sender: 'OTHER' });
  await world.drain();

  expect(world.sandbox.textsTo(PHONE)).toMatchObject([
    { from: 'FLDPRF', validitySeconds: 600, dlt: undefined },
  ]);
  expect(world.sandbox.textsTo('+915550000001')).toMatchObject([
    { from: 'OTHER', dlt: { entityId: '11', templateId: '33' } },
  ]);
});

test('messages are listed newest first, by filter, and not to a rep', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const first = await givenMessage(world);
  world.clock.advance(MINUTE_MS);
  const second = await givenMessage(world, { to: '+447700900124' });
  await world.admin.delete(`/v1/messages/${first}`);

  const ids = async (query: string) =>
    (await world.admin.get(`/v1/messages?${query}`)).body.data.map(({ id }: { id: string }) => id);

  expect(await ids('kind=plain')).toEqual([second, first]);
  expect(await ids('status=cancelled')).toEqual([first]);
  expect(await ids('to=%2B447700900124')).toEqual([second]);
  expect((await rep.get(`/v1/messages/${first}`)).status).toBe(404);
});
