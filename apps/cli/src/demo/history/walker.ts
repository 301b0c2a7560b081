import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { Fix } from '@fieldproof/shared/field/tracks/fix';
import { distanceMeters, pointAt } from '@fieldproof/shared/geo/distance';
import type { Dice } from './seeded-random.ts';

const METERS_A_MINUTE = 110;
const MINUTES_BETWEEN_FIXES_AT_REST = 2;

/** Someone who goes about town with a phone that records where they are. */
export class Walker {
  readonly fixes: Fix[] = [];
  nowMs: number;

  #place: Point;
  readonly #dice: Dice;

  constructor(dice: Dice, place: Point, startMs: number) {
    this.#dice = dice;
    this.#place = place;
    this.nowMs = startMs;
  }

  /** Round two corners, as streets would have it. */
  goTo(goal: Point): void {
    const from = this.#place;
    const longitude =
      from.longitude + (goal.longitude - from.longitude) * this.#dice.pick([0.3, 0.6, 1]);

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
    const dice = this.#dice;

    this.nowMs += afterMinutes * MINUTE_MS;
    this.fixes.push({
      ...pointAt(this.#place, dice.between(0, 10), dice.between(0, 359)),
      accuracyMeters: dice.between(5, 20),
      atMs: this.nowMs,
    });
  }
}
