import type { Point } from '../contracts/geofence.ts';
import type { CountryCode } from '../kernel/phone.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, countryName, isRemote } from './countries.ts';
import { UnusableFile } from './files/sheet.ts';

/** Rows are counted in grids of these sizes. A point and its mirror image must not be neighbours. */
const CELL_DEGREES = [8, 2, 0.5, 0.125];

/** Enough rows to judge the file as a whole. */
const SAMPLE_SIZE = 2000;

/** With fewer rows than this, being alone on the map is nothing unusual. */
const ROWS_TO_SPOT_STRAYS = 10;

export interface Placed {
  point: Point;
  /** What the row or the caller says. */
  country?: CountryCode;
}

export interface Verdict {
  /** Whether to load the mirror image of what the row says. */
  swaps: boolean;
  problem?: { severity: 'warning' | 'error'; code: string; message: string };
}

export interface SwapJudge {
  /** Why the two columns are read the other way round, if they are. */
  wholeFileReason?: string;
  judge(row: Placed): Verdict;
}

const isIn = (point: Point, country: CountryCode | undefined): boolean =>
  country !== undefined && isInRange(point) && countriesAround(point).includes(country);

const isPlausible = (point: Point): boolean => isInRange(point) && !isRemote(point);

const show = (point: Point): string => `${point.latitude}, ${point.longitude}`;

const fitsOnlySwapped = (point: Point, country: CountryCode | undefined): boolean =>
  !isIn(point, country) && isIn(mirrored(point), country);

/** Counts the rows that lie around a point. */
class Density {
  readonly #counts = new Map<number, number>();

  add(point: Point): void {
    for (const level of CELL_DEGREES.keys()) {
      const key = Density.#key(point, level, 0, 0);
      this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    }
  }

  around(point: Point, level: number): number {
    let sum = 0;

    for (const north of [-1, 0, 1]) {
      for (const east of [-1, 0, 1]) {
        sum += this.#counts.get(Density.#key(point, level, north, east)) ?? 0;
      }
    }

    return sum;
  }

  static #key(point: Point, level: number, north: number, east: number): number {
    const cell = (degrees: number): number =>
      Math.floor((degrees + 200) / (CELL_DEGREES[level] ?? 1));

    return (level * 4096 + cell(point.latitude) + north) * 4096 + cell(point.longitude) + east;
  }
}

/** Proof turns the whole file round. A mere likelihood refuses it, and says how to settle that. */
function wholeFileReason(sample: Placed[], homeCountry?: CountryCode): string | undefined {
  const share = (test: (row: Placed) => boolean): number =>
    sample.filter(test).length / sample.length;

  const onlySwapped = share(({ point, country }) => fitsOnlySwapped(point, country));
  const onlyAsGiven = share(({ point, country }) => fitsOnlySwapped(mirrored(point), country));
  if (onlySwapped > 0.2 && onlySwapped > 4 * onlyAsGiven) {
    return 'the stores lie in their country only that way';
  }

  if (
    sample.length < 2 ||
    share(({ point, country }) => isIn(point, country ?? homeCountry)) > 0.5
  ) {
    return undefined;
  }

  const plausibleSwapped = share(({ point }) => isPlausible(mirrored(point)));
  if (share(({ point }) => !isInRange(point)) > 0.5 && plausibleSwapped > 0.9) {
    return 'most of the latitudes are beyond 90';
  }

  const gain = plausibleSwapped - share(({ point }) => isPlausible(point));
  const atHome = share(({ point, country }) => !country && fitsOnlySwapped(point, homeCountry));

  if ((gain > 0.3 && plausibleSwapped > 0.8) || atHome > 0.5) {
    throw new UnusableFile(
      'coordinates_swapped',
      'Latitude and longitude look swapped in the whole file: as given, the stores lie at sea or ' +
        'far from home. Give country (such as country=ES) and they are put right, or swap the headers.',
    );
  }

  return undefined;
}

/** Looks at every position in a file, to judge each by the others and by its country. */
export async function surveyPositions(
  rows: AsyncIterable<Placed>,
  homeCountry?: CountryCode,
): Promise<SwapJudge> {
  const density = new Density();
  let sample: Placed[] = [];
  let [count, stride] = [0, 1];

  for await (const row of rows) {
    if (!isInRange(row.point) && !isInRange(mirrored(row.point))) continue;

    density.add(row.point);
    if (count++ % stride === 0) sample.push(row);

    if (sample.length === SAMPLE_SIZE) {
      sample = sample.filter((_, index) => index % 2 === 0);
      stride *= 2;
    }
  }

  const reason = wholeFileReason(sample, homeCountry);
  const swaps = reason !== undefined;

  function judge({ point: written, country }: Placed): Verdict {
    const point = swaps ? mirrored(written) : written;
    const mirror = mirrored(point);
    const verdict = (severity: 'warning' | 'error', code: string, message: string): Verdict => ({
      swaps,
      problem: { severity, code, message },
    });

    if (country && fitsOnlySwapped(point, country)) {
      const message = `Latitude and longitude were swapped: loaded at ${show(mirror)}, in ${countryName(country)}.`;

      return { ...verdict('warning', 'coordinates_swapped', message), swaps: !swaps };
    }

    const looksSwapped = (severity: 'warning' | 'error', why: string): Verdict =>
      verdict(
        severity,
        'coordinates_swapped',
        `Latitude and longitude look swapped: ${show(point)} ${why}. Check them, or give the country.`,
      );

    if (!isInRange(point)) {
      return isInRange(mirror)
        ? looksSwapped('error', 'has a latitude beyond 90')
        : verdict(
            'error',
            'coordinates_invalid',
            `${show(point)} is out of range. Give degrees (WGS 84), with their decimal mark.`,
          );
    }

    const isAtHome = isIn(point, country ?? homeCountry);
    const level = CELL_DEGREES.findIndex(
      (size) => 3 * size <= Math.abs(point.latitude - point.longitude),
    );

    if (level >= 0 && isInRange(mirror)) {
      const [here, there] = [
        density.around(written, level),
        density.around(mirrored(written), level),
      ];
      const isOutnumbered = there >= 2 && there >= 2 * here;
      const why = `lies away from the other rows, and ${show(mirror)} among them`;

      // Where latitude and longitude are alike, a store and its mirror image can both be real.
      const sharesCountry = (): boolean =>
        countriesAround(point).some((code) => isIn(mirror, code));

      if (isOutnumbered && sharesCountry()) {
        if (here <= 2 && there >= 5 * here) return looksSwapped('warning', why);
      } else if (!isAtHome) {
        if (isOutnumbered) return looksSwapped('error', why);
        if (there >= here && !isPlausible(point) && isPlausible(mirror))
          return looksSwapped('error', why);
      }
    }

    if (!isAtHome && !isPlausible(point) && isPlausible(mirror)) {
      return looksSwapped('warning', `lies at sea, and ${show(mirror)} on land`);
    }

    if (country && !isAtHome) {
      return verdict(
        'warning',
        'outside_country',
        `${show(point)} is not in ${countryName(country)}. Check it.`,
      );
    }

    if (!isAtHome && count >= ROWS_TO_SPOT_STRAYS && density.around(written, 0) === 1) {
      return verdict(
        'warning',
        'far_from_other_rows',
        `${show(point)} is far from every other row. Check its digits and signs.`,
      );
    }

    return { swaps };
  }

  return { wholeFileReason: reason, judge };
}
