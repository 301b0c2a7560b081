import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

test.each(['arab', 'deva', 'thai'])(
  'codes and phones are read in %s digits',
  async (numberingSystem) => {
    const digits = new Intl.NumberFormat('en', { numberingSystem });
    const written = (text: string) => text.replace(/\d/g, (digit) => digits.format(Number(digit)));

    const world = await startWorld();
    const rep = await givenUser(world, 'rep');
    const store = await givenStore(world, { phone: written('+44 7700 900123') });
    const found = await world.admin.get(`/v1/retailers?q=${encodeURIComponent(written('900123'))}`);

    expect(found.body.data).toMatchObject([{ id: store.id, phone: '+447700900123' }]);

    const proof = {
      type: 'authenticator',
      code: written(store.codeAt(world.clock.now())),
    } as const;

    expect((await rep.post('/v1/visits', visitTo(world, store, { proof }))).status).toBe(201);

    const { id } = (await rep.post('/v1/verifications', { retailerId: store.id })).body;
    await world.drain();
    const code = written(/\d{6}/.exec(world.sandbox.texts.at(-1)!.text)![0]);

    expect((await rep.post(`/v1/verifications/${id}/check`, { code })).body.result).toBe('valid');
  },
);
