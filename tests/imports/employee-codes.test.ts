import { users } from '@fieldproof/shared/base/db/schema/people';
import type { User } from '@fieldproof/shared/contracts/people';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf, load, problemsOf } from './setup.ts';

const loadUsers = (world: World, lines: string[], query = '') =>
  load(world, lines.join('\n'), `country=GB&${query}`, 'users');

async function userNamed(world: World, name: string): Promise<User> {
  const { data } = (await world.admin.get(`/v1/users?q=${encodeURIComponent(name)}`)).body;
  expect(data).toHaveLength(1);

  return data[0];
}

test('a row is known by its email, else its code, else its phone', async () => {
  const world = await startWorld();
  const file = [
    'Email,Employee ID,Name,Mobile,Language',
    'asha@example.com,E1,Asha,07400 900001,Hindi',
    ',E2,Bilal,,pt_br',
    ',,Chitra,07400 900001,Elvish',
    ',,Nobody,,',
    'dev@example,E4,Dev,07400 900004,',
  ];

  const first = await loadUsers(world, file);

  expect(first).toMatchObject({ created: 3, refused: 2 });
  expect(problemsOf(first)).toEqual([
    '4 Language warning language_invalid',
    '5 Email error email_required',
    '6 Email warning email_invalid',
    '6 Email error email_required',
  ]);
  expect(await loadUsers(world, file)).toMatchObject({ unchanged: 3 });
  expect(await loadUsers(world, ['email,code,zone', ',e1,North'])).toMatchObject({ updated: 1 });
  expect(await loadUsers(world, ['phone,zone', '07400900001,South'])).toMatchObject({ updated: 1 });

  expect(await userNamed(world, 'Asha')).toMatchObject({
    email: 'asha@example.com',
    language: 'hi',
    zone: 'North',
  });
  expect(await userNamed(world, 'Bilal')).toMatchObject({
    email: expect.stringMatching(/fieldproof\.invalid$/),
    code: 'E2',
    language: 'pt-BR',
  });
  expect(await userNamed(world, 'Chitra')).toMatchObject({ code: null, zone: 'South' });
});

test('emails under an unknown header are not passed over, unless the caller says so', async () => {
  const world = await startWorld();
  const file = ['name,phone,login', 'Asha,07400900001,asha@example.com'];

  expect(await loadUsers(world, file)).toMatchObject({ code: 'missing_column' });
  expect(await loadUsers(world, file, 'map.email=')).toMatchObject({ created: 1 });
});

test('a phone that two people without an email share does not say who is meant', async () => {
  const world = await startWorld();
  await loadUsers(world, ['code,name,phone', 'E1,Asha,07400900001', 'E2,Bilal,07400900001']);

  expect((await loadUsers(world, ['phone,zone', '07400900001,South'])).problems).toMatchObject([
    { severity: 'error', code: 'phone_shared', params: { names: ['Asha', 'Bilal'] } },
  ]);
});

test('a code that is taken or repeated is left out, with the name of its holder', async () => {
  const world = await startWorld();
  await loadUsers(world, [
    'email,code,name',
    'asha@example.com,E1,Asha',
    'bilal@example.com,E2,Bilal',
  ]);

  const summary = await loadUsers(world, [
    'email,code,name',
    'bilal@example.com,e1,',
    'chitra@example.com,E3,Chitra',
    'dev@example.com,e3,Dev',
    'asha@example.com,,',
    ',E1,',
  ]);

  expect(summary).toMatchObject({ created: 2, unchanged: 2, refused: 1 });
  expect(summary.problems).toMatchObject([
    { row: 2, code: 'code_taken', message: '"e1" is already the code of Asha.' },
    { row: 4, code: 'code_repeated', message: '"e3" is already the code of Chitra, in row 3.' },
    { row: 6, code: 'code_repeated', params: { name: 'Asha', firstRow: 5 } },
  ]);
});

test('a known code with a new email changes the address, and their stores follow', async () => {
  const world = await startWorld();
  await loadUsers(world, ['email,code,name', 'asha@example.com,E1,Asha']);
  await load(
    world,
    'name,lat,lon,rep email\nOld,12.91,77.63,asha@example.com\nNew,12.92,77.64,asha.rao@example.com',
  );
  const { id } = await userNamed(world, 'Asha');

  expect(await loadUsers(world, ['email,code', 'asha.rao@example.com,E1'])).toMatchObject({
    updated: 1,
  });

  expect(await userNamed(world, 'Asha')).toMatchObject({ id, email: 'asha.rao@example.com' });
  expect(await directoryOf(world)).toMatchObject([
    { repEmail: 'asha.rao@example.com' },
    { repEmail: 'asha.rao@example.com' },
  ]);
});

test('someone whom a list has named keeps their id when a row gives them an account', async () => {
  const world = await startWorld();
  await loadUsers(world, ['email,name,manager', 'asha@example.com,Asha,meera@example.com']);
  const { managerId } = await userNamed(world, 'Asha');

  expect(await loadUsers(world, ['email,zone', 'meera@example.com,North'])).toMatchObject({
    refused: 1,
  });
  expect(await loadUsers(world, ['email,name', 'meera@example.com,Meera Rao'])).toMatchObject({
    created: 1,
  });

  expect(await userNamed(world, 'Meera')).toMatchObject({
    id: managerId,
    role: 'rep',
    active: true,
  });
  expect(await userNamed(world, 'Asha')).toMatchObject({ managerName: 'Meera Rao' });
});

test.each([0, 1000])('a manager is found by code, %i rows further down', async (between) => {
  const world = await startWorld();
  const file = [
    'Emp code,Name,Manager code',
    'E1,Asha,m1',
    'E2,Bilal,M9',
    'E3,Chitra,M2',
    ...Array.from({ length: between }, (_, index) => `X${index},Other,`),
    'M1,Meera,',
    'M2,,',
  ];
  const expected = [
    '3 Manager code warning manager_unknown',
    '4 Manager code warning manager_unknown',
    `${between + 6} Name error name_required`,
  ];

  for (const query of ['dryRun=true', '']) {
    const summary = await loadUsers(world, file, query);

    expect(summary).toMatchObject({ created: between + 4, problemCount: 3 });
    expect(problemsOf(summary)).toEqual(expect.arrayContaining(expected));
  }

  expect(await userNamed(world, 'Asha')).toMatchObject({ managerName: 'Meera' });
  expect(await userNamed(world, 'Chitra')).toMatchObject({ managerId: null });
  expect(await loadUsers(world, file)).toMatchObject({ unchanged: between + 4 });
});

test.each([
  ['ID,User ID,No.,Postal code,Area code', '1,1,1,1,1'],
  ['Code (postal),Code postal', '1,1'],
  ['Employee code,Language', '1.2E+11,several'],
  ['Code,Code', ','],
])('a file of emails loads whole beside %s', async (headers, cells) => {
  const world = await startWorld();
  const file = [
    `email,name,${headers}`,
    `a@example.com,Asha,${cells}`,
    `b@example.com,Bilal,${cells}`,
  ];

  expect(await loadUsers(world, file)).toMatchObject({ created: 2, refused: 0 });
  expect(await userNamed(world, 'Asha')).toMatchObject({ code: null });
});

test.each([
  ['users', 'email,name,manager\nasha@example.com,Asha,meera@example.com'],
  ['regions', 'zone,region,rm\nSouth,KA,meera@example.com'],
  ['retailers', 'name,lat,lon,rep email\nCorner Shop,12.91,77.63,meera@example.com'],
])('a dry run of %s names nobody', async (kind, file) => {
  const world = await startWorld();
  const before = await world.deps.db.select().from(users);

  expect(await load(world, file, 'dryRun=true', kind)).toMatchObject({ created: 1 });
  expect(await world.deps.db.select().from(users)).toEqual(before);
});

test('the feed sends a store again when an import changes the name of its rep', async () => {
  const world = await startWorld();
  const header = 'name,lat,lon,rep email,rep name';
  let cursor = '';

  async function repsInFeed(): Promise<string[]> {
    const { body } = await world.admin.get(`/v1/retailers/feed${cursor}`);
    cursor = `?after=${body.pagination.endCursor}`;

    return body.data.map((store: Retailer) => `${store.name}: ${store.rep?.name}`).toSorted();
  }

  await load(world, `${header}\nA,12.91,77.63,asha@example.com,`);
  expect(await repsInFeed()).toEqual(['A: asha@example.com']);

  await load(world, `${header}\nB,12.92,77.64,asha@example.com,Asha`);
  expect(await repsInFeed()).toEqual(['A: Asha', 'B: Asha']);

  await loadUsers(world, ['email,name', 'asha@example.com,Asha Rao']);
  expect(await repsInFeed()).toEqual(['A: Asha Rao', 'B: Asha Rao']);

  await loadUsers(world, ['email,zone', 'asha@example.com,North']);
  expect(await repsInFeed()).toEqual([]);
});

test('an import shows who started it as they are called today', async () => {
  const world = await startWorld();
  const admin = await givenUser(world, 'admin');
  const { body } = await admin.post('/v1/users/import', 'code,name\nE1,Asha');

  await world.admin.patch(`/v1/users/${admin.id}`, { email: 'new@example.com', name: 'New Name' });

  expect((await admin.get(`/v1/imports/${body.id}`)).body).toMatchObject({
    startedBy: 'new@example.com',
    startedByName: 'New Name',
  });
});

test('a store list names its reps and managers by employee code', async () => {
  const world = await startWorld();
  await loadUsers(world, ['Employee ID,Name,Role', 'E1,Asha,rep', 'M1,Mira,manager']);
  const [asha, mira] = [await userNamed(world, 'Asha'), await userNamed(world, 'Mira')];

  const stores = (firstRepCode) =>
    [
      'Code,Name,Latitude,Longitude,Rep Code,Rep Email,Manager Code',
      `S1,One,53.4801,-2.2401,${firstRepCode},,M1`,
      'S2,Two,53.4812,-2.2412,E1,ben@example.com,',
    ].join('\n');

  expect(await load(world, stores('e1'), 'dryRun=true')).toMatchObject({ created: 2 });
  expect(problemsOf(await load(world, stores('e1')))).toEqual([]);
  expect(await directoryOf(world)).toMatchObject([
    { repEmail: asha.email, managerEmail: mira.email },
    { repEmail: 'ben@example.com', managerEmail: null },
  ]);

  const mistyped = await load(world, stores('E9'));

  expect(problemsOf(mistyped)).toEqual(['2 Rep Code warning rep_unknown']);
  expect(mistyped).toMatchObject({ unchanged: 2 });
});
