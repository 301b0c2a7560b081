import { expect, test } from 'vitest';
import { distanceMeters, pointAt } from '../../geo/distance.ts';
import { likeliestSpot } from './refusal-spot.ts';

const north = (meters: number) => pointAt({ latitude: 12.9, longitude: 77.6 }, meters);
const refused = (repId: string, meters: number, atMs = 0) => ({ ...north(meters), repId, atMs });

test('two people at one spot outweigh one who keeps trying from home', () => {
  const fromHome = Array.from({ length: 9 }, () => refused('a', 5000, 99));

  const spot = likeliestSpot([...fromHome, refused('b', 600, 1), refused('c', 640, 2)]);

  expect(spot).toMatchObject({ reps: 2, attempts: 2, lastRefusedAtMs: 2 });
  expect(distanceMeters(spot!, north(620))).toBeLessThan(0.1);
});

test('trying again does not pull the spot', () => {
  const spot = likeliestSpot([refused('a', 600), refused('a', 600), refused('b', 660)]);

  expect(distanceMeters(spot!, north(630))).toBeLessThan(0.1);
});

test('people refused in different places share no spot', () => {
  expect(likeliestSpot([refused('a', 600), refused('b', 900)])?.reps).toBe(1);
});
