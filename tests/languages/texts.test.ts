import { messages } from '@fieldproof/shared/base/db/schema/messages';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { LANGUAGES } from '@fieldproof/shared/base/kernel/languages';
import { DEFAULT_TEMPLATES } from '@fieldproof/shared/contracts/default-texts';
import { yesOrNoOf } from '@fieldproof/shared/messaging/messages/keywords';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { deliver, PHONE } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { startPushService } from '../web/push-service.ts';
import { said } from './words.ts';

const change = (world: World, patch: object) => succeeded(world.admin.patch('/v1/settings', patch));

const filled = (language: string, kind: string, values: Record<string, string>) =>
  said(language, DEFAULT_TEMPLATES[kind].text).replace(/\{(\w+)\}/g, (_, name) => values[name]);

async function lastTextTo(world: World, phone: string) {
  await world.drain();

  return world.sandbox
    .textsTo(phone)
    .at(-1)!
    .text.replace(/\b\d{6}\b/, 'CODE');
}

test.each(['own', 'infobip'])(
  '%s codes take an edited translation, else an edited base, else the default',
  async (engine) => {
    const world = await startWorld({ env: engine === 'infobip' ? { OTP_ENGINE: engine } : {} });
    const rep = await givenUser(world, 'rep', { name: 'Asha', language: 'id' });
    const usual = (language) =>
      filled(language, 'storeCode', { code: 'CODE', rep: 'Asha', minutes: '5' });

    async function codeFor(language: string | null) {
      const store = await givenStore(world, { language });

      await succeeded(rep.post('/v1/verifications', { retailerId: store.id }));
      return lastTextTo(world, store.phone!);
    }

    await change(world, { language: 'es', templates: { storeCode: { sender: 'FieldCo' } } });
    expect(await codeFor('hi-IN')).toBe(usual('hi'));
    expect(await codeFor(null)).toBe(usual('es'));
    expect(await codeFor('fr')).toBe(usual('es'));

    await change(world, { templates: { storeCode: { dltEntityId: '1101' } } });
    expect(await codeFor('hi')).toBe(usual('en'));

    await change(world, {
      templates: { storeCode: { text: 'Base {code}', dltEntityId: null } },
      templatesByLanguage: {
        hi: { storeCode: { text: 'कोड {code}' } },
        fr: { storeCode: { text: 'Voici {code}' } },
      },
    });
    expect(await codeFor('hi')).toBe('कोड CODE');
    expect(await codeFor('fr-CA')).toBe('Voici CODE');
    expect(await codeFor('id')).toBe('Base CODE');

    await change(world, { templatesByLanguage: { hi: { storeCode: null } } });
    expect(await codeFor('hi')).toBe('Base CODE');
    expect(await codeFor('fr')).toBe('Voici CODE');
  },
);

test('a translation is checked like any template, and has its own DLT ids and size', async () => {
  const world = await startWorld();
  const edit = (hi) => world.admin.patch('/v1/settings', { templatesByLanguage: { hi } });
  const text = `${'क'.repeat(80)} {link}`;

  expect((await edit({ storeCode: { text: 'कोड' } })).body.field).toBe(
    'templatesByLanguage.hi.storeCode.text',
  );
  expect((await edit({ help: { dltTemplateId: '7' } })).body.field).toBe(
    'templatesByLanguage.hi.help.dltEntityId',
  );
  expect((await edit({ other: { text } })).status).toBe(400);

  await change(world, { templates: { enrolmentLink: { dltEntityId: '1', dltTemplateId: '2' } } });
  await succeeded(edit({ enrolmentLink: { text, dltEntityId: '1', dltTemplateId: '3' } }));

  const { data } = (await world.admin.get('/v1/templates?language=hi')).body;
  const size = { encoding: 'ucs2', segments: 3 };

  expect(data.find(({ kind }) => kind === 'enrolmentLink')).toMatchObject({
    source: 'language',
    size,
  });
  expect(
    (await world.admin.get(`/v1/templates/size?text=${encodeURIComponent(text)}`)).body,
  ).toEqual(size);

  const store = await givenStore(world, { language: 'hi', phone: '+919845000001' });
  const order = { retailerIds: [store.id], by: 'text', replace: true };
  const { summary } = await succeeded(world.admin.post('/v1/retailers/enrolment-links', order));

  expect(await lastTextTo(world, store.phone!)).toContain('ककक');
  expect(summary.segments).toBe(size.segments);
  expect(await world.deps.db.select().from(messages)).toMatchObject([
    { dlt: { entityId: '1', templateId: '3' } },
  ]);
});

test('a person’s texts, notifications and web pushes are in their language', async () => {
  const world = await startWorld();
  const service = await startPushService();
  const rep = await givenUser(world, 'rep', { language: 'pt-BR', phone: PHONE });
  const store = await givenStore(world, { name: 'Kiosk' });
  const capturedAt = new Date(world.clock.now().getTime() - 3 * DAY_MS);
  const visit = visitTo(world, store, {
    capturedAt,
    orderPlaced: false,
    nextVisitDate: '2027-03-01',
  });

  await succeeded(rep.post('/v1/me/push-subscriptions', service.subscription));
  await succeeded(rep.post('/v1/visits', visit));

  const values = {
    retailer: 'Kiosk',
    date: '1 de mar. de 2027',
    products: said('pt-BR', 'none noted'),
  };
  const reminder = {
    title: said('pt-BR', 'Follow-up due'),
    text: filled('pt-BR', 'overdueReminder', values),
  };

  expect(await lastTextTo(world, PHONE)).toBe(reminder.text);
  expect(service.webPushes).toMatchObject([{ payload: reminder }]);
  expect((await rep.get('/v1/notifications')).body.data).toMatchObject([reminder]);

  await succeeded(world.stranger.post('/v1/sessions/code', { phone: PHONE }));
  expect(await lastTextTo(world, PHONE)).toBe(
    filled('pt-BR', 'signInCode', { code: 'CODE', minutes: '5' }),
  );

  await deliver(world, await world.sandbox.replyOf('infobip', PHONE, 'help'));
  expect(await lastTextTo(world, PHONE)).toBe(filled('pt-BR', 'help', {}));

  await change(world, { language: 'es' });
  await rep.patch('/v1/me', { language: null });
  await succeeded(
    world.admin.post(`/v1/visits/${visit.id}/review`, { decision: 'rejected', note: 'A slip.' }),
  );
  await world.drain();

  const notice = {
    title: said('es', 'Rejected in review'),
    text: expect.stringContaining('27 de febrero de 2027'),
  };

  expect((await rep.get('/v1/notifications?kind=rejection')).body.data).toMatchObject([notice]);
  expect(service.webPushes.at(-1).payload).toMatchObject(notice);
});

test.each(LANGUAGES)('the replies that the texts in %s ask for are understood', (language) => {
  const question = said(language, DEFAULT_TEMPLATES.spotCheck.text);
  const answers = question.match(/[\p{L}\p{M}]+/gu)!.map((word) => yesOrNoOf(word));

  expect(answers).toEqual(expect.arrayContaining([true, false]));
  expect(said(language, DEFAULT_TEMPLATES.help.text)).toMatch(/STOP.*START/);
});
