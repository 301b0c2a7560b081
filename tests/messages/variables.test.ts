import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';

const NAME = 'Sri Venkateswara Wholesale Provision and General Stores, Ltd';
const INDIAN = '+919876543210';
const DLT = { dltEntityId: '11', dltTemplateId: '22' };

describe.each(['local', 'infobip'])('with the %s engine', (OTP_ENGINE) => {
  test.each([
    [DLT, INDIAN, `${NAME.slice(0, 27)}...`],
    [DLT, '+447700900123', NAME],
    [{}, INDIAN, NAME],
    [{ ...DLT, maxVariableLength: 40 }, INDIAN, `${NAME.slice(0, 37)}...`],
  ])('%j to %s names the store as %s', async (template, phone, named) => {
    const world = await startWorld({ env: { OTP_ENGINE } });
    const rep = await givenUser(world, 'rep');
    const store = await givenStore(world, { name: NAME, phone });
    const storeCode = { text: '{code} {retailer}', ...template };

    await world.admin.patch('/v1/settings', { templates: { storeCode } });
    await rep.post('/v1/verifications', { retailerId: store.id });
    await world.drain();

    expect(world.sandbox.textsTo(phone).map(({ text }) => text.slice(7))).toEqual([named]);
  });

  test('a DLT id of 31 characters is refused only where Infobip would', async () => {
    const world = await startWorld({ env: { OTP_ENGINE } });
    const templates = { storeCode: { dltEntityId: '1'.repeat(31) } };

    const { status } = await world.admin.patch('/v1/settings', { templates });

    expect(status).toBe(OTP_ENGINE === 'infobip' ? 400 : 200);
  });
});
