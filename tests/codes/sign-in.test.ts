import { givenUser } from '@fieldproof/testkit/builders';
import { lastCodeTo, PHONE, wrongCode } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const NOBODY = '+447700900999';

const ask = (world: World, phone: string) => world.stranger.post('/v1/sessions/code', { phone });
const check = (world: World, phone: string, code: string) =>
  world.stranger.post('/v1/sessions/code/check', { phone, code });

async function withCode() {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep', { phone: PHONE });

  await ask(world, '+44 7700 900123');
  await world.drain();

  return { world, rep, code: lastCodeTo(world, PHONE) };
}

test('a code signs its owner in, once, and is no use on the other routes', async () => {
  const { world, rep, code } = await withCode();

  expect((await world.admin.post('/v1/verifications/check', { to: PHONE, code })).status).toBe(404);

  const answers = await Promise.all([check(world, PHONE, code), check(world, PHONE, code)]);
  const cookie = String(answers.find(({ status }) => status === 201)!.headers['set-cookie']).split(
    ';',
  )[0]!;

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 401]);
  expect((await world.stranger.get('/v1/me', { cookie })).body.id).toBe(rep.id);
});

test('no answer shows whether an account exists, even when it is locked or capped', async () => {
  const { world, code } = await withCode();
  await world.admin.patch('/v1/settings', { codesPerPhonePerDay: 1 });

  const answersFor = async (phone: string) => {
    const guesses = await Promise.all(
      Array.from({ length: 5 }, () => check(world, phone, wrongCode(code))),
    );
    const answers = [...guesses, await check(world, phone, code), await ask(world, phone)];

    return answers.map(({ status, text }) => [status, text]);
  };

  const known = await answersFor(PHONE);
  await world.drain();

  expect(known.map(([status]) => status)).toEqual([401, 401, 401, 401, 401, 401, 202]);
  expect(await answersFor(NOBODY)).toEqual(known);
  expect(world.sandbox.texts).toHaveLength(1);
});

test.each([{ active: false }, { phone: NOBODY }])(
  'a code dies with the change %j',
  async (change) => {
    const { world, rep, code } = await withCode();
    await world.admin.patch(`/v1/users/${rep.id}`, change);

    expect((await check(world, PHONE, code)).status).toBe(401);
  },
);

test('a number that two people share gets no code', async () => {
  const world = await startWorld();
  await givenUser(world, 'rep', { phone: PHONE });
  await givenUser(world, 'admin', { phone: PHONE });

  expect((await ask(world, PHONE)).status).toBe(202);
  await world.drain();

  expect(world.sandbox.texts).toEqual([]);
});
