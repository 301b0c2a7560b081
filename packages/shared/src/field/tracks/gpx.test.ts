import { expect, test } from 'vitest';
import { toGpx } from './gpx.ts';

const track = { userName: 'Priya', date: '2026-03-02', visits: [], stops: [] };

test('names stay text, without the characters that XML cannot hold', () => {
  const retailerName = '</name><img src=x> & चाय 🍵\u0007\uD800';
  const visit = { latitude: 1, longitude: 2, capturedAt: '2026-03-02T09:00:00Z', retailerName };

  expect(toGpx({ ...track, visits: [visit] }, [])).toContain(
    '<name>&lt;/name&gt;&lt;img src=x&gt; &amp; चाय 🍵</name>',
  );
});

test('coordinates are plain decimals within the range of the schema', () => {
  const fix = { latitude: 1e-7, longitude: 180, atMs: 0, accuracyMeters: null };

  expect(toGpx(track, [fix])).toContain('<trkpt lat="0.0000001" lon="-180.0000000">');
});
