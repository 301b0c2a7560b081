import { randomUUID } from 'node:crypto';
import { inLanguage } from '@fieldproof/shared/base/kernel/languages';
import { FLAG_REASONS } from '@fieldproof/shared/contracts/catalogue/flag-reasons';
import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { said } from './words.ts';

const HINDI = { 'x-language': 'hi' };

test('people choose their language, and nothing else about themselves', async () => {
  const rep = await givenUser(await startWorld(), 'rep');

  expect((await rep.patch('/v1/me', { language: 'hi' })).body).toMatchObject({
    id: rep.id,
    language: 'hi',
  });
  expect((await rep.patch('/v1/me', {})).body.language).toBe('hi');
  expect((await rep.patch('/v1/me', { language: 'hi_IN' })).status).toBe(400);
  expect((await rep.patch('/v1/me', { role: 'admin' })).status).toBe(400);
  expect((await rep.patch('/v1/me', { language: null })).body).toMatchObject({
    role: 'rep',
    language: null,
  });
});

test('a problem gains a message in the language asked for, and its detail stays English', async () => {
  const { admin } = await startWorld();
  const detail = 'No such visit. Check the id.';
  const ask = async (headers) => (await admin.get(`/v1/visits/${randomUUID()}`, headers)).body;

  expect(await ask(HINDI)).toMatchObject({ detail, message: said('hi', detail) });
  expect((await ask({ 'x-language': 'pt-PT' })).message).toBe(said('pt-BR', detail));

  for (const headers of [
    { 'accept-language': 'hi' },
    { 'x-language': 'en-GB' },
    { 'x-language': 'not a tag' },
  ]) {
    expect(await ask(headers)).not.toHaveProperty('message');
  }

  const batch = await admin.post('/v1/visits/batch', { visits: [{}] }, HINDI);
  const [{ problem }] = batch.body.results;

  expect(problem.message).toBe(said('hi', '{field} is required.', { field: problem.field }));

  const csv = { ...HINDI, 'content-type': 'text/csv' };
  const { body } = await admin.post('/v1/retailers/import', 'aa,bb\n1,2', csv);

  expect(body).toMatchObject({ code: 'missing_column', message: expect.stringContaining('"aa"') });
  expect(body.detail).toMatch(/^No column holds/);
});

test('a flag’s fraction follows the reader’s language', () => {
  const say = () => FLAG_REASONS.fix_on_pin.says({ stores: 6, withinMeters: 0.5 });

  expect(inLanguage('pt-BR', say)).toContain('0,5 m');
  expect(say()).toContain('0.5 m');
});
