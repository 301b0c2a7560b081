import { infobipConnection } from '@fieldproof/shared/base/db/schema/providers';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenMessage, messageOf } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const EXCHANGE = { SMS_PROVIDERS: 'infobip', INFOBIP_AUTH: 'exchange' };

const connectionOf = async (world: World) =>
  (await world.admin.get('/v1/providers')).body.data[0].connection;

/** Plays the browser as far as Infobip's redirect, and gives the path that it is sent back to. */
async function approve(world: World) {
  const { url } = (await world.admin.post('/v1/providers/infobip/connect')).body;
  const redirect = await fetch(url, { redirect: 'manual' });

  return redirect.headers.get('location')!.replace(world.url, '');
}

test.each([
  ['a secret', {}],
  ['PKCE', { INFOBIP_CLIENT_SECRET: '' }],
])('an admin connects the account with %s, and texts then leave', async (_title, env) => {
  const world = await startWorld({ env: { ...EXCHANGE, ...env } });
  const id = await givenMessage(world);

  await world.drain();
  expect((await messageOf(world, id)).error).toMatchObject({ providerCode: 'NOT_CONNECTED' });

  world.clock.advance(2 * MINUTE_MS);
  const callback = await approve(world);

  expect((await world.stranger.get(callback)).status).toBe(200);
  expect((await world.stranger.get(callback)).body.code).toBe('state_invalid');
  expect(await connectionOf(world)).toEqual({ status: 'connected', account: 'sandbox' });

  await world.drain();
  expect(world.sandbox.texts).toHaveLength(1);
});

test('a wrong state, an old one and a declined consent connect nothing', async () => {
  const world = await startWorld({ env: EXCHANGE });
  const codeOf = async (path: string) => (await world.stranger.get(path)).body.code;
  const callback = await approve(world);

  expect(await codeOf(callback.replace('state=', 'state=x'))).toBe('state_invalid');

  world.clock.advance(10 * MINUTE_MS);
  expect(await codeOf(callback)).toBe('state_invalid');

  world.sandbox.infobipAuth.consents = false;
  expect(await codeOf(await approve(world))).toBe('consent_declined');
  expect(await connectionOf(world)).toEqual({ status: 'none', account: null });
});

test('one process at a time renews the token, which is stored sealed and can lapse', async () => {
  const world = await startWorld({ env: EXCHANGE });
  const other = await startWorld({ env: world.env });
  await world.stranger.get(await approve(world));

  for (let round = 0; round < 4; round += 1) {
    for (const { clock } of [world, other]) clock.advance(30_000);

    await Promise.all([world, other, world, other].map(({ deps }) => deps.sms.exchange!.signIn()));
  }

  const signedIn = await other.deps.sms.exchange!.signIn();
  const token = signedIn.outcome === 'answered' ? signedIn.data.token : '';

  expect(world.sandbox.infobipAuth.tokensIssued).toBe(5);
  expect(world.sandbox.infobipAuth.accepts(`IBSSO ${token}`)).toBe(true);
  expect(JSON.stringify(await world.deps.db.select().from(infobipConnection))).not.toContain(token);

  world.clock.advance(MINUTE_MS);
  expect((await connectionOf(world)).status).toBe('lapsed');
});

test('the token is renewed with nothing to send', async () => {
  const world = await startWorld({ env: EXCHANGE });
  await world.stranger.get(await approve(world));

  world.clock.advance(30_000);

  await expect.poll(() => world.sandbox.infobipAuth.tokensIssued, { timeout: 60_000 }).toBe(2);
});

test('the approval asks for the scopes of the channels and the engine in use', async () => {
  const world = await startWorld({ env: { ...EXCHANGE, OTP_ENGINE: 'infobip' } });
  const { url } = (await world.admin.post('/v1/providers/infobip/connect')).body;

  expect(new URL(url).searchParams.get('scope')).toBe(
    'sms:message:send sms:logs:read whatsapp:message:send voice-message:message:send 2fa:pin:send 2fa:manage',
  );
});
