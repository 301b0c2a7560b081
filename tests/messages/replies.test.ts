import { APIS } from '@fieldproof/sandbox/network';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { deliver, givenMessage, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const optOuts = async (world: World) => (await world.admin.get('/v1/opt-outs')).body.data;

test.each(APIS)(
  '%s: STOP holds a waiting text, HELP is still answered, START ends it',
  async (api) => {
    const world = await startWorld();
    const waiting = await givenMessage(world);

    for (const text of ['Stop', 'help', 'HELP', 'a&b=c नमस्ते']) {
      const reply = await world.sandbox.replyOf(api, PHONE, text);

      await Promise.all([deliver(world, reply), deliver(world, reply)]);
      world.clock.advance(1000);
    }

    await world.drain();

    expect(await optOuts(world)).toMatchObject([{ phone: PHONE, source: 'reply' }]);
    expect(await messageOf(world, waiting)).toMatchObject({
      status: 'failed',
      error: { code: 'opted_out' },
    });
    expect(world.sandbox.texts).toMatchObject([{ text: expect.stringContaining('Reply STOP') }]);
    expect((await world.admin.get('/v1/replies')).body.data).toMatchObject([
      { from: PHONE, text: 'a&b=c नमस्ते', keyword: null },
      { keyword: 'help' },
      { keyword: 'help' },
      { keyword: 'stop' },
    ]);

    await deliver(world, await world.sandbox.replyOf(api, PHONE, 'START'));
    expect(await optOuts(world)).toEqual([]);
  },
);

test('a STOP that arrives after the START that followed it changes nothing', async () => {
  const world = await startWorld();
  const stop = await world.sandbox.replyOf('infobip', PHONE, 'STOP');
  world.clock.advance(MINUTE_MS);

  await deliver(world, await world.sandbox.replyOf('vonage-messages', PHONE, 'START'));
  await deliver(world, stop);

  expect(await optOuts(world)).toEqual([]);
});

test('an admin edits the list, and a repeated STOP does not undo that', async () => {
  const world = await startWorld();
  const stop = await world.sandbox.replyOf('infobip', PHONE, 'STOP');
  const url = `/v1/opt-outs/${encodeURIComponent(PHONE)}`;
  await deliver(world, stop);

  const noted = await world.admin.post('/v1/opt-outs', {
    phone: '+44 7700 900123',
    note: 'Rang too',
  });
  expect(noted.body).toMatchObject({ phone: PHONE, source: 'reply', note: 'Rang too' });

  expect((await world.admin.delete(url)).status).toBe(204);
  await deliver(world, stop);

  expect((await world.admin.delete(url)).status).toBe(404);
});

test('an admin adds opt-out words, but none that means something else', async () => {
  const world = await startWorld();

  for (const word of ['No', 'start', '👍']) {
    const refused = await world.admin.patch('/v1/settings', { optOutWords: [word] });

    expect(refused.body).toMatchObject({ status: 400, field: 'optOutWords' });
  }

  await world.admin.patch('/v1/settings', { optOutWords: ['Dừng lại'] });
  await deliver(world, await world.sandbox.replyOf('infobip', PHONE, 'DUNG LAI!'));

  expect(await optOuts(world)).toMatchObject([{ phone: PHONE }]);
});
