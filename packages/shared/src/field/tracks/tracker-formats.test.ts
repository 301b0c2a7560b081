import { assert, dictionary, json, oneof, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { readTrackerRequest } from './tracker-formats.ts';

const AT = '2026-03-02T09:15:00Z';
const SECONDS = Date.parse(AT) / 1000;
const FIX = { latitude: 12.91, longitude: 77.63, accuracyMeters: 8, atMs: Date.parse(AT) };

const form = { id: '7', lat: '12.91', lon: '77.63', timestamp: `${SECONDS}`, accuracy: '8.0' };
const location = { timestamp: AT, coords: { latitude: 12.91, longitude: 77.63, accuracy: 8 } };
const ownTracks = { _type: 'location', lat: 12.91, lon: 77.63, tst: SECONDS, acc: 8, vel: 4 };

test.each([
  ['Traccar Client 7', { ...form, speed: '3.2', batt: '80', mock: 'false' }, ''],
  ['Traccar Client 9', {}, JSON.stringify({ device_id: '7', location })],
  ['Traccar Client 9 in a batch', {}, JSON.stringify({ location: [location, null] })],
  ['Traccar Client 10', {}, new URLSearchParams(form).toString()],
  ['OwnTracks', { u: 'priya', d: 'phone' }, JSON.stringify(ownTracks)],
  ['OwnTracks in a batch', {}, JSON.stringify([{ _type: 'status' }, ownTracks])],
  ['a time in milliseconds', { ...form, timestamp: `${SECONDS}000` }, ''],
])('reads %s', (_name, query, body) => {
  const fixes = readTrackerRequest(query, body).filter((reading) => typeof reading !== 'string');

  expect(fixes).toEqual([FIX]);
});

test.each([undefined, '', '-1', 'high'])('reads the accuracy %j as unknown', (accuracy) => {
  expect(readTrackerRequest({ ...form, accuracy }, '')).toEqual([{ ...FIX, accuracyMeters: null }]);
});

test.each([
  ['an empty request', 'heartbeat', {}, ''],
  ['a heartbeat', 'heartbeat', {}, `id=7&timestamp=${SECONDS}`],
  ['a waypoint', 'heartbeat', { u: 'priya' }, JSON.stringify({ ...ownTracks, _type: 'waypoint' })],
  ['a null latitude', 'unreadable', {}, JSON.stringify({ ...ownTracks, lat: null })],
  ['an empty latitude', 'unreadable', { ...form, lat: '' }, ''],
  ['a latitude out of range', 'unreadable', { ...form, lat: '174.76' }, ''],
  ['a time without an offset', 'unreadable', { ...form, timestamp: '2026-03-02 09:15:00' }, ''],
  ['broken JSON', 'unreadable', {}, '{"_type": "loc'],
  ['encrypted OwnTracks', 'unreadable', {}, '{"_type": "encrypted", "data": "AAAA"}'],
  ['GeoJSON', 'unreadable', {}, '{"locations": [{"type": "Feature"}]}'],
  ['NMEA', 'unreadable', {}, '$GPRMC,091500,A,1254.6,N,07737.8,E'],
  ['other names', 'unreadable', { id: '7', latitude: '12.91', longitude: '77.63' }, ''],
  ['a mocked position', 'mocked', { ...form, mock: 'true' }, ''],
  ['a mocked one in JSON', 'mocked', {}, JSON.stringify({ location: { ...location, mock: true } })],
])('reads %s as %s', (_name, reading, query, body) => {
  expect(readTrackerRequest(query, body)).toEqual([reading]);
});

test('noise gives no position and no error, and always counts as a contact', async () => {
  await assert(
    property(dictionary(string(), string()), oneof(json(), string()), (query, body) => {
      const readings = readTrackerRequest(query, body);

      expect(readings).not.toEqual([]);
      expect(['heartbeat', 'unreadable']).toEqual(expect.arrayContaining(readings));
    }),
  );
});
