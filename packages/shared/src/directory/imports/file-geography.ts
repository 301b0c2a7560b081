import type { CountryCode } from '../../base/kernel/phone.ts';
import type { Finding } from '../../contracts/catalogue/import-problems-stored.ts';
import type { Point } from '../../contracts/geofence.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, isIn, isInEurope, isInOnlyIfSwapped, isPlausible } from './countries.ts';
import { CELL_DEGREES, Density } from './density.ts';
import { unusableFile } from './files/sheet.ts';
import { PinQuality } from './pin-quality.ts';

/** Enough rows to judge the file as a whole. */
const SAMPLE_SIZE = 2000;

/** Fewer rows than this show no pattern. */
const ROWS_FOR_A_PATTERN = 10;

export interface Placed {
  point: Point;
  /** What the row or the caller says. */
  country?: CountryCode;
  rowNumber?: number;
}

/** What all of a file's positions say together. */
export interface FileGeography {
  /** Of the positions as written. */
  density: Density;
  showsPattern: boolean;
  /** Why the two columns are read the other way round, if they are. */
  swapReason?: 'coordinates_swapped.file_by_country' | 'coordinates_swapped.file_by_range';
  /** A swap puts much of Europe on land, in East Africa and Arabia, where nothing gives it away. */
  mayBeEuropean?: boolean;
  /** The circle that holds nine rows in ten. */
  core: { centre: Point; radiusMeters: number };
  /** Of pins that are shared or coarse. */
  pinFindings: Finding[];
  /** The deployment's own. */
  homeCountry?: CountryCode;
  /** Where nearly all the rows are. */
  mainCountry?: CountryCode;
}

/** Where the file would be if swapped is all land, and where it says it is, partly sea. */
function runsIntoTheSea(points: Point[], density: Density): boolean {
  const [size] = CELL_DEGREES;

  // Strays are judged one by one. This is about the rows that keep company with the rest.
  const usual = points.filter(
    (point) => density.around(point, size) > density.around(mirrored(point), size),
  );
  const atSea = usual.filter((point) => !isPlausible(point) && isPlausible(mirrored(point)));
  const atSeaSwapped = usual.filter((point) => isPlausible(point) && !isPlausible(mirrored(point)));

  return atSea.length >= Math.max(2, points.length / 20, 3 * atSeaSwapped.length);
}

/** Proof turns the whole file round. A mere likelihood refuses it, and says how to decide. */
function judgeWholeFile(
  sample: Placed[],
  density: Density,
  home?: CountryCode,
): Pick<FileGeography, 'swapReason' | 'mayBeEuropean'> {
  const share = (test: (row: Placed) => boolean): number =>
    sample.filter(test).length / sample.length;
  const fitsSwapped = share(({ point, country }) => isInOnlyIfSwapped(point, country));
  const fitsAsGiven = share(({ point, country }) => isInOnlyIfSwapped(mirrored(point), country));

  if (sample.length < 2) return {};
  if (fitsSwapped > 0.2 && fitsSwapped > 4 * fitsAsGiven)
    return { swapReason: 'coordinates_swapped.file_by_country' };
  if (share(({ point, country }) => isIn(point, country ?? home)) >= 0.5) return {};

  if (
    share(({ point }) => !isInRange(point)) > 0.5 &&
    share(({ point }) => isPlausible(mirrored(point))) > 0.9
  ) {
    return { swapReason: 'coordinates_swapped.file_by_range' };
  }

  const atHomeSwapped = share(({ point, country }) => !country && isInOnlyIfSwapped(point, home));

  if (
    atHomeSwapped > 0.5 ||
    runsIntoTheSea(
      sample.map(({ point }) => point),
      density,
    )
  ) {
    throw unusableFile('coordinates_swapped');
  }

  return {
    mayBeEuropean: share(({ point }) => !isInEurope(point) && isInEurope(mirrored(point))) > 0.5,
  };
}

function mainCountryOf(points: Point[]): CountryCode | undefined {
  const byCountry = Map.groupBy(points.filter(isInRange).flatMap(countriesAround), (code) => code);
  const common = [...byCountry].filter(([, rows]) => rows.length >= 0.9 * points.length);

  return common.length === 1 ? common[0]?.[0] : undefined;
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;
}

function coreOf(points: Point[]): FileGeography['core'] {
  const median = (axis: keyof Point): number =>
    quantile(
      points.map((point) => point[axis]),
      0.5,
    );
  const centre = { latitude: median('latitude'), longitude: median('longitude') };
  const distances = points.map((point) => distanceMeters(centre, point));

  return { centre, radiusMeters: quantile(distances, 0.9) };
}

/** Is shown every position in a file before any row is loaded. */
export class PositionCollector {
  readonly #density = new Density();
  readonly #quality = new PinQuality();
  #sample: Placed[] = [];
  #count = 0;
  #stride = 1;

  add(row: Placed): void {
    if (!isInRange(row.point) && !isInRange(mirrored(row.point))) return;

    this.#density.add(row.point);
    this.#quality.add(row.point, row.rowNumber ?? 0);
    if (this.#count++ % this.#stride === 0) this.#sample.push(row);

    // Thinning keeps the sample spread over the whole file.
    if (this.#sample.length === SAMPLE_SIZE) {
      this.#sample = this.#sample.filter((_, index) => index % 2 === 0);
      this.#stride *= 2;
    }
  }

  conclude(homeCountry?: CountryCode): FileGeography {
    const { swapReason, mayBeEuropean } = judgeWholeFile(this.#sample, this.#density, homeCountry);
    const points = this.#sample.map(({ point }) => (swapReason ? mirrored(point) : point));
    const showsPattern = this.#count >= ROWS_FOR_A_PATTERN;

    return {
      density: this.#density,
      showsPattern,
      swapReason,
      mayBeEuropean,
      core: coreOf(points.filter(isInRange)),
      pinFindings: [
        ...this.#quality.shared(swapReason !== undefined),
        ...(showsPattern ? this.#quality.coarse() : []),
      ],
      homeCountry,
      mainCountry: mainCountryOf(points),
    };
  }
}
