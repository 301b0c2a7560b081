import { type Finding, findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import type { Point } from '../../contracts/geofence.ts';
import { mirrored } from './coordinates.ts';

/** A mall may honestly have a few stores on one pin. */
const MANY_ON_A_PIN = 10;
const MANY_IN_A_SHORT_FILE = 5;

const MAX_PINS_COUNTED = 50_000;
const MAX_NAMED = 20;

function hasDecimals({ latitude, longitude }: Point, decimals: number): boolean {
  const scale = 10 ** decimals;

  return (
    Math.round(latitude * scale) / scale === latitude &&
    Math.round(longitude * scale) / scale === longitude
  );
}

/** Finds pins that are shared or rounded, in memory that does not grow with the file. */
export class PinQuality {
  readonly #pins = new Map<number, { point: Point; stores: number }>();
  readonly #firstCoarseRows: number[] = [];
  #count = 0;
  #withTwoDecimals = 0;
  #withThreeDecimals = 0;

  add(point: Point, rowNumber: number): void {
    this.#count += 1;
    this.#countPin(point);

    if (hasDecimals(point, 3)) this.#withThreeDecimals += 1;
    if (hasDecimals(point, 2) && ++this.#withTwoDecimals <= MAX_NAMED) {
      this.#firstCoarseRows.push(rowNumber);
    }
  }

  shared(isSwapped: boolean): Finding[] {
    const many = Math.min(MANY_ON_A_PIN, Math.max(MANY_IN_A_SHORT_FILE, this.#count / 2));

    return [...this.#pins.values()]
      .filter(({ stores }) => stores >= many)
      .toSorted((a, b) => b.stores - a.stores)
      .slice(0, MAX_NAMED)
      .map(({ point, stores }) =>
        findingFor('position_shared', { ...(isSwapped ? mirrored(point) : point), stores }),
      );
  }

  coarse(): Finding[] {
    const count = this.#withTwoDecimals;
    if (count === this.#count) return [findingFor('coordinates_coarse')];

    // By chance alone, some of the positions with three decimals end in zeros.
    return count > 1 && count * 5 > this.#withThreeDecimals
      ? [findingFor('coordinates_coarse.some_rows', { count, firstRows: this.#firstCoarseRows })]
      : [];
  }

  #countPin(point: Point): void {
    // To about a metre.
    const key = Math.round(point.latitude * 1e5) * 1e8 + Math.round(point.longitude * 1e5);
    const pin = this.#pins.get(key);

    if (pin) pin.stores += 1;
    else this.#pins.set(key, { point, stores: 1 });

    if (this.#pins.size < MAX_PINS_COUNTED) return;

    for (let rare = 1; this.#pins.size > MAX_PINS_COUNTED / 2; rare *= 2) {
      for (const [each, { stores }] of this.#pins) if (stores <= rare) this.#pins.delete(each);
    }
  }
}
