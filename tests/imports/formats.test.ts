import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { startWorld } from '@fieldproof/testkit/world';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { directoryOf, load, problemsOf } from './setup.ts';

type List = (string | number)[][];

const STORES: List = [
  ['code', 'name', 'phone', 'latitude', 'longitude'],
  ['007', 'Café & Söhne', '+4930901820', 52.520008, 13.404954],
  ['008', 'Kiosk "Ost", <2>', '', 52.521918, 13.413215],
];
const PEOPLE: List = [
  ['name', 'email', 'role'],
  ['Zoë Müller', 'zoe@example.com', 'manager'],
  ['Ana Peña', 'ana@example.com', 'rep'],
];

const escaped = (value: unknown) => String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const zip = (name: string, text: string) => Buffer.from(zipSync({ [name]: strToU8(text) }));
const records = ([header, ...rows]: List) =>
  rows.map((row) => Object.fromEntries(header!.map((name, at) => [name, row[at]])));
const grid = (list: List, tag: string, cell: (value: string | number) => string) =>
  list.map((row) => `<${tag}>${row.map(cell).join('')}</${tag}>`).join('\n');

const html = (list: List) =>
  `<table>${grid(list, 'tr', (value) => `<td>${escaped(value)}</td>`)}</table>`;
const odsOf = (rows: string) =>
  zip(
    'content.xml',
    `<office:document-content><table:table table:name="List">${rows}</table:table></office:document-content>`,
  );

function kml(list: List, values: (pairs: [string, unknown][]) => string) {
  const placemarks = records(list).map(({ name, latitude, longitude, ...rest }) => {
    const point = latitude
      ? `<Point><coordinates>\n${longitude}, ${latitude},0 </coordinates></Point>`
      : '';

    return `<Placemark><name>${escaped(name)}</name>${values(Object.entries(rest))}${point}</Placemark>`;
  });

  return `<?xml version="1.0"?><kml><Folder><name>North</name>${placemarks.join('')}</Folder></kml>`;
}

const extendedData = (pairs: [string, unknown][]) =>
  `<ExtendedData>${pairs.map(([name, value]) => `<Data name="${name}"><value>${String(value)}</value></Data>`).join('')}</ExtendedData>`;

const WAYS: Record<string, (list: List) => string | Buffer> = {
  'a JSON array': (list) => JSON.stringify(records(list), null, 2),
  'JSON in UTF-16': (list) =>
    iconv.encode(JSON.stringify(records(list)), 'utf-16le', { addBOM: true }),
  'wrapped JSON': (list) =>
    JSON.stringify({ links: [{ rel: 'self' }], result: { records: records(list) } }),
  'nested JSON': (list) =>
    JSON.stringify(
      records(list).map(({ latitude, longitude, ...attributes }) => ({
        attributes,
        location: { lat: latitude, lng: longitude },
      })),
    ),
  'JSON rows': (list) => JSON.stringify(list),
  'JSON Lines': (list) =>
    records(list)
      .map((record) => `${JSON.stringify({ ...record, log: [{ a: 1 }] })}\r\n`)
      .join(''),
  'indented JSON records': (list) =>
    records(list)
      .map((record) => JSON.stringify(record, null, 2))
      .join('\n'),
  KML: (list) => kml(list, extendedData),
  KMZ: (list) => zip('doc.kml', kml(list, extendedData)),
  'KML with a schema': (list) =>
    kml(
      list,
      (pairs) =>
        `<ExtendedData><SchemaData>${pairs.map(([name, value]) => `<SimpleData name="${name}">${String(value)}</SimpleData>`).join('')}</SchemaData></ExtendedData>`,
    ),
  'KML with tables': (list) =>
    kml(
      list,
      (pairs) =>
        `<description><![CDATA[<table><tr><td>${html(pairs as List)}</td></tr></table>]]></description>`,
    ),
  'KML with labelled lines': (list) =>
    kml(
      list,
      (pairs) =>
        `<description>${escaped(pairs.map((pair) => pair.join(': ')).join('<br>'))}</description>`,
    ),
  HTML: html,
  'HTML in a code page, with a title and open cells': (list) =>
    iconv.encode(
      `<meta charset="iso-8859-1"><TABLE><TR><TD colspan=5>Report${list.map((row) => `<TR>${row.map((value) => `<TD>${escaped(value) || '&nbsp;'}`).join('')}`).join('')}</TABLE>`,
      'windows-1252',
    ),
  'HTML from Excel': (list) =>
    `<html><table>${grid(list, 'tr', (value) => (typeof value === 'number' ? `<td x:num="${value}">${value.toFixed(2)}</td>` : `<td>${escaped(value)}</td>`))}</table></html>`,
  SpreadsheetML: (list) =>
    `<?xml version="1.0"?><Workbook><Worksheet ss:Name="List"><Table>${list.map((row) => `<Row>${row.map((value, at) => (value ? `<Cell ss:Index="${at + 1}"><Data>${escaped(value)}</Data><Comment><Data>Ask</Data></Comment></Cell>` : '')).join('')}</Row>`).join('')}</Table></Worksheet></Workbook>`,
  ODS: (list) =>
    odsOf(
      grid(list, 'table:table-row', (value) =>
        typeof value === 'number'
          ? `<table:table-cell office:value="${value}"><text:p>${value.toFixed(1)}</text:p></table:table-cell>`
          : `<table:table-cell><office:annotation><text:p>Ask</text:p></office:annotation><text:p>${escaped(value).replace(' ', '<text:s/>')}</text:p></table:table-cell>`,
      ) +
        '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>',
    ),
};

test('stores and people read the same however they were saved', async () => {
  const world = await startWorld();

  for (const [kind, list] of [
    ['retailers', STORES],
    ['users', PEOPLE],
  ] as const) {
    const csv = list
      .map((row) => row.map((value) => `"${String(value).replaceAll('"', '""')}"`).join(','))
      .join('\n');
    const understood = async (file: string | Buffer) => {
      const report = await load(world, file, 'dryRun=true&country=DE', kind);

      return report.preview?.map(({ values }: { values: object }) => values) ?? report;
    };
    const expected = await understood(csv);
    expect(expected).toHaveLength(2);

    for (const [way, save] of Object.entries(WAYS)) {
      expect.soft(await understood(save(list)), `${kind} as ${way}`).toEqual(expected);
    }
  }
});

test('an outline in KML becomes a fence, and a spanning cell keeps the columns in place', async () => {
  const world = await startWorld();
  const ring = '13.4,52.52 13.401,52.52 13.401,52.521 13.4,52.521 13.4,52.52';

  await load(
    world,
    `<kml><Placemark><name>Hall</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`,
    'country=DE',
  );
  await load(
    world,
    '<table><tr><th>region<th>name<th>lat<th>lon<tr><td rowspan=2>East<td>A<td>52.5101<td>13.4101<tr><td>B<td>52.5202<td>13.4202</table>',
    'country=DE',
  );

  const [hall, ...rest] = await directoryOf(world);

  expect(JSON.stringify(hall)).toContain('{"latitude":52.521,"longitude":13.401}');
  expect(rest).toMatchObject([{ name: 'A' }, { name: 'B', latitude: 52.5202 }]);
});

test('a file that is damaged, or far larger than it looks, is refused', async () => {
  const world = await startWorld();
  const repeated = (rows: number, columns: number, text = 'x') =>
    odsOf(
      `<table-row number-rows-repeated="${rows}"><table-cell number-columns-repeated="${columns}"><p>${text}</p></table-cell></table-row>`,
    );

  for (const [file, words] of [
    [repeated(1e9, 1), 'rows'],
    [repeated(1, 1e9), 'columns'],
    [repeated(50_000, 1000), 'cells'],
    [repeated(1000, 1000, 'x'.repeat(1000)), 'MB of text'],
    [`<kml>${'<Folder>'.repeat(600)}`, 'nests'],
    [`[${'{"a":'.repeat(40)}`, 'nests'],
    [
      '<!DOCTYPE kml [<!ENTITY a "b">]><kml><Placemark><name>&a;</name></Placemark></kml>',
      'entities',
    ],
    ['<kml><NetworkLink/></kml>', 'no placemarks'],
    [kml(STORES, extendedData).slice(0, -40), 'cut short'],
    [html(STORES).slice(0, -20), 'cut short'],
    ['{"name":"A"}\n{"name":"B"}\n{"name":', 'Record 3'],
  ] as const) {
    expect
      .soft(await load(world, file), words)
      .toMatchObject({ status: 422, detail: expect.stringContaining(words) });
  }
});

test.skipIf(lacksOutsideData).each([
  ['12-vietnamese-cp1258.csv', 'VN', [{ name: 'Tạp hóa Hương Thử' }]],
  ['18-plain-array.json', 'NG', [{ latitude: 6.5244 }, { latitude: 6.5254 }]],
  ['19-my-maps.kml', 'ID', [{ latitude: -6.200123, longitude: 106.816666 }]],
  ['19-my-maps.kmz', 'ID', [{ latitude: -6.200123, longitude: 106.816666 }]],
  ['21-rows-wrapped-in-quotes.csv', 'ID', [{ name: 'Toko Contoh A' }, { name: 'Toko Contoh B' }]],
  ['25-projected-geometry.geojson', 'NG', [{ latitude: 8.47, longitude: 4.58 }]],
])('%s loads', async (name, country, stores) => {
  const world = await startWorld();
  const report = await load(world, readOutside(`data/import-cases/${name}`), `country=${country}`);

  expect(await directoryOf(world)).toMatchObject(stores);
  expect(problemsOf(report).includes('0 null warning geometry_projected')).toBe(
    name.startsWith('25'),
  );
});

test('a placemark that was moved is where its point is, whatever its data say', async () => {
  const world = await startWorld();
  const data = extendedData([
    ['latitude', 52.5],
    ['longitude', 13.3],
  ]);

  await load(
    world,
    `<kml><Placemark><name>Hall</name>${data}<Point><coordinates>13.4,52.52</coordinates></Point></Placemark></kml>`,
    'country=DE',
  );

  expect(await directoryOf(world)).toMatchObject([{ latitude: 52.52, longitude: 13.4 }]);
});
