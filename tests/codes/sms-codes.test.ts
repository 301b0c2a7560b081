import { codeSends } from '@fieldproof/shared/base/db/schema/code-sends';
import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { forgetCodeSendsJob } from '@fieldproof/shared/proof/codes/send-caps';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import type { Answer } from '@fieldproof/testkit/client';
import { lastCodeTo, messageOf, PHONE, wrongCode } from '@fieldproof/testkit/texts';
import { startWorld } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';

const atOnce = (count: number, call: (index: number) => Promise<Answer>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index)));

const tally = (answers: Answer[], value: unknown) =>
  answers.filter(({ status, body }) => status === value || body.result === value).length;

async function atStore(env = {}) {
  const world = await startWorld({ env });
  const rep = await givenUser(world, 'rep', { name: 'Priya {code}' });
  const store = await givenStore(world, { phone: PHONE, name: 'Corner Shop' });
  const ask = () => rep.post('/v1/verifications', { retailerId: store.id });

  async function texted() {
    const { id } = (await ask()).body;
    await world.drain();

    const check = (code: string) => rep.post(`/v1/verifications/${id}/check`, { code });
    return { id, code: lastCodeTo(world, PHONE), check };
  }

  return { world, rep, store, ask, texted };
}

describe.each(['local', 'infobip'])('OTP_ENGINE=%s', (OTP_ENGINE) => {
  test('a store code names the rep, forgives spaces, and stays for its visit', async () => {
    const { world, ask, texted } = await atStore({ OTP_ENGINE });
    const { code, check } = await texted();

    expect(world.sandbox.texts[0]!.text).toMatch(
      /by Priya \{code\}\. Give it only in person.* 5 min/,
    );
    expect((await ask()).body).toMatchObject({ sentTo: '+44*******123', attemptsRemaining: 5 });
    expect((await check(wrongCode(code))).body).toEqual({
      result: 'invalid',
      attemptsRemaining: 4,
    });

    for (const typed of [`${code.slice(0, 3)} ${code.slice(3)}`, code]) {
      expect((await check(typed)).body).toEqual({ result: 'valid', attemptsRemaining: 4 });
    }

    world.clock.advance(5 * MINUTE_MS);
    expect((await check(code)).body.result).toBe('expired');
  });

  test('of 50 wrong guesses at once, five are compared', async () => {
    const { world, texted } = await atStore({ OTP_ENGINE });
    const { code, check } = await texted();

    const answers = await atOnce(50, () => check(wrongCode(code)));
    world.clock.advance(DAY_MS);

    expect([tally(answers, 'invalid'), tally(answers, 'locked')]).toEqual([5, 45]);
    expect((await check(code)).body).toEqual({ result: 'locked', attemptsRemaining: 0 });
  });

  test('a resend is the same code, at most every 30 s, and gives no guesses back', async () => {
    const { world, ask, texted } = await atStore({ OTP_ENGINE });
    const { id, code, check } = await texted();
    await atOnce(3, () => check(wrongCode(code)));

    world.clock.advance(29_999);
    await ask();
    world.clock.advance(1);
    const asked = await atOnce(10, ask);
    await world.drain();

    expect(new Set(asked.map(({ body }) => `${body.id} ${body.attemptsRemaining}`))).toEqual(
      new Set([`${id} 2`]),
    );
    expect(world.sandbox.texts.map(({ text }) => text.slice(0, 6))).toEqual([code, code]);
    expect(tally(await atOnce(3, () => check(wrongCode(code))), 'invalid')).toBe(2);
  });

  test('a phone code is spent by one valid check, and then erased if so set', async () => {
    const { admin, ...world } = await startWorld({ env: { OTP_ENGINE } });

    for (const deleteCodeAfterUse of [false, true]) {
      await admin.patch('/v1/settings', { deleteCodeAfterUse });
      world.clock.advance(1000);
      const { id } = (await admin.post('/v1/verifications', { to: PHONE })).body;
      await world.drain();

      const code = lastCodeTo({ admin, ...world }, PHONE);
      const answers = await atOnce(4, () =>
        admin.post('/v1/verifications/check', { to: PHONE, code }),
      );
      const later = await admin.post(`/v1/verifications/${id}/check`, { code });

      expect(tally(answers, 'valid')).toBe(1);
      expect(later.body).toMatchObject(deleteCodeAfterUse ? { status: 404 } : { result: 'used' });
    }
  });

  test('a code that expires in the queue is never sent', async () => {
    const { world, ask } = await atStore({ OTP_ENGINE });
    const { messageId } = (await ask()).body;

    world.clock.advance(5 * MINUTE_MS);
    await world.drain();

    expect(world.sandbox.texts).toEqual([]);
    expect(await messageOf(world, messageId)).toMatchObject({
      status: 'failed',
      error: { code: 'expired' },
    });
    expect((await world.admin.post(`/v1/messages/${messageId}/retry`)).status).toBe(409);
  });

  test('an edited template is used, and no table holds the code', async () => {
    const { world, texted } = await atStore({ OTP_ENGINE });
    await world.admin.patch('/v1/settings', {
      templates: { storeCode: { text: '{retailer}: {code}' } },
    });
    const { code, check } = await texted();
    await check(code);

    const { rows } = await world.deps.db.execute(
      sql`select to_json(m) from messages m union all select to_json(v) from verifications v`,
    );

    expect(world.sandbox.texts[0]!.text).toBe(`Corner Shop: ${code}`);
    expect(JSON.stringify(rows)).not.toMatch(new RegExp(`\\b${code}\\b`));
  });
});

test('the caps on one number hold when many ask at once', async () => {
  const { world, store } = await atStore();
  const reps = await Promise.all(Array.from({ length: 12 }, () => givenUser(world, 'rep')));
  const allAsk = () =>
    atOnce(12, (index) => reps[index]!.post('/v1/verifications', { retailerId: store.id }));

  const rounds = [];
  for (let round = 0; round < 3; round += 1) {
    rounds.push(await allAsk());
    world.clock.advance(10 * MINUTE_MS);
  }

  expect(rounds.map((answers) => tally(answers, 202))).toEqual([5, 5, 0]);
  expect(rounds[0]!.find(({ status }) => status === 429)).toMatchObject({
    headers: { 'retry-after': '600' },
    body: { code: 'too_many_codes' },
  });
});

test('the daily cap holds across numbers and processes, and frees after a day', async () => {
  const world = await startWorld();
  const worlds = [world, await startWorld({ env: world.env })];
  const ask = (index: number) =>
    worlds[index % 2]!.admin.post('/v1/verifications', { to: `+4477009001${10 + index}` });
  await world.admin.patch('/v1/settings', { codesPerDay: 7 });

  expect(tally(await atOnce(30, ask), 202)).toBe(7);

  for (const { clock } of worlds) clock.advance(DAY_MS + 1);
  expect(tally(await atOnce(30, ask), 202)).toBe(7);

  await world.runJob(forgetCodeSendsJob, {});
  expect(await world.deps.db.$count(codeSends)).toBe(7);
  expect((await ask(40)).status).toBe(429);
});

test('a rep cannot choose the number, nor check a colleague’s code', async () => {
  const { world, rep, store, texted } = await atStore();
  const colleague = await givenUser(world, 'rep');
  const { id, code } = await texted();

  expect((await rep.post('/v1/verifications', { to: PHONE })).status).toBe(403);
  expect((await rep.post('/v1/verifications', { retailerId: store.id, to: PHONE })).status).toBe(
    400,
  );
  expect((await colleague.post(`/v1/verifications/${id}/check`, { code })).status).toBe(404);
  expect((await colleague.post('/v1/verifications/check', { to: PHONE, code })).status).toBe(404);
});

test('a rep is pointed to the authenticator when a store has opted out or has no phone', async () => {
  const { world, rep, ask } = await atStore();
  const silent = await givenStore(world, { phone: undefined });
  await world.admin.post('/v1/opt-outs', { phone: PHONE });

  const detail = expect.stringContaining('authenticator');

  expect((await ask()).body).toMatchObject({ status: 422, code: 'opted_out', detail });
  expect((await rep.post('/v1/verifications', { retailerId: silent.id })).body).toMatchObject({
    code: 'phone_required',
    detail,
  });
});
