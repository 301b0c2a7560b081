import {
  array,
  assert,
  asyncProperty,
  constantFrom,
  json,
  oneof,
  string,
  uint8Array,
} from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csvLines } from '../../base/kernel/csv.ts';
import { spreadsheetText, tidy } from './cells.ts';
import { openFile, type OpenOptions } from './files/open.ts';
import { UnusableFile } from './files/sheet.ts';
import { retailerHeaders } from './header-names.ts';
import { findTable } from './table.ts';

const HEADERS = retailerHeaders();

async function read(file: string | Buffer, options: OpenOptions = {}) {
  const table = findTable(await openFile(Buffer.from(file), options), HEADERS, new Map());
  const rows = await Array.fromAsync(table.rows());

  return {
    ...table,
    numbers: rows.map((row) => row.number),
    cells: rows.map((row) => row.cells.map(spreadsheetText)),
  };
}

const refusalOf = (file: string | Buffer, options?: OpenOptions) =>
  read(file, options).then(
    () => undefined,
    (error) => error.refusal ?? error,
  );

function workbook(sheets: Record<string, (string | number)[][] | string>) {
  const cell = (value: string | number, address: string) =>
    typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (values: (string | number)[], index: number) =>
    `<row r="${index + 1}">${values.map((value, at) => cell(value, `${'ABCDE'[at]}${index + 1}`)).join('')}</row>`;

  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => `<Relationship Id="s${at}" Type="${type}" Target="worksheets/${at}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };

  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
      level: 1,
    }),
  );
}

describe('delimited text', () => {
  const CLEAN = 'name,lat,lon\nCafé Müller,52.52,13.405\n"Smith, Sons",48.137,11.575\n';
  const CELLS = [
    ['Café Müller', '52.52', '13.405'],
    ['Smith, Sons', '48.137', '11.575'],
  ];
  const separatedBy = (mark: string) => CLEAN.replace(/,(?! )/g, mark);

  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${CLEAN}`,
      'UTF-16 with a mark': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
      'UTF-16 without one': iconv.encode(CLEAN, 'utf-16be'),
      'UTF-32': iconv.encode(CLEAN, 'utf-32le', { addBOM: true }),
      'windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'Mac Roman': iconv.encode(CLEAN, 'macintosh'),
      'decomposed accents': CLEAN.normalize('NFD'),
      semicolons: separatedBy(';'),
      tabs: separatedBy('\t'),
      pipes: separatedBy('|'),
      'a sep= line': `sep=^\r\n${separatedBy('^')}`,
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'titles and blank rows': `Stores; north, south\n\n,,\n${CLEAN.replaceAll('\n', '\n\n')} , ,\n`,
      'stray spaces': separatedBy('  , ').replace('é M', 'é\u00a0 M'),
      'a repeated header': CLEAN.replace('\n"', '\nname,lat,lon\n"'),
    }),
  )('reads the same with %s', async (_, file) => {
    expect(await read(file)).toMatchObject({ headers: ['name', 'lat', 'lon'], cells: CELLS });
  });

  test('numbers rows as a spreadsheet does', async () => {
    const file = 'sep=;\nOur stores\n\nname;lat;lon\n"Two\nlines";1;2\n\nLast;3;4';

    expect(await read(file)).toMatchObject({ headerRow: 3, numbers: [4, 6] });
  });

  test.each([
    ['windows-1250', ['Żabka Łódź', 'Sklep Spożywczy', 'Mięso i Wędliny']],
    ['windows-1250', ['Lékárna Třebíč', 'Řeznictví Šťastný', 'Večerka']],
    ['windows-1254', ['Şok Kadıköy', 'Bakkal Çağrı', 'Yıldız Gıda']],
    ['windows-1251', ['Продукты у дома', 'Аптека на Садовой', 'Пятёрочка']],
    ['cp850', ['Bäckerei Müller', 'Getränke König', 'Straßenkiosk']],
    ['cp949', ['중앙시장', '강릉동부시장', '봉화상설시장', '개금골목시장']],
  ])('recognises %s', async (encoding, names) => {
    const file = iconv.encode(
      `name,lat,lon\n${names.map((name) => `${name},1,2\n`).join('')}`,
      encoding,
    );

    expect((await read(file)).cells.map(([name]) => name)).toEqual(names);
  });

  test('says so when two code pages read equally well, until told which', async () => {
    const file = iconv.encode('name,lat,lon\nVečerka,50.1,14.4\n', 'windows-1250');

    expect((await read(file)).warnings).toMatchObject([
      { reason: 'encoding_guessed', params: { example: 'Veèerka' } },
    ]);

    for (const options of [{ encoding: 'cp1250' }, { country: 'CZ' }] as const) {
      expect(await read(file, options)).toMatchObject({
        warnings: [],
        cells: [['Večerka', '50.1', '14.4']],
      });
    }
  });

  test('any text survives our own CSV', async () => {
    const cell = oneof(
      string(),
      string({ unit: 'binary' }),
      constantFrom('=1+1', "'=A1", '-', 'a\r\nb', '"'),
    );

    await assert(
      asyncProperty(array(cell, { minLength: 1, maxLength: 5 }), async (texts) => {
        const names = texts.map(tidy);
        const { cells } = await read(
          csvLines([['code', 'name'], ...names.map((name) => ['R', name])]),
          { encoding: 'utf-8' },
        );

        expect(cells.map(([, name]) => name)).toEqual(names);
      }),
    );
  });
});

describe('workbooks', () => {
  const stores = [['Our stores'], [], ['Name', 'Lat', 'Lon'], ['Corner Shop', 52.52, 13.405]];

  test('finds the list behind a cover sheet, and names the sheets that it left', async () => {
    const file = workbook({ Cover: [['Read me']], North: stores, South: stores });

    expect(await read(file)).toMatchObject({
      file: { format: 'xlsx', sheet: 'North' },
      numbers: [4],
      cells: [['Corner Shop', '52.52', '13.405']],
      warnings: [{ reason: 'other_sheets', params: { unread: ['South'] } }],
    });
    expect(await read(file, { sheet: 'south' })).toMatchObject({
      file: { sheet: 'South' },
      warnings: [],
    });
    expect(await refusalOf(file, { sheet: 'East' })).toMatchObject({ code: 'unknown_sheet' });
  });

  test.each([
    ['one cell in the far corner', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'],
    ['a row that Excel cannot have', '<row r="900000000"/>'],
  ])('refuses a small file with %s', async (_, xml) => {
    expect(await refusalOf(workbook({ Stores: xml }))).toMatchObject({ code: 'file_too_large' });
  });

  test('refuses a small file that unzips to a huge one', async () => {
    const file = Buffer.from(
      zipSync({ 'xl/workbook.xml': new Uint8Array(260 * 1024 * 1024) }, { level: 1 }),
    );

    expect(await refusalOf(file)).toMatchObject({ detail: expect.stringContaining('256 MB') });
  });

  test('tells an error value from an empty cell', async () => {
    const cells =
      '<c r="A1" s="0" t="e"><f>NA()</f><v>#N/A</v></c><c r="B1"><v>1.5</v></c><c r="C1" t="str"><v>1.500</v></c>';
    const [sheet] = await openFile(workbook({ Stores: `<row r="1">${cells}</row>` }), {});

    expect(sheet!.head).toEqual([{ number: 1, cells: ['#N/A', '1.5', '1.500'] }]);
  });

  test('refuses one that is cut short', async () => {
    const file = workbook({ Stores: stores });

    expect(await refusalOf(file.subarray(0, file.length / 2))).toMatchObject({
      code: 'unreadable_file',
    });
  });
});

describe('GeoJSON', () => {
  const feature = (name: string) => ({
    type: 'Feature',
    properties: { name, tags: [{ brace: '}' }] },
    geometry: { type: 'Point', coordinates: [13.405, 52.52, 34] },
  });

  test('splits features wherever the chunks fall, whatever their strings hold', async () => {
    const names = Array.from({ length: 2000 }, (_, index) => `é"}]{\\${index}`);
    const { cells, numbers } = await read(
      JSON.stringify({ links: [{ rel: 'self' }], features: names.map(feature) }),
    );

    expect(cells.map(([, name]) => name)).toEqual(names);
    expect([numbers[0], cells[0]![0]]).toEqual([1, 'POINT (13.405 52.52 34)']);
  });

  test.each([[feature('Kiosk')], [[feature('Kiosk')]]])(
    'takes features without a collection',
    async (root) => {
      expect((await read(JSON.stringify(root))).cells).toMatchObject([{ 1: 'Kiosk' }]);
    },
  );

  test('refuses another reference system', async () => {
    const file = JSON.stringify({
      crs: { properties: { name: 'EPSG:27700' } },
      features: [feature('Kiosk')],
    });

    expect(await refusalOf(file)).toMatchObject({ detail: expect.stringContaining('EPSG:27700') });
  });
});

test.each([
  ['', 'empty_file', 'empty'],
  ['name,lat,lon\nA,1,2\n"B,3,4\nC,5,6\n', 'unreadable_file', 'Row 3'],
  ['{"features":[{"geometry":null}', 'unreadable_file', 'cut short'],
  ['<html><table>', 'unreadable_file', 'cut short'],
  ['<?xml version="1.0"?><stores/>', 'unsupported_format', 'XML'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported_format', 'Excel 97'],
  [Buffer.from(zipSync({ 'content.xml': strToU8('<a/>') })), 'unsupported_format', 'ODS'],
  ['name,lat,Lat,lon\n', 'ambiguous_column', 'map.latitude'],
])('names what is wrong with file %#', async (file, code, words) => {
  expect(await refusalOf(file)).toMatchObject({
    status: 422,
    code,
    detail: expect.stringContaining(words),
  });
});

test('any bytes are read or refused, and never crash', async () => {
  const start = constantFrom(
    '',
    'PK\x03\x04',
    '{"features":[{"geometry":',
    'name,lat,lon\n',
    '\xff\xfe',
    'sep="\n',
  );
  const rest = oneof(
    uint8Array({ maxLength: 300 }),
    json().map(strToU8),
    string({ unit: constantFrom(...'",;\n a{}[]'.split('')) }).map(strToU8),
  );

  await assert(
    asyncProperty(start, rest, async (head, tail) => {
      await read(Buffer.concat([Buffer.from(head, 'latin1'), tail])).catch((error) =>
        expect(error).toBeInstanceOf(UnusableFile),
      );
    }),
    { numRuns: 150 },
  );
});

describe('what public portals publish', () => {
  test.each([
    ['JP', 'cp932', ['ポプラ薬局', '０３－３２６４－２１１２']],
    ['TW', 'cp950', ['四維農會', '醫院路']],
  ] as const)('%s: a letter whose second byte is a bar', async (country, encoding, cells) => {
    const file = iconv.encode(`name,address\n${cells.join()}`, encoding);

    expect(await read(file, { country })).toMatchObject({ cells: [cells], warnings: [] });
  });

  test('a letter of an office’s own does not change the code page', async () => {
    const rows = Array.from('一二三五六七八九十百千萬', (word) => `${word}號藥局,1\n`).join('');
    const file = Buffer.concat([
      iconv.encode(`name,lat\n${rows}`, 'cp950'),
      Buffer.from([0xa3, 0xfe]),
    ]);

    expect((await read(file, { country: 'TW' })).cells[0]).toEqual(['一號藥局', '1']);
  });

  test.each([
    ['over two rows', 'Nama Toko,Koordinat,,Alamat\n,Lintang,Bujur,'],
    ['with its columns numbered', 'Nama Toko,Lintang,Bujur,Alamat\n(1),(2),(3),(4)'],
    ['and its translation', 'Nama Toko,Lintang,Bujur,Alamat\nname,lat,lon,address'],
  ])('a header %s', async (_title, header) => {
    expect(await read(`${header}\nToko Maju,-6.2,106.8`)).toMatchObject({
      headers: ['Nama Toko', 'Lintang', 'Bujur', 'Alamat'],
      numbers: [3],
    });
  });

  test.each([
    { fields: [{ id: 'name' }, { id: 'lat' }], records: [['A', 1.5]] },
    {
      data: [['A', 1.5]],
      fields: [
        { id: 'a', label: 'name' },
        { id: 'b', label: 'lat' },
      ],
    },
    {
      meta: {
        view: {
          columns: [
            { id: 7, name: 'name' },
            { id: 8, name: 'lat' },
          ],
        },
      },
      data: [['A', 1.5]],
    },
    { columns: ['name', 'lat'], data: [['A', 1.5]] },
  ])('JSON rows whose columns are listed apart: %j', async (file) => {
    expect(await read(JSON.stringify(file))).toMatchObject({
      headers: ['name', 'lat'],
      cells: [['A', '1.5']],
    });
  });

  test('GeoJSON in a national system of degrees', async () => {
    const geometry = { type: 'Point', coordinates: [-46.7, -23.5] };
    const file = {
      crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::4674' } },
      features: [{ type: 'Feature', geometry, properties: { nome: 'A' } }],
    };

    expect((await read(JSON.stringify(file))).cells).toEqual([['POINT (-46.7 -23.5)', 'A']]);
  });
});
