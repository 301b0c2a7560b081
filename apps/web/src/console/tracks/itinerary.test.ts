import { expect, test } from 'vitest';
import { itineraryOf } from './itinerary.ts';

const at = (time: string) => `2026-03-02T${time}:00Z`;
const place = { latitude: 12.9, longitude: 77.6 };

function stop(from: string, to: string) {
  return { ...place, arrivedAt: at(from), leftAt: at(to), durationSeconds: 600 };
}

function visit(retailerName: string, time: string, flags: string[] = []) {
  return { ...place, visitId: time, retailerId: time, retailerName, capturedAt: at(time), flags };
}

function outline(track: Parameters<typeof itineraryOf>[0]) {
  return itineraryOf(track).map(({ number, visits }) => [
    number,
    ...visits.map(({ retailerName }) => retailerName),
  ]);
}

test('stops and visits are numbered together, in the order of the day', () => {
  const stops = [stop('09:00', '09:20'), stop('12:00', '12:40')];
  const visits = [visit('A', '09:05'), visit('B', '09:22'), visit('C', '10:30')];

  expect(outline({ stops, visits })).toEqual([[1, 'A', 'B'], [2, 'C'], [3]]);
});

test('a visit between two close stops goes to the nearer one', () => {
  const stops = [stop('09:00', '09:10'), stop('09:13', '09:30')];

  expect(outline({ stops, visits: [visit('A', '09:12')] })).toEqual([[1], [2, 'A']]);
});

test('a visit that is off the route keeps a pin of its own', () => {
  const visits = [visit('A', '09:05', ['off_route'])];

  expect(outline({ stops: [stop('09:00', '09:20')], visits })).toEqual([[1], [2, 'A']]);
});
