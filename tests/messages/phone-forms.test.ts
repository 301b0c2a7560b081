import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { deliver, givenMessage, messageOf } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';
import { givenTeam } from '../flags/setup.ts';

const optOuts = async (world: World) => (await world.admin.get('/v1/opt-outs')).body.data;

describe.each([
  ['+525512345678', '+5215512345678'],
  ['+5491123456789', '+541123456789'],
  ['+5511987654321', '+551187654321'],
  ['+2290197123456', '+22997123456'],
])('%s is also %s', (phone, other) => {
  test('a STOP from either holds texts to both, and a START from either ends that', async () => {
    const world = await startWorld();
    const waiting = await givenMessage(world, { to: phone });

    await deliver(world, await world.sandbox.replyOf('infobip', other, 'STOP'));
    await world.drain();

    expect(await messageOf(world, waiting)).toMatchObject({ error: { code: 'opted_out' } });

    await deliver(world, await world.sandbox.replyOf('infobip', phone, 'STOP'));
    await world.admin.post('/v1/opt-outs', { phone });
    expect(await optOuts(world)).toHaveLength(1);

    world.clock.advance(1000);
    await deliver(world, await world.sandbox.replyOf('infobip', phone, 'START'));
    expect(await optOuts(world)).toEqual([]);
  });

  test('its owner signs in by either', async () => {
    const world = await startWorld();
    await givenUser(world, 'rep', { phone });

    await world.stranger.post('/v1/sessions/code', { phone: other });
    await world.drain();

    const code = /\d{6}/.exec(world.sandbox.texts[0]!.text)![0];
    const signedIn = await world.stranger.post('/v1/sessions/code/check', { phone, code });

    const texts = await world.admin.get(`/v1/messages?to=${encodeURIComponent(other)}`);

    expect(signedIn.status).toBeLessThan(300);
    expect(texts.body.data).toHaveLength(1);
  });

  test('stores share it, are found by it, and are flagged if it is a rep’s', async () => {
    const { world, rep, storeAt, sync, flagsOf } = await givenTeam();
    await givenUser(world, 'rep', { phone });
    const [store, twin] = [await storeAt(0, { phone: other }), await storeAt(500, { phone })];
    const visit = visitTo(world, store);

    await sync(rep, visit);
    await world.admin.post(`/v1/retailers/${twin.id}/phone/vouch`);

    const sharing = await world.admin.get(`/v1/retailers/${store.id}/phone`);
    const found = await world.admin.get(`/v1/retailers?q=${encodeURIComponent(other)}`);

    expect(await flagsOf(visit)).toEqual([['store_phone_is_staff']]);
    expect(sharing.body).toMatchObject({ stores: 2, vouch: { by: expect.any(String) } });
    expect(found.body.data).toHaveLength(2);
  });
});
