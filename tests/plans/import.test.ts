import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { load } from '../imports/setup.ts';

async function givenTeam() {
  const world = await startWorld();
  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', {
    managerEmail: manager.email,
    name: 'João Lima',
    code: 'E1',
  });
  const codes = new Map();

  for (const [code, name] of Object.entries({ A: 'Açaí', B: 'Bar', '007': 'Twin', D: 'Twin' }))
    codes.set((await givenStore(world, { code, name })).id, code);

  const rules = async () => (await succeeded(world.admin.get('/v1/plan-rules'))).data;
  const send = (file, query = '') => load(world, file, query, 'plan-rules');

  /** What a file makes of an empty plan. */
  async function planOf(file, query = '') {
    for (const { id } of await rules()) await world.admin.delete(`/v1/plan-rules/${id}`);

    const { problems } = await send(file, query);
    const plan = (await rules()).map((rule) =>
      [
        rule.retailerIds.map((id) => codes.get(id)).join('+'),
        rule.date ?? `${rule.from} d${rule.weekdays.join('')}`,
        rule.weeksOfMonth && `w${rule.weeksOfMonth.join('')}`,
        rule.everyWeeks && `/${rule.everyWeeks}`,
      ]
        .filter(Boolean)
        .join(' '),
    );

    return [
      ...plan,
      ...problems.filter(({ severity }) => severity === 'error').map(({ reason }) => reason),
    ];
  }

  return { world, manager, rep, codes, rules, send, planOf };
}

const INVOLVES = `Nome do colaborador;Nome do PDV;Tipo;Dia;Semana
joao lima;Acai;semanal;2ª;1
João Lima;Bar;quinzenal;terça-feira;2
João Lima;Açaí;quinzenal;terça;1
João Lima;Bar;quadri-semanal;sexta;3
João Lima;Bar;agendado;25/03/2027;
João Lima;Twin;semanal;segunda;`;

test('each kind of sheet gives its rules, or names the cause', async () => {
  const { planOf } = await givenTeam();

  expect(
    await planOf(`user_br_id,plan_start_date,plan_end_date,route_id,customer_br_id,plan_onlyon_date,days,week_no,frequency
E1,03-04-2027,30-06-2027,R1,B,,"1,4",,fortnightly1
E1,03-04-2027,30-06-2027,R1,A,,1.4,,fortnightly1
E1,03-04-2027,30-06-2027,,A,,2,1.3,monthly
E1,03-04-2027,30-06-2027,R1,,05-08-2027,2,,weekly
E1,03-04-2027,30-06-2027,R9,,,2,,weekly`),
  ).toEqual([
    'B+A 2027-04-03 d14 w135',
    'A 2027-04-03 d2 w13',
    'B+A 2027-08-05',
    'store_unknown.beat',
  ]);

  expect(
    await planOf(`Jadwal,,,,,,,
,,,,,,,
Salesman ID,Nama Salesman,Kode Toko,Nama Toko,Frekuensi,Hari,Minggu,Ket. Minggu
E1,João,A,Açaí,F2,SENIN/RABU,,Minggu Genap
E1,João,B,Bar,F4,MINGGU,,
E1,João,B,Bar,F4+,JUM'AT,,
E1,João,D,Twin,F1,SABTU,3,Minggu Ganjil
E1,João,D,Twin,F1,KAMIS,Minggu Genap,Minggu 4
E1,João,A,Açaí,F4,SELASA,Minggu Ganjil + Genap,
E1,João,D,Twin,F1,SENIN,,Minggu Ganjil`),
  ).toEqual([
    'A 2027-03-02 d13 w24',
    'B 2027-03-02 d7 w1234',
    'B 2027-03-02 d5',
    'D 2027-03-02 d6 w3',
    'D 2027-03-02 d4 w4',
    'A 2027-03-02 d2 w1234',
    'week_unsettled',
  ]);

  expect(await planOf(INVOLVES)).toEqual([
    'A 2027-03-02 d1',
    'B 2027-03-08 d2 /2',
    'A 2027-03-02 d2 /2',
    'B 2027-03-15 d5 /4',
    'B 2027-03-25',
    'store_ambiguous',
  ]);

  const repsly = `Place ID,Representative ID,Schedule date,Repeat every (x) weeks,Repeat days,Repeat end date
A,E1,03/04/2027,0,,
B,E1,03/04/2027,3,Monday|Thursday,`;

  expect(await planOf(repsly, 'country=US')).toEqual(['A 2027-03-04', 'B 2027-03-04 d14 /3']);
  expect(await planOf(repsly)).toEqual(['date_ambiguous', 'date_ambiguous']);

  expect(await planOf('Rep,Store,Senin,Sabtu,Minggu\nE1,A,2,X,\nE1,B,1,y,1\nE1,7,3,,')).toEqual([
    'B+A 2027-03-02 d1',
    'A+B 2027-03-02 d6',
    'B 2027-03-02 d7',
    'store_unknown.lost_zero',
  ]);
});

test('a sheet gives one plan however it was saved', async () => {
  const { planOf } = await givenTeam();
  const grid = (weeks = '1,3', start = '15-03-2027') => [
    ['Rep', 'Store', 'Days', 'Weeks', 'Start date'],
    ['João Lima', 'Açaí', 'Mon', weeks, start],
  ];
  const lines = (separator, rows = grid()) =>
    rows.map((cells) => cells.map((cell) => `"${cell}"`).join(separator)).join('\r\n');
  const tagged = (row, open, close) =>
    grid()
      .map((cells) => `<${row}>${cells.map((cell) => open + cell + close).join('')}</${row}>`)
      .join('');
  const ods = `<office:document-content><table:table table:name="Plan">${tagged('table:table-row', '<table:table-cell><text:p>', '</text:p></table:table-cell>')}</table:table></office:document-content>`;

  for (const file of [
    lines(','),
    `\ufeff${lines(';')}`,
    Buffer.from(lines(';'), 'latin1'),
    Buffer.from(`\ufeff${lines('\t')}`, 'utf16le'),
    lines(',', grid('1.3', '3/15/27')),
    lines(',', grid('1, 3', '46461')),
    lines(',', grid('1;3', '15-Mar-27')),
    `<table>${tagged('tr', '<td>', '</td>')}</table>`,
    Buffer.from(zipSync({ 'content.xml': strToU8(ods) })),
  ])
    expect(await planOf(file)).toEqual(['A 2027-03-15 d1 w13']);

  expect(await planOf(lines(',', grid('2027-03-01')))).toEqual(['value_invalid.list_as_date']);
});

test('a preview writes nothing, and a later import changes only what the file changed', async () => {
  const { world, rules, send } = await givenTeam();
  const { weeks, problems } = await send(INVOLVES, 'dryRun=true');

  expect(weeks.slice(0, 3).map(({ date, stores }) => `${date} ${stores[0].name}`)).toEqual([
    '2027-03-02 Açaí',
    '2027-03-08 Açaí',
    '2027-03-09 Bar',
  ]);
  expect(problems.at(-1).params.candidates).toEqual(['Twin (007)', 'Twin (D)']);
  expect(await rules()).toEqual([]);

  await send(INVOLVES);
  const before = await rules();
  world.clock.advance(7 * DAY_MS);

  expect(await send(INVOLVES)).toMatchObject({ created: 0, updated: 0, unchanged: 5 });
  expect(await rules()).toEqual(before);
  expect(await send('Rep,Store,Days\nE1,B,Mon\nE1,A,Mon')).toMatchObject({ updated: 2 });
  expect((await rules()).slice(1)).toEqual(before.slice(1));
});

test('a manager imports for their own people only, and an export imports back', async () => {
  const { world, manager, rep, codes, rules, send, planOf } = await givenTeam();
  const stranger = await givenUser(world, 'rep');
  const rows = [rep, manager, stranger].map(({ email }) => `${email},A,Mon`);
  const sheet = ['Email,Store,Days', ...rows].join('\n');

  expect(await succeeded(manager.post('/v1/plan-rules/import', sheet))).toMatchObject({
    created: 1,
    refused: 2,
  });

  for (const fields of [
    { from: '2027-03-02', weekdays: [1] },
    { name: '=North', from: '2027-03-04', to: '2027-09-01', weekdays: [2, 7], everyWeeks: 3 },
    { from: '2027-01-01', weekdays: [3], weeksOfMonth: [1, 5] },
    { date: '2027-04-03' },
  ]) {
    const retailerIds = [...codes.keys()].toReversed();

    await succeeded(manager.post('/v1/plan-rules', { repId: rep.id, retailerIds, ...fields }));
  }

  const bare = async () => (await rules()).map((rule) => ({ ...rule, id: 0, createdAt: 0 }));
  const before = await bare();
  const { text } = await manager.get('/v1/plan-rules?format=csv');

  expect(await send(text)).toMatchObject({ rows: 17, unchanged: 17, problemCount: 0 });
  await planOf(text);
  expect(await bare()).toEqual(before);
});

test('an export that was edited changes its rules, and the preview shows all that results', async () => {
  const { world, manager, rep, rules, send } = await givenTeam();
  const leaver = await givenUser(world, 'rep', { code: 'E2', managerEmail: manager.email });
  const leave = { repId: rep.id, from: '2027-03-10', to: '2027-03-31', reason: 'Away' };

  await send('Rep,Store,Days\nE1,A,Wed\nE1,B,Wed\nE2,A,Mon');
  await succeeded(world.admin.patch(`/v1/users/${leaver.id}`, { active: false }));

  const edited = (await manager.get('/v1/plan-rules?format=csv')).text.replaceAll(
    'wednesday',
    'thursday',
  );

  await send('Rep,Store,Days\nE1,D,Fri');
  await succeeded(manager.post('/v1/days-off', leave));

  const before = await rules();
  const { weeks } = await send(edited, 'dryRun=true');

  expect(weeks.map(({ date, stores }) => [date, ...stores.map(({ name }) => name)])).toEqual([
    ['2027-03-04', 'Açaí', 'Bar'],
    ['2027-03-05', 'Twin'],
  ]);
  expect(await send(edited)).toMatchObject({ updated: 2, created: 0, refused: 0, weeks });
  expect(await rules()).toEqual(before.with(0, { ...before[0], weekdays: [4] }));
});
