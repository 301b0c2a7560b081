import type { Point } from '../../contracts/geofence.ts';

/** Points are counted in grids of these sizes, the coarsest first. */
export const CELL_DEGREES = [8, 2, 0.5, 0.125] as const;

function cellKey(point: Point, cellDegrees: number, north = 0, east = 0): number {
  const cell = (degrees: number): number => Math.floor((degrees + 200) / cellDegrees);

  return (
    (cellDegrees * 8 * 4096 + cell(point.latitude) + north) * 4096 + cell(point.longitude) + east
  );
}

/** Counts the rows around any point, in memory that does not grow with the file. */
export class Density {
  readonly #counts = new Map<number, number>();

  add(point: Point): void {
    for (const cellDegrees of CELL_DEGREES) {
      const key = cellKey(point, cellDegrees);
      this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    }
  }

  /** In the point's cell and the eight next to it. */
  around(point: Point, cellDegrees: (typeof CELL_DEGREES)[number]): number {
    let sum = 0;

    for (const north of [-1, 0, 1]) {
      for (const east of [-1, 0, 1]) {
        sum += this.#counts.get(cellKey(point, cellDegrees, north, east)) ?? 0;
      }
    }

    return sum;
  }
}
