import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf, load } from './setup.ts';

const read = (name: string) => readOutside(`data/import-cases/${name}.csv`);

test.skipIf(lacksOutsideData)('the store cases about headers', async () => {
  const world = await startWorld();

  expect(await load(world, read('09-phone-and-mobile'), 'country=IN')).toMatchObject({
    unreadColumns: [],
    problems: [],
    preview: [{ values: { phone: '+919845012345' } }, { values: { phone: '+919845012346' } }],
  });
  await load(world, read('10-denue-headers'), 'country=MX');
  await load(world, read('15-address-parts'), 'country=IN');
  await load(world, read('20-indonesian-headers'), 'country=ID');

  expect((await directoryOf(world)).slice(2)).toMatchObject([
    { name: 'FARMACIA DE PRUEBA' },
    { name: 'ABARROTES DE PRUEBA' },
    { formattedAddress: 'Shop 4, Sample Lake Road, Bengaluru' },
    { code: 'T1', formattedAddress: 'Jl. Contoh 1', phone: '+6281200000001' },
  ]);
});

test.skipIf(lacksOutsideData)('a departed manager is not imported as an active rep', async () => {
  const world = await startWorld();

  await load(world, read('11-users-status-designation'), '', 'users');

  expect((await world.admin.get('/v1/users?role=manager')).body.data).toMatchObject([
    { name: 'Test Leaver', active: false, managerEmail: 'boss@example.com' },
  ]);
});

test('one refusal names every missing field, and proposes columns from their values', async () => {
  const world = await startWorld();
  const file = [
    'kind,sign,a,b',
    'Grocer,Toko Satu,106.816666,-6.200123',
    'Grocer,Toko Dua,106.826666,-6.210123',
  ].join('\n');

  expect(await load(world, file)).toMatchObject({
    code: 'missing_column',
    detail: expect.stringMatching(/name, latitude, longitude.*map\.name="sign"/),
    proposals: { name: 'sign', latitude: 'b', longitude: 'a' },
    samples: { kind: ['Grocer'], sign: ['Toko Satu', 'Toko Dua'] },
  });
  expect(await load(world, 'rs,zone\nx,South', '', 'regions')).toMatchObject({
    params: { importFields: ['region', 'regionalManagerEmail'] },
  });
  expect(
    await load(
      world,
      'Razón social,Nombre del local,lat,lon\nEjemplo SA,La Esquina,19.4326,-99.1332',
    ),
  ).toMatchObject({ code: 'ambiguous_column', params: { second: 'Nombre del local' } });
});

test('unread columns are listed, with a warning only where one looks like a field', async () => {
  const world = await startWorld();
  const file = [
    'name,lat,lon,Owner mobile,Opened,ward_code,externalIds.erp',
    'Corner Shop,12.9116,77.6389,9845012345,2020-01-31,W1,7',
  ].join('\n');

  expect(await load(world, file, 'dryRun=true')).toMatchObject({
    unreadColumns: ['Owner mobile', 'Opened', 'ward_code'],
    problems: [
      { code: 'column_not_read', params: { importField: 'phone', header: 'Owner mobile' } },
    ],
  });
  expect(await load(world, file, 'dryRun=true&map.phone=')).toMatchObject({ problems: [] });

  const people = 'email,name,Status,Designation\nasha@example.com,Asha,Married,Pianist';

  expect(await load(world, people, '', 'users')).toMatchObject({
    created: 1,
    problems: [{ params: { header: 'Designation' } }, { params: { header: 'Status' } }],
  });
});

test('a phone in no open range draws a warning unless it is the stored one', async () => {
  const world = await startWorld();
  await givenStore(world, { code: 'R-1', phone: '+447700900123' });
  const { email } = await givenUser(world, 'rep', { phone: '+447700900124' });

  expect(await load(world, 'code,phone\nR-1,+44 7700 900123')).toMatchObject({
    unchanged: 1,
    problems: [],
  });
  expect(await load(world, `email,phone\n${email},+447700900124`, '', 'users')).toMatchObject({
    unchanged: 1,
    problems: [],
  });
  expect(await load(world, 'code,phone\nR-1,+447700900125')).toMatchObject({
    unchanged: 1,
    problems: [{ code: 'phone_invalid' }],
  });
});
