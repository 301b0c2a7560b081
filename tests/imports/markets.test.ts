// Invented rows, laid out as open-data portals and distributors publish theirs.
import type { ImportReport } from '@fieldproof/shared/contracts/imports';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { load } from './setup.ts';

/** Gives a function that tries a file out, and answers its values and the reasons of its problems. */
async function givenImporter(kind?: string) {
  const world = await startWorld();

  return async (country: string, ...lines: string[]) => {
    const query = `dryRun=true&country=${country}`;
    const report: ImportReport = await load(world, lines.join('\n'), query, kind);

    expect(report).toHaveProperty('preview');

    return {
      values: report.preview.map(({ values }) => values),
      reasons: report.problems.map(({ reason }) => reason),
    };
  };
}

test('columns that complete or rival each other', async () => {
  const tryOut = await givenImporter();

  expect(
    await tryOut(
      'BR',
      '_id;ID;Nome;Endereço;Nº;DDD;Telefone 1;Celular;Latitude;Longitude',
      '1;71;Mercadinho;Rua A;12;81;3222-1234;99876-5432;-8,0631;-34,8711',
      '2;72;Bar do Zé;Rua B;S/N;19;3222-1235;(  )    -;-8,0641;-34,8721',
    ),
  ).toMatchObject({
    values: [
      { code: '71', phone: '+5581998765432', formattedAddress: 'Rua A 12' },
      { code: '72', phone: '+551932221235', formattedAddress: 'Rua B' },
    ],
    reasons: [],
  });

  expect(
    await tryOut(
      'TW',
      '商家名稱,縣市,商家地址,X坐標,Y坐標',
      '麵線,臺北市,臺北市峨眉街8號,121.5071,25.0431',
    ),
  ).toMatchObject({ values: [{ name: '麵線', formattedAddress: '臺北市峨眉街8號' }], reasons: [] });

  expect(
    await tryOut('JP', '名称,X座標（緯度）,Y座標（経度）', '魚よし,34.9761,138.3841'),
  ).toMatchObject({ values: [{ latitude: '34.9761' }], reasons: [] });

  expect(
    await tryOut('IN', 'Shop Name,Retailer Name,Lat,Long', 'Lake Stores,Ravi,12.9751,77.6061'),
  ).toMatchObject({ reasons: ['column_not_read.rival'] });
});

test('positions as they are pasted, surveyed and mistyped', async () => {
  const tryOut = await givenImporter();
  const pin = { latitude: '-6.2', longitude: '106.8' };

  expect(
    await tryOut(
      'ID',
      'Nama Puskesmas;Lintang;Bujur',
      'A;-6.2, 106.8;',
      'B;-6.2,;106.8',
      "C;06⁰12' LS;106o48' BT",
      'D;6.2;106.8',
    ),
  ).toMatchObject({
    values: [pin, pin, pin, { latitude: '6.2' }],
    reasons: ['outside_country.lost_minus'],
  });

  expect(await tryOut('NG', 'name,gps', 'A,6.6011 3.3511 41.2 4.8')).toMatchObject({
    values: [{ latitude: '6.6011', longitude: '3.3511' }],
  });
  expect(await tryOut('NG', 'name,X,Y', 'UTM metres,540123,720456')).toEqual({
    values: [],
    reasons: ['coordinates_invalid.range'],
  });
});

test('lists of people, and those in them who have left', async () => {
  const tryOut = await givenImporter('users');

  expect(
    await tryOut(
      'ID',
      'Nama Karyawan,Jabatan,Email,Status Karyawan',
      'Budi,SPV,budi@example.com,Resign',
      'Sari,SPG,sari@example.com,Aktif',
    ),
  ).toMatchObject({
    values: [
      { role: 'manager', active: 'false' },
      { role: 'rep', active: 'true' },
    ],
    reasons: [],
  });

  for (const [header, cell] of [
    ['Date of Leaving', '31-03-2025'],
    ['Data de Demissão', '01/02/2025'],
    ['Inactivo', 'Sí'],
    ['退職日', '2025/3/31'],
  ]) {
    expect(
      await tryOut('JP', `姓,名,Official Email ID,${header}`, `山田,太郎,t@example.com,${cell}`),
    ).toMatchObject({ values: [{ name: '山田 太郎' }], reasons: ['column_not_read.leavers'] });
  }
});
