import * as fc from 'fast-check';

const oneOf = (values: unknown[]) => fc.constantFrom(...values);

/** JSON that `JSON.stringify` cannot write. Each name stands for its text until it is sent. */
export const RAW_JSON = {
  '<deep list>': '['.repeat(20_000) + ']'.repeat(20_000),
  '<deep object>': `${'{"a":'.repeat(20_000)}1${'}'.repeat(20_000)}`,
  '<infinity>': '1e999',
  '<minus zero>': '-0',
  '<prototype>': '{"__proto__":{"role":"admin"}}',
};

/** Each is legal, and means something to SQL, a pattern, a template, a file or JavaScript. */
// oxfmt-ignore
const TEXTS = [
  '', ' ', '\t\r\n', '\u200b', '\u202eabc', '\ufeffa', '\u0301', '\uffff', '\u0001\u007f', 'İßǅ', '\ufdfa',
  '😀', '٣٤٥', '%', '_', '\\', "'", '"', "' or 1=1 --", '$1', "$&$'", '{}', '{"a",NULL}', '{code}', '{{x}}',
  '(*[', 'a & !b:*', '<b>&', ']]>', '=1+1', ',', ':', 'a:b', 'code:', '\\u0000', 'constructor', '__proto__',
  'toString', 'null', 'NaN', 'Infinity', '0', '-1', '1e999', '99999999999999999999', '0,0', '90,180',
  '-90,-180', '1e-320,1e-170', '+447700900124', '+44 (0)7700 900125', '+0', 'FR', 'utf-16', 'STOP',
];

const UNSTORABLE_TEXTS = ['\0', 'a\0b', '\ud800', 'a\udc00b'];

// oxfmt-ignore
const NUMBERS = [
  0, 1, -1, 0.5, 5e-324, 1e-170, 1e-50, 1e-7, 90, -180, 32_768, 2 ** 31, 2 ** 53 - 1, -(2 ** 53) + 1, 2 ** 63, 1e21,
  1e39, 1e308, -1e308,
];

// oxfmt-ignore
const DATES = [
  '1900-01-01', '1969-12-31', '2027-03-01', '2027-03-02', '2027-03-14', '2028-02-29', '2999-12-31',
];

// oxfmt-ignore
const INSTANTS = [
  '1900-01-01T00:00:00+15:59', '1970-01-01T00:00:00Z', '2027-03-01T23:59:59.999999999-00:00',
  '2027-03-02t08:59:59z', '2027-03-02T09:00:00.0001Z', '2027-03-03T00:59:00+15:59', '2038-01-19T03:14:08Z',
  '2999-12-31T23:59:59.999-15:59',
];

// oxfmt-ignore
const IMPOSSIBLE_TIMES = [
  '0000-01-01', '0000-01-01T00:00:00Z', '0001-01-01T00:00:00+15:00', '2027-02-30', '2027-02-30T00:00:00Z',
  '2027-03-02T23:59:60Z', '2027-03-02T24:00:00Z', '9999-12-31T23:59:59-15:00', '+275760-09-13T00:00:00Z',
  '-000001-01-01T00:00:00Z', 'infinity',
];

const BY_FORMAT = {
  date: DATES,
  'date-time': INSTANTS,
  'date-or-instant': [...DATES, ...INSTANTS],
  'wall-time': ['00:00', '02:30', '23:59'],
  email: [" O'Brien@Example.com ", 'İ%_\\@example.com', '"{a,b}"@example.com', '😀@example.com'],
  // oxfmt-ignore
  'time-zone': [
    'Pacific/Kiritimati', 'Etc/GMT+12', 'asia/calcutta', 'Africa/Monrovia', 'EST', 'IST', '+05:30',
    'US/Pacific-New', 'SystemV/AST4',
  ],
};

const KEYS = [
  'erp',
  'x-a',
  '',
  ' ',
  'a:b',
  'code',
  'constructor',
  'toString',
  '😀',
  '\0',
  '\ud800',
];

/** Of any type, and likely to be refused. */
export const wrongValue = fc.oneof(
  oneOf([undefined, null, true, [], [null], [[]], ['a', 'b'], {}, { toString: 1, valueOf: 1 }]),
  oneOf([...UNSTORABLE_TEXTS, 'x'.repeat(5000)]),
  oneOf(Object.keys(RAW_JSON)),
  oneOf(IMPOSSIBLE_TIMES),
  oneOf(NUMBERS),
);

/** What Node's HTTP parser lets through: Latin-1 with no control characters. */
// oxfmt-ignore
export const headerValue = oneOf([
  '', '*', '-1', '1e999', 'ÿé', '%', '%00', 'x'.repeat(5000), 'Bearer', 'Bearer ÿ', 'Basic %', 'Bearer a.b.c',
  'fieldproof_session=%00%E0', 'fieldproof_session="', 'text/plain', 'application/json; charset=utf-16',
  'application/x-www-form-urlencoded', 'multipart/form-data', 'multipart/form-data; boundary=x', 'gzip',
  'bytes=9-1',
]);

function textFor({ format, maxLength = 300 }, ids: string[]) {
  if (format === 'uuid') return oneOf([...ids, ...ids.map((id) => id.toUpperCase())]);
  if (format in BY_FORMAT) return oneOf(BY_FORMAT[format]);

  // Text that does not compress is what overflows an index.
  const longest = fc
    .array(fc.integer({ min: 0x20000, max: 0x2a6d0 }), { minLength: maxLength, maxLength })
    .map((codes) => String.fromCodePoint(...codes));

  return fc.oneof(
    { weight: 5, arbitrary: oneOf(TEXTS) },
    oneOf(['\ufdfa', 'a ', '9'].map((text) => text.repeat(maxLength).slice(0, maxLength))),
    longest,
    fc.string({ unit: 'grapheme' }),
  );
}

function numberFor({ type, minimum = -Infinity, maximum = Infinity }) {
  const fits = (number) =>
    number >= minimum && number <= maximum && (type.includes('number') || number % 1 === 0);

  return oneOf([minimum, maximum, ...NUMBERS].filter(Number.isFinite).filter(fits));
}

function objectFor({ properties, required = [] }, ids: string[]) {
  if (!properties) return fc.dictionary(oneOf(KEYS), textFor({}, ids), { maxKeys: 2 });

  const members = Object.entries(properties).map(([name, each]) => [name, oddValue(each, ids)]);

  return fc.record(Object.fromEntries(members), { requiredKeys: required });
}

/** At the edges of what the schema allows, so as to get past it. `ids` are real, of any kind. */
export function oddValue(schema, ids: string[]) {
  if (schema.enum) return oneOf(schema.enum);

  switch ([schema.type].flat()[0]) {
    case 'string':
      return textFor(schema, ids);
    case 'number':
    case 'integer':
      return numberFor(schema);
    case 'boolean':
      return fc.boolean();
    case 'array':
      return fc.array(oddValue(schema.items, ids), { maxLength: 5 });
    case 'object':
      return objectFor(schema, ids);
    default:
      return fc.oneof(textFor({}, ids), oneOf(NUMBERS), oneOf([...DATES, ...INSTANTS]));
  }
}
