import { givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { load, problemsOf } from './setup.ts';

test('users import the same way, and match by email', async () => {
  const world = await startWorld();
  const file = iconv.encode(
    [
      'Prénom;Nom;Courriel;Rôle;Téléphone;Actif',
      'Zoé;Exemple; Zoe@Example.com ;Manager;06 12 98 00 01;oui',
      'Léo;Modèle;leo@example.com;;12;non',
      'Zoé;Encore;zoe@example.com;;;',
      'Max;Chef;max@example.com;boss;;',
      'Sans;Adresse;;;;',
    ].join('\r\n'),
    'windows-1252',
  );

  expect(await load(world, file, 'country=FR&dryRun=true', 'users')).toMatchObject({ created: 2 });
  const report = await load(world, file, 'country=FR', 'users');

  expect(report).toMatchObject({ rows: 5, created: 2, refused: 3 });
  expect(problemsOf(report)).toEqual([
    '3 Téléphone warning phone_invalid',
    '4 Courriel error email_repeated',
    '5 Rôle error value_invalid',
    '6 Courriel error email_required',
  ]);
  expect(await load(world, file, 'country=FR', 'users')).toMatchObject({ unchanged: 2 });
  expect(await load(world, 'email,zone\nzoe@example.com,Sud', '', 'users')).toMatchObject({
    updated: 1,
  });

  expect((await world.admin.get('/v1/users')).body.data).toMatchObject([
    { name: 'Léo Modèle', role: 'rep', phone: null, active: false },
    {
      name: 'Zoé Exemple',
      role: 'manager',
      phone: expect.stringMatching(/612980001$/),
      zone: 'Sud',
    },
  ]);
});

test('an admin cannot lock themselves out with a file', async () => {
  const admin = await givenUser(await startWorld(), 'admin');

  const { body } = await admin.post('/v1/users/import', `email,role\n${admin.email},rep`);

  expect(problemsOf(body)).toEqual(['2 email error self_lockout']);
  expect((await admin.get('/v1/me')).body.role).toBe('admin');
});

test('region mappings match by zone and region, ignoring case', async () => {
  const world = await startWorld();
  const file =
    'Zone,Region,Regional Manager Email,Zonal Manager\nSouth,KA,RM@example.com,zm@example.com\nsouth,ka,,\nSouth,,,';

  expect(problemsOf(await load(world, file, '', 'regions'))).toEqual([
    '3 Region error region_repeated',
    '4 Region error value_required',
  ]);
  expect(await load(world, file, '', 'regions')).toMatchObject({ unchanged: 1 });
  expect(
    await load(world, 'zone,region,rm\nSOUTH,KA,new@example.com', '', 'regions'),
  ).toMatchObject({ updated: 1 });
  expect(await load(world, 'zone,area\nSouth,KA', '', 'regions')).toMatchObject({
    code: 'missing_column',
  });

  expect((await world.admin.get('/v1/regions')).body.data).toMatchObject([
    { zone: 'South', regionalManagerEmail: 'new@example.com', zonalManagerEmail: 'zm@example.com' },
  ]);
});
