import { assert, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { matchStores } from './match-stores.ts';

const STORES = [
  ['Café São João', 'R-17', '+447700900123', 'SW1A 1AA', 51.5],
  ['Bay Market 10', 'R-2', null, 'SW1A 2BB', 51.7],
  ['Bay Market 9', 'R-3', '+447700900456', null, 51.6],
  ['शर्मा किराना', 'R-4', null, '560102', 12.9],
].map(([name, code, phone, postalCode, latitude]) => ({
  name,
  code,
  phone,
  postalCode,
  latitude,
  longitude: 0,
}));

const codes = (query) => matchStores(STORES, query).map(({ code }) => code);

test.each([
  [{ q: 'joao CAFE' }, ['R-17']],
  [{ q: 'r17' }, ['R-17']],
  [{ q: 'किराना' }, ['R-4']],
  [{ q: '07700 900456' }, ['R-3']],
  [{ q: '0044 (7700) 900-123' }, ['R-17']],
  [{ q: '٠٧٧٠٠ ٩٠٠٤٥٦' }, ['R-3']],
  [{ q: 'market १०' }, ['R-2']],
  [{ postalCode: '५६०१' }, ['R-4']],
  [{ q: 'bay' }, ['R-3', 'R-2']],
  [{ q: 'bakery' }, []],
  [{ postalCode: 'sw1a1aa' }, ['R-17']],
  [{ postalCode: 'SW1A' }, ['R-2', 'R-17']],
  [{ near: { latitude: 51.72, longitude: 0 } }, ['R-2', 'R-3', 'R-17', 'R-4']],
])('%j finds %j', (query, found) => {
  expect(codes(query)).toEqual(found);
});

test('any store is found by its own name', async () => {
  await assert(
    property(string({ unit: 'grapheme' }), (name) => {
      expect(matchStores([{ ...STORES[0], name }], { q: name })).toHaveLength(1);
    }),
  );
});
