import { assert, double, integer, property } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FLAG_REASONS } from '../../../contracts/catalogue/flag-reasons.ts';
import { inWords } from '../../../contracts/catalogue/sentences.ts';
import { pointAt } from '../../../geo/distance.ts';
import { impossibleTravel, offRoute } from './movement.ts';

function at(minutes: number, km: number, accuracyMeters = 10) {
  const place = pointAt({ latitude: 12.9, longitude: 77.6 }, km * 1000, 90);

  return { ...place, atMs: minutes * 60_000, accuracyMeters, retailerName: 'Lotus Mart' };
}

const visit = at(0, 0);

describe('impossible travel', () => {
  test('says how far and how soon', () => {
    expect(inWords(FLAG_REASONS, impossibleTravel(visit, at(-10, 80)))).toBe(
      'The same person logged a visit 80 km away, at Lotus Mart, 10 minutes earlier.',
    );
    expect(inWords(FLAG_REASONS, impossibleTravel(visit, at(180, 1700)))).toContain(
      '3 hours later',
    );
  });

  test.each([
    ['the shop next door at the same moment', at(0, 0.3)],
    ['an hour on the motorway', at(60, 120)],
    ['a flight', at(300, 1700)],
    ['two poor fixes', at(0, 1.2, 800)],
  ])('allows %s', (_name, other) => {
    expect(impossibleTravel(visit, other)).toBeNull();
  });

  test('does not depend on which visit is asked about', async () => {
    const km = double({ min: 0, max: 2000, noNaN: true });

    await assert(
      property(integer({ min: -600, max: 600 }), km, (minutes, distance) => {
        const other = at(minutes, distance);

        expect(!impossibleTravel(visit, other)).toBe(!impossibleTravel(other, visit));
      }),
    );
  });
});

describe('off route', () => {
  test('says how far away the track was', () => {
    expect(inWords(FLAG_REASONS, offRoute(visit, [at(-1, 4), at(0, 4), at(1, 4)]))).toBe(
      "At the time of this visit, the rep's own route was 4.0 km away.",
    );
  });

  test('one coarse fix does not vouch for the visit', () => {
    expect(offRoute(visit, [at(-1, 4), at(0, 3, 5000), at(1, 4)])).not.toBeNull();
  });

  test.each([
    ['no track', []],
    ['a single far fix', [at(0, 15)]],
    ['a jump at the very moment', [at(-1, 0.02), at(0, 15), at(1, 0.03)]],
    ['cell-tower fixes only', [at(-1, 4, 2000), at(1, 4, 2000)]],
    ['a gap in which the rep could have got there', [at(-12, 9), at(-11, 8), at(10, 7)]],
  ])('allows %s', (_name, fixes) => {
    expect(offRoute(visit, fixes)).toBeNull();
  });
});
