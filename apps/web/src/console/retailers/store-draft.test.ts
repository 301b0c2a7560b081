import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { assert, double, property } from 'fast-check';
import { expect, test } from 'vitest';
import { draftOf, editOf, parsePoint, pointText } from './store-draft.ts';

const store = {
  name: 'Corner Shop',
  code: 'R-17',
  phone: '+447700900123',
  latitude: 12.911612345,
  longitude: 77.6389,
  geofence: { circle: { radiusMeters: 80 } },
  externalIds: { erp: '47:11', crm: 'a' },
} as unknown as Retailer;

test('a form that was not touched changes nothing', () => {
  expect(editOf(draftOf(store), store)).toEqual({});
});

test('an emptied box clears its field, and a removed external id is named', () => {
  const draft = { ...draftOf(store), phone: ' ', externalIds: 'erp: 47:11' };

  expect(editOf(draft, store)).toEqual({ phone: null, externalIds: { erp: '47:11', crm: null } });
});

test('an outline is sent without the old pin', () => {
  const draft = { ...draftOf(store), fence: 'polygon' as const, corners: '1, 2\n\n1 3\n2;3\n' };
  const vertices = [
    { latitude: 1, longitude: 2 },
    { latitude: 1, longitude: 3 },
    { latitude: 2, longitude: 3 },
  ];

  expect(editOf(draft, store)).toEqual({ geofence: { polygon: { vertices } } });
});

test.each(['12.9', '12,9 77,6', '174.76, 36.85', 'north'])(
  'the position %s is refused',
  (position) => {
    expect(() => editOf({ ...draftOf(store), position }, store)).toThrow(position);
  },
);

test('any stored position reads back as itself', async () => {
  const degrees = (max: number) => double({ min: -max, max, noNaN: true }).map((n) => n + 0);

  await assert(
    property(degrees(90), degrees(180), (latitude, longitude) => {
      expect(parsePoint(pointText({ latitude, longitude }))).toEqual({ latitude, longitude });
    }),
  );
});
