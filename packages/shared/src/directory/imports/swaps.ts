import {
  type Finding,
  findingFor,
  type Severity,
} from '../../contracts/catalogue/import-problems-stored.ts';
import type { Point } from '../../contracts/geofence.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, isIn, isInOnlyIfSwapped, isPlausible } from './countries.ts';
import { CELL_DEGREES } from './density.ts';
import type { FileGeography, Placed } from './file-geography.ts';

export interface Doubt {
  severity: Severity;
  finding: Finding;
}

export interface Verdict {
  /** Whether to load the mirror image of what the row says. */
  swaps: boolean;
  doubt?: Doubt;
}

const warning = (finding: Finding): Doubt => ({ severity: 'warning', finding });
const error = (finding: Finding): Doubt => ({ severity: 'error', finding });

function outOfRange(point: Point): Doubt {
  if (isInRange(mirrored(point))) return error(findingFor('coordinates_swapped.beyond_90', point));

  const written = { latitude: String(point.latitude), longitude: String(point.longitude) };
  return error(findingFor('coordinates_invalid.range', written));
}

/** Compares how many rows lie around a point with how many lie around its mirror image. */
function doubtByOtherRows(
  geography: FileGeography,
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

  const here = geography.density.around(written, size);
  const there = geography.density.around(mirrored(written), size);
  if (there < here) return undefined;

  const finding = findingFor('coordinates_swapped.by_other_rows', point);

  // Where latitudes and longitudes are alike, as in Nigeria, both places can have a real store.
  if (countriesAround(point).some((country) => isIn(mirror, country))) {
    return here <= 2 && there >= 5 * here ? warning(finding) : undefined;
  }

  if (isAtHome) return undefined;

  return there >= 2 * here || !isPlausible(point) ? error(finding) : warning(finding);
}

/** A list of one town has no store this far out, nor this many times further than most. */
const STRAY_METERS = 100_000;
const STRAY_RADII = 10;

function withOtherSigns({ latitude, longitude }: Point): Point[] {
  return [
    { latitude: -latitude, longitude },
    { latitude, longitude: -longitude },
    { latitude: -latitude, longitude: -longitude },
  ];
}

const lostMinus = (point: Point, likely: Point): Doubt =>
  warning(findingFor('far_from_other_rows.lost_minus', { ...point, likely }));

/** A row with little company, which another sign would give it, or far outside all the rest. */
function doubtOfStray(geography: FileGeography, point: Point): Doubt | undefined {
  const { density, core, showsPattern, swapReason } = geography;
  const around = (at: Point, cellDegrees: (typeof CELL_DEGREES)[number]): number =>
    density.around(swapReason ? mirrored(at) : at, cellDegrees);

  const meters = distanceMeters(core.centre, point);
  if (meters < STRAY_METERS) return undefined;

  const company = around(point, 0.5);
  const likely = withOtherSigns(point).find((other) => around(other, 0.125) >= 4 * company);
  if (likely) return lostMinus(point, likely);
  if (!showsPattern || company > 2) return undefined;

  return meters > STRAY_RADII * core.radiusMeters || around(point, CELL_DEGREES[0]) === 1
    ? warning(findingFor('far_from_other_rows', point))
    : undefined;
}

/** Needs no other rows: another sign brings the point home, or out of the open sea. */
function doubtOfSigns({ homeCountry }: FileGeography, point: Point): Doubt | undefined {
  const isAtSea = !isPlausible(point) && countriesAround(point).length === 0;
  const likely = withOtherSigns(point)
    .filter((other) => other.latitude <= point.latitude && other.longitude <= point.longitude)
    .find((other) => isIn(other, homeCountry) || (isAtSea && isPlausible(other)));

  return likely && lostMinus(point, likely);
}

function doubtOf(
  geography: FileGeography,
  { point: written, country }: Placed,
  point: Point,
): Doubt | undefined {
  if (!isInRange(point)) return outOfRange(point);

  const isAtHome = isIn(point, country ?? geography.homeCountry);
  const byOtherRows = doubtByOtherRows(geography, written, point, isAtHome);
  if (byOtherRows) return byOtherRows;
  if (isAtHome) return doubtOfStray(geography, point);

  if (!country && isInOnlyIfSwapped(point, geography.homeCountry)) {
    return error(findingFor('coordinates_swapped.abroad', point));
  }

  if (!isPlausible(point) && isPlausible(mirrored(point))) {
    return warning(findingFor('coordinates_swapped.at_sea', point));
  }

  if (country) {
    const likely = withOtherSigns(point).find((other) => isIn(other, country));

    return warning(
      likely
        ? findingFor('outside_country.lost_minus', { ...point, likely })
        : findingFor('outside_country', { ...point, country }),
    );
  }

  return doubtOfStray(geography, point) ?? doubtOfSigns(geography, point);
}

/** Only a stated country is proof enough to move a store. Other evidence refuses it or warns. */
export function judgePosition(geography: FileGeography, row: Placed): Verdict {
  const swaps = geography.swapReason !== undefined;
  const point = swaps ? mirrored(row.point) : row.point;

  if (row.country && isInOnlyIfSwapped(point, row.country)) {
    if (swaps) return { swaps: false };

    const place = { ...mirrored(point), country: row.country };

    return { swaps: true, doubt: warning(findingFor('coordinates_swapped.put_right', place)) };
  }

  return { swaps, doubt: doubtOf(geography, row, point) };
}
