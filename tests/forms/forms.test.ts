import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Question } from '@fieldproof/shared/contracts/forms';
import { givenStore, givenUser, type VisitOptions, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { verdictOn } from '../ops/stored.ts';
import { givenEndpoint } from '../webhooks/setup.ts';

const SHA256 = 'ab'.repeat(32);

const QUESTIONS: Question[] = [
  { key: 'value', label: { en: 'Order value', hi: 'रकम' }, type: 'number', min: 0, max: 1000 },
  { key: 'remark', label: 'Remark', type: 'text', max: 40 },
  { key: 'poster', label: 'Poster up?', type: 'yes_no' },
  {
    key: 'shelf',
    label: 'Shelf',
    type: 'choice',
    options: ['top', { value: 'low', label: 'Low' }],
  },
  { key: 'brands', label: 'Brands', type: 'choices', options: ['tea', 'soap', '10'] },
  { key: 'delivery', label: 'Delivery', type: 'date' },
  { key: 'display', label: 'Display', type: 'photo' },
];

async function givenForm(questions: Question[]) {
  const world = await startWorld();
  const [rep, manager] = [await givenUser(world, 'rep'), await givenUser(world, 'manager')];
  const store = await givenStore(world, { managerEmail: manager.email, repEmail: rep.email });
  const save = (next: object[]) => world.admin.send('PUT', '/v1/form', { questions: next });

  function answer(answers: Record<string, unknown>, options: VisitOptions = {}, by = rep) {
    world.clock.advance(HOUR_MS / 4);

    return by.post('/v1/visits', visitTo(world, store, { formVersion: 1, answers, ...options }));
  }

  expect((await rep.get('/v1/form')).body).toEqual({ version: 0, questions: [] });
  await succeeded(save(questions));

  return { world, rep, manager, store, save, answer };
}

const refusalOf = (key: string) => ({
  status: 422,
  body: { code: 'answer_invalid', detail: expect.stringContaining(key) },
});

test('a change makes a version, and an offline visit is held to the one that it names', async () => {
  const { rep, save, answer } = await givenForm(QUESTIONS);
  const count = { key: 'count', label: 'Count', type: 'number', required: true };

  expect((await save(QUESTIONS)).body).toEqual({ version: 1, questions: QUESTIONS });
  expect((await save([count])).body.version).toBe(2);
  expect((await rep.get('/v1/form')).body).toEqual({ version: 2, questions: [count] });
  expect((await rep.get('/v1/form?version=1')).body.questions).toEqual(QUESTIONS);
  expect((await rep.get('/v1/form/questions')).body.data).toEqual([count, ...QUESTIONS]);
  expect((await rep.get('/v1/form?version=3')).status).toBe(404);
  expect((await rep.send('PUT', '/v1/form', { questions: [] })).status).toBe(403);

  expect((await answer({ value: 5 })).status).toBe(201);
  expect((await answer({}, { formVersion: undefined })).status).toBe(201);
  expect(await answer({}, { formVersion: 2 })).toMatchObject(refusalOf('count'));
  expect((await answer({}, { formVersion: 3 })).body.code).toBe('answer_invalid');

  for (const unsound of [
    [count, count],
    [{ ...count, key: 'shopOpen' }],
    [{ ...count, type: 'choice' }],
    [{ ...count, min: 2, max: 1 }],
    [{ ...count, label: '' }],
    [{ ...count, showIf: { key: 'later', equals: 1 } }],
    [{ ...count, showIf: { key: 'shopOpen', equals: 'yes' } }],
  ]) {
    expect((await save(unsound)).body.code).toBe('invalid_request');
  }
});

test('each type of answer is checked, and reaches the visit, the push, the log and the CSV', async () => {
  const { world, rep, manager, store, answer } = await givenForm(QUESTIONS);
  const erp = await givenEndpoint(world, { events: ['visit.created'] });

  const wrong = {
    value: ['5', -1, 1001],
    remark: [5, 'x'.repeat(41)],
    poster: ['yes'],
    shelf: ['Low', ['top']],
    brands: ['tea', ['tea', 'tea'], ['rice']],
    delivery: ['2027-02-30', 'soon'],
    display: [SHA256],
    unasked: [1],
  };

  for (const [key, values] of Object.entries(wrong)) {
    for (const value of values)
      expect(await answer({ [key]: value })).toMatchObject(refusalOf(key));
  }

  for (const remark of ['a\0b', 'a\ud83d'])
    expect((await answer({ remark })).status).toBeLessThan(500);

  const answers = {
    value: 12.5,
    remark: '=SUM(A1:A9)',
    poster: false,
    shelf: 'low',
    brands: ['tea', 'soap'],
    delivery: '2027-03-09',
    display: SHA256,
  };

  world.clock.advance(HOUR_MS);
  const visit = visitTo(world, store, { formVersion: 1, answers, photos: [{ sha256: SHA256 }] });
  await succeeded(rep.post('/v1/visits', visit));
  await world.drain();

  expect((await rep.post('/v1/visits', visit)).status).toBe(200);
  expect((await rep.post('/v1/visits', { ...visit, answers: { value: 1 } })).status).toBe(409);
  expect((await manager.get(`/v1/visits/${visit.id}`)).body).toMatchObject({
    formVersion: 1,
    answers,
  });
  expect(erp.received().map(({ data }) => data['answers'])).toContainEqual(answers);
  expect((await world.admin.get('/v1/evidence/export')).text).toContain('=SUM(A1:A9)');
  expect(await verdictOn(world)).toMatchObject({ isIntact: true });

  const csv = (await manager.get('/v1/visits?format=csv')).text;

  expect(parse(csv, { columns: true, bom: true })[0]).toMatchObject({
    'answers.value': '12.5',
    'answers.remark': "'=SUM(A1:A9)",
    'answers.brands': 'tea | soap',
  });
});

test('a hidden question is not required, and its answer is dropped', async () => {
  const { answer } = await givenForm([
    {
      key: 'why',
      label: 'Why not?',
      type: 'choice',
      options: ['price', 'other'],
      required: true,
      showIf: { key: 'orderPlaced', equals: false },
    },
    {
      key: 'what',
      label: 'What?',
      type: 'text',
      required: true,
      showIf: { key: 'why', equals: 'other' },
    },
  ]);

  const noOrder = { orderPlaced: false, productsRequired: 'Tea', nextVisitDate: '2027-03-09' };

  expect((await answer({ why: 'other' })).body.answers).toEqual({});
  expect(await answer({}, noOrder)).toMatchObject(refusalOf('why'));
  expect(await answer({ why: 'other', what: ' ' }, noOrder)).toMatchObject(refusalOf('what'));
  expect((await answer({ why: 'price', what: 'x' }, noOrder)).body.answers).toEqual({
    why: 'price',
  });
});

test('the report sums numbers and counts choices, without rejected visits', async () => {
  const { world, rep, manager, answer } = await givenForm(QUESTIONS);

  await succeeded(answer({ value: 10, poster: true, brands: ['tea', '10'], remark: 'Fine' }));
  await succeeded(answer({ value: 30.5, poster: true, brands: ['tea'] }));

  const { id } = await succeeded<{ id: string }>(answer({ value: 900, shelf: 'top' }));
  await world.drain();
  await succeeded(manager.post(`/v1/visits/${id}/review`, { decision: 'rejected', note: 'No' }));

  const expected = [
    { key: 'value', label: 'Order value', option: null, answers: 2, sum: 40.5, mean: 20.25 },
    { key: 'poster', option: 'true', answers: 2, sum: null },
    { key: 'brands', option: 'tea', answers: 2 },
    { key: 'brands', option: '10', answers: 1, sum: null },
  ];

  const outsider = await givenUser(world, 'manager');

  expect((await manager.get('/v1/reports/answers')).body.data).toMatchObject(expected);
  expect((await manager.get('/v1/reports/answers?groupBy=rep')).body.data).toMatchObject(
    expected.map((row) => ({ ...row, name: rep.name })),
  );
  expect((await manager.get('/v1/reports/answers?format=csv')).text).toContain('40.5');
  expect((await outsider.get('/v1/reports/answers')).body.data).toEqual([]);
});

test('a store’s rep reads the last visit’s notes, whoever wrote them', async () => {
  const { world, rep, store, answer } = await givenForm([]);
  const [standIn, outsider] = [await givenUser(world, 'rep'), await givenUser(world, 'rep')];
  const path = `/v1/retailers/${store.id}/notes`;

  expect((await rep.get(path)).body).toEqual({ last: null });

  await succeeded(answer({}, { formVersion: 0, notes: 'Older' }));
  await succeeded(answer({}, { formVersion: 0, notes: 'Ask for Meena' }, standIn));

  expect((await rep.get(path)).body.last).toMatchObject({ notes: 'Ask for Meena' });
  expect((await outsider.get(path)).body).toEqual({ last: null });
});
