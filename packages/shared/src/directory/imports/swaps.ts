import type { Point } from '../../contracts/geofence.ts';
import type { ImportProblem } from '../../contracts/imports.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, countryName, isIn, isInOnlyIfSwapped, isPlausible } from './countries.ts';
import { CELL_DEGREES } from './density.ts';
import type { Lie, Placed } from './survey.ts';

export type Doubt = Pick<ImportProblem, 'severity' | 'code' | 'message'>;

export interface Verdict {
  /** Whether to load the mirror image of what the row says. */
  swaps: boolean;
  doubt?: Doubt;
}

const show = (point: Point): string => `${point.latitude}, ${point.longitude}`;

const warning = (code: string, message: string): Doubt => ({ severity: 'warning', code, message });

function looksSwapped(severity: Doubt['severity'], point: Point, why: string): Doubt {
  const message = `Latitude and longitude look swapped: ${show(point)} ${why}. Check them, or give country.`;

  return { severity, code: 'coordinates_swapped', message };
}

function outOfRange(point: Point): Doubt {
  if (isInRange(mirrored(point))) return looksSwapped('error', point, 'has a latitude beyond 90');

  const message = `${show(point)} is out of range. Give WGS 84 degrees, with their decimal mark.`;
  return { severity: 'error', code: 'coordinates_invalid', message };
}

/** Compares how many rows lie around a point with how many lie around its mirror image. */
function doubtByOtherRows(
  lie: Lie,
  written: Point,
  point: Point,
  isAtHome: boolean,
): Doubt | undefined {
  const mirror = mirrored(point);

  // Cells small enough that the two are not neighbours.
  const size = CELL_DEGREES.find(
    (degrees) => 3 * degrees <= Math.abs(point.latitude - point.longitude),
  );
  if (!size || !isInRange(mirror)) return undefined;

  const here = lie.density.around(written, size);
  const there = lie.density.around(mirrored(written), size);
  if (there < here) return undefined;

  const doubt = (severity: Doubt['severity']): Doubt =>
    looksSwapped(severity, point, `lies away from the other rows, and ${show(mirror)} among them`);

  // Where latitudes and longitudes are alike, as in Nigeria, both places can have a real store.
  if (countriesAround(point).some((country) => isIn(mirror, country))) {
    return here <= 2 && there >= 5 * here ? doubt('warning') : undefined;
  }

  if (isAtHome) return undefined;

  return there >= 2 * here || !isPlausible(point) ? doubt('error') : doubt('warning');
}

function doubtOf(lie: Lie, { point: written, country }: Placed, point: Point): Doubt | undefined {
  if (!isInRange(point)) return outOfRange(point);

  const isAtHome = isIn(point, country ?? lie.homeCountry);
  const byOtherRows = doubtByOtherRows(lie, written, point, isAtHome);
  if (byOtherRows || isAtHome) return byOtherRows;

  if (!country && isInOnlyIfSwapped(point, lie.homeCountry)) {
    return looksSwapped('error', point, 'lies abroad, and its mirror image at home');
  }

  if (!isPlausible(point) && isPlausible(mirrored(point))) {
    return looksSwapped('warning', point, 'lies at sea, and its mirror image on land');
  }

  if (country) {
    return warning(
      'outside_country',
      `${show(point)} is not in ${countryName(country)}. Check it.`,
    );
  }

  if (lie.showsPattern && lie.density.around(written, CELL_DEGREES[0]) === 1) {
    return warning(
      'far_from_other_rows',
      `${show(point)} is far from every other row. Check its digits and signs.`,
    );
  }

  return undefined;
}

/** Only a stated country is proof enough to move a store. Other evidence refuses it or warns. */
export function judgePosition(lie: Lie, row: Placed): Verdict {
  const swaps = lie.swapReason !== undefined;
  const point = swaps ? mirrored(row.point) : row.point;

  if (row.country && isInOnlyIfSwapped(point, row.country)) {
    if (swaps) return { swaps: false };

    const place = `${show(mirrored(point))}, in ${countryName(row.country)}`;

    return {
      swaps: true,
      doubt: warning(
        'coordinates_swapped',
        `Latitude and longitude were swapped. Loaded at ${place}.`,
      ),
    };
  }

  return { swaps, doubt: doubtOf(lie, row, point) };
}
