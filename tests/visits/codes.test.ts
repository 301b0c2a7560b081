import { addMs, DAY_MS, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { enrolAuthenticator } from '@fieldproof/shared/proof/codes/authenticator';
import { codesOf, givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';

async function givenRepAtStore() {
  const world = await startWorld();
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  const submit = async (options, by = rep) =>
    (await by.post('/v1/visits', visitTo(world, store, options))).body;

  return { world, rep, store, submit, at: (ms) => addMs(world.clock.now(), ms) };
}

async function givenTextedCode() {
  const scene = await givenRepAtStore();
  const { id } = (await scene.rep.post('/v1/verifications', { retailerId: scene.store.id })).body;
  await scene.world.drain();

  const code = /\d{6}/.exec(scene.world.sandbox.texts.at(-1)!.text)![0];

  return { ...scene, proof: { type: 'sms', verificationId: id, code } };
}

/** Seven digits, so that no guess is right by luck. */
const wrong = (proof, index) => ({ ...proof, code: String(1_000_000 + index) });
const AUTHENTICATOR = { type: 'authenticator' };

/** Submits them all at once, spread over two processes. */
async function race({ world, rep, store }, proofs) {
  const clients = [rep, clientOf((await startWorld({ env: world.env })).app, rep.token)];
  const answers = await Promise.all(
    proofs.map((proof, index) =>
      clients[index % 2].post('/v1/visits', visitTo(world, store, { proof })),
    ),
  );

  return Object.groupBy(answers, ({ body }) => body.code ?? 'accepted');
}

describe('an authenticator code', () => {
  test('counts for its half-minute, give or take the least drift, once for each rep', async () => {
    const { world, store, submit, at } = await givenRepAtStore();
    await world.admin.patch('/v1/settings', { authenticatorDriftSeconds: 30 });
    const from = (ms) => ({ proof: { ...AUTHENTICATOR, code: store.codeAt(at(ms)) } });

    expect((await submit(from(-60_000))).code).toBe('code_invalid');
    expect((await submit(from(-30_000))).proof.type).toBe('authenticator');
    expect((await submit({ ...from(-30_000), capturedAt: at(-45_000) })).code).toBe('code_used');
    expect((await submit(from(-30_000), await givenUser(world, 'rep'))).code).toBeUndefined();
  });

  test('keeps its leading zero, and loses the spaces typed in it', async () => {
    const { store, submit, at } = await givenRepAtStore();
    const times = Array.from({ length: 500 }, (_, step) => at(-step * 30_000));
    const capturedAt = times.find((time) => store.codeAt(time).startsWith('0'))!;
    const code = store.codeAt(capturedAt);
    const typed = (text) => submit({ capturedAt, proof: { ...AUTHENTICATOR, code: text } });

    expect((await typed(code.slice(1))).code).toBe('code_invalid');
    expect((await typed(` ${code.slice(0, 3)} ${code.slice(3)}`)).code).toBeUndefined();
  });

  test('proves one of two visits that arrive at once', async () => {
    const scene = await givenRepAtStore();
    const proof = { ...AUTHENTICATOR, code: scene.store.codeAt(scene.at(0)) };

    expect(await race(scene, [proof, proof])).toMatchObject({ accepted: [{}], code_used: [{}] });
  });

  test.each([-300, -90, 90, 330])(
    'may be %i s off, which the store’s page shows',
    async (seconds) => {
      const { world, store, submit, at } = await givenRepAtStore();
      const status = async () =>
        (await world.admin.get(`/v1/retailers/${store.id}/authenticator`)).body;
      const from = (ms) => ({ proof: { ...AUTHENTICATOR, code: store.codeAt(at(ms)) } });

      expect((await submit(from(-360_000))).code).toBe('code_invalid');
      expect(await status()).toMatchObject({ enrolledAt: expect.any(String), driftSeconds: null });
      expect((await submit(from(seconds * 1000))).flags).toEqual([]);
      expect(await status()).toMatchObject({
        driftSeconds: seconds,
        driftMeasuredAt: at(0).toISOString(),
      });
    },
  );

  test('serves once, at whichever end of the window the captures lie', async () => {
    const { world, rep, store, submit, at } = await givenRepAtStore();
    const other = clientOf((await startWorld({ env: world.env })).app, rep.token);
    const proof = { ...AUTHENTICATOR, code: store.codeAt(at(-10 * MINUTE_MS)) };
    const capturedAgo = (minutes, by) =>
      submit({ proof, capturedAt: at(-minutes * MINUTE_MS) }, by);

    const raced = await Promise.all([
      capturedAgo(15, rep),
      capturedAgo(5, other),
      capturedAgo(7, rep),
    ]);

    expect(raced.map(({ code }) => code).sort()).toEqual(['code_used', 'code_used', undefined]);
    for (const minutes of [15, 10, 5])
      expect((await capturedAgo(minutes, rep)).code).toBe('code_used');
  });

  test('is tried only near the true time and the last drift after two wrong guesses', async () => {
    const { world, store, submit, at } = await givenRepAtStore();
    const from = (ms) => ({ proof: { ...AUTHENTICATOR, code: store.codeAt(at(ms)) } });

    await submit(from(-300_000));
    world.clock.advance(HOUR_MS);
    for (const index of [0, 1]) await submit({ proof: wrong(AUTHENTICATOR, index) });

    expect((await submit(from(-150_000))).code).toBe('code_invalid');
    expect((await submit(from(-300_000))).code).toBeUndefined();
    expect((await submit(from(0))).code).toBeUndefined();
  });

  test.each([
    [4, 0, [], ['clock_skew']],
    [60, 5, [], ['clock_skew']],
    [60, 0, ['clock_skew'], []],
  ])(
    'corrects a phone %i min slow at a shop %i min slow, with %j off',
    async (phone, shop, disabledFlags, flags) => {
      const { world, store, submit, at } = await givenRepAtStore();
      const capturedAt = at(-phone * MINUTE_MS);
      const proof = { ...AUTHENTICATOR, code: store.codeAt(at(-shop * MINUTE_MS)) };
      await world.admin.patch('/v1/settings', { disabledFlags });

      expect(await submit({ capturedAt, sentAt: capturedAt.toISOString(), proof })).toMatchObject({
        capturedAt: at(0).toISOString(),
        flags,
      });
    },
  );

  test('is compared five times among 50 guesses at once', async () => {
    const scene = await givenRepAtStore();
    const answers = await race(
      scene,
      Array.from({ length: 50 }, (_, n) => wrong(AUTHENTICATOR, n)),
    );

    expect(answers.code_invalid!.map(({ body }) => body.attemptsRemaining).sort()).toEqual([
      0, 1, 2, 3, 4,
    ]);
    expect(answers.code_locked).toHaveLength(45);
    expect((await scene.submit({})).code).toBe('code_locked');
  });

  test('has 5 guesses in 15 minutes and 20 in a day, by the server’s clock', async () => {
    const { world, submit } = await givenRepAtStore();

    for (let round = 0; round < 4; round += 1) {
      for (let guess = 0; guess < 5; guess += 1) {
        expect((await submit({ proof: wrong(AUTHENTICATOR, guess) })).code).toBe('code_invalid');
      }

      world.clock.advance(15 * MINUTE_MS);
    }

    expect((await submit({})).code).toBe('code_locked');
    world.clock.advance(DAY_MS);
    expect((await submit({})).code).toBeUndefined();
  });

  test('costs a guess for each new time, whether capturedAt or sentAt moves it', async () => {
    const { submit, at } = await givenRepAtStore();
    const left = async (options) =>
      (await submit({ proof: wrong(AUTHENTICATOR, 0), ...options })).attemptsRemaining;

    expect([await left({}), await left({})]).toEqual([4, 4]);
    expect(await left({ capturedAt: at(-HOUR_MS) })).toBe(3);
    expect(await left({ sentAt: at(2 * HOUR_MS).toISOString() })).toBe(2);
  });

  test('of an old secret counts only for visits captured before the new one', async () => {
    const { world, store, submit, at } = await givenRepAtStore();
    const codeAt = codesOf(await enrolAuthenticator(world.deps, store, null, at(0)));
    const byNewSecret = (ms) => ({
      capturedAt: at(ms),
      proof: { ...AUTHENTICATOR, code: codeAt(at(ms)) },
    });

    expect((await submit({ capturedAt: at(-HOUR_MS) })).code).toBeUndefined();
    expect((await submit({ capturedAt: at(MINUTE_MS) })).code).toBe('code_invalid');
    expect((await submit(byNewSecret(-DAY_MS))).code).toBeUndefined();
  });
});

describe('a texted code', () => {
  test('is judged by the time of capture, however late the visit syncs', async () => {
    const { world, submit, proof, at } = await givenTextedCode();
    const [early, live, late] = [at(-6 * MINUTE_MS), at(4 * MINUTE_MS), at(6 * MINUTE_MS)];

    world.clock.advance(7 * DAY_MS);

    expect((await submit({ proof, capturedAt: early })).code).toBe('code_expired');
    expect((await submit({ proof, capturedAt: late })).code).toBe('code_expired');
    expect((await submit({ proof, capturedAt: live })).proof.type).toBe('sms');
  });

  test('may be left out for two hours after its valid check', async () => {
    const { world, rep, submit, proof, at } = await givenTextedCode();
    const unspoken = { ...proof, code: undefined };

    expect((await submit({ proof: unspoken })).code).toBe('code_required');

    await rep.post(`/v1/verifications/${proof.verificationId}/check`, { code: proof.code });
    world.clock.advance(2 * HOUR_MS);

    expect((await submit({ proof: unspoken, capturedAt: at(1000) })).code).toBe('code_expired');
    expect((await submit({ proof: unspoken })).proof.verifiedAt).toBe(
      at(-2 * HOUR_MS).toISOString(),
    );
  });

  test('belongs to one rep and one store', async () => {
    const { world, submit, proof } = await givenTextedCode();

    expect((await submit({ proof }, await givenUser(world, 'rep'))).code).toBe('code_invalid');
    expect((await submit({ proof, retailerId: (await givenStore(world)).id })).code).toBe(
      'code_invalid',
    );
    expect((await submit({ proof })).code).toBeUndefined();
  });

  test.each([false, true])(
    'proves one visit, with deleteCodeAfterUse %s',
    async (deleteCodeAfterUse) => {
      const scene = await givenTextedCode();
      const { verificationId, code } = scene.proof;
      await scene.world.admin.patch('/v1/settings', { deleteCodeAfterUse });

      const answers = await race(scene, [scene.proof, scene.proof]);
      const check = await scene.rep.post(`/v1/verifications/${verificationId}/check`, { code });

      expect(answers).toMatchObject({ accepted: [{}], code_used: [{}] });
      expect(check.body.result ?? check.status).toBe(deleteCodeAfterUse ? 404 : 'used');
    },
  );

  test('is compared five times among 50 guesses at once, and a repeat is free', async () => {
    const scene = await givenTextedCode();
    const first = { proof: wrong(scene.proof, 99) };

    expect((await scene.submit(first)).attemptsRemaining).toBe(4);
    expect((await scene.submit(first)).attemptsRemaining).toBe(4);

    const answers = await race(
      scene,
      Array.from({ length: 50 }, (_, n) => wrong(scene.proof, n)),
    );

    expect(answers.code_invalid).toHaveLength(4);
    expect((await scene.submit({ proof: scene.proof })).code).toBe('code_locked');
  });
});
