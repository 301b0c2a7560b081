import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { Fix } from '@fieldproof/shared/field/tracks/fix';
import { distanceMeters, pointAt } from '@fieldproof/shared/geo/distance';
import type { SeededRandom } from './seeded-random.ts';

const METERS_A_MINUTE = 110;
const MINUTES_BETWEEN_FIXES_AT_REST = 2;

/** Someone who goes about town with a phone that records where they are. */
export class Walker {
  readonly fixes: Fix[] = [];
  nowMs: number;

  #place: Point;
  readonly #random: SeededRandom;

  constructor(random: SeededRandom, place: Point, startMs: number) {
    this.#random = random;
    this.#place = place;
    this.nowMs = startMs;
  }

  /** Round two corners, as streets would have it. */
  goTo(goal: Point): void {
    const from = this.#place;
    const longitude =
      from.longitude + (goal.longitude - from.longitude) * this.#random.pick([0.3, 0.6, 1]);

    this.#goStraightTo({ latitude: from.latitude, longitude });
    this.#goStraightTo({ latitude: goal.latitude, longitude });
    this.#goStraightTo(goal);
  }

  stay(minutes: number): void {
    for (let spent = 0; spent < minutes; spent += MINUTES_BETWEEN_FIXES_AT_REST) {
      this.#record(MINUTES_BETWEEN_FIXES_AT_REST);
    }
  }

  #goStraightTo(goal: Point): void {
    const from = this.#place;
    const steps = Math.ceil(distanceMeters(from, goal) / METERS_A_MINUTE);

    for (let step = 1; step <= steps; step++) {
      this.#place = {
        latitude: from.latitude + ((goal.latitude - from.latitude) * step) / steps,
        longitude: from.longitude + ((goal.longitude - from.longitude) * step) / steps,
      };
      this.#record(1);
    }
  }

  #record(afterMinutes: number): void {
    const random = this.#random;

    this.nowMs += afterMinutes * MINUTE_MS;
    this.fixes.push({
      ...pointAt(this.#place, random.between(0, 10), random.between(0, 359)),
      accuracyMeters: random.between(5, 20),
      atMs: this.nowMs,
    });
  }
}
