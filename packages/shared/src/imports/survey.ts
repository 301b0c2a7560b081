import type { Point } from '../contracts/geofence.ts';
import type { CountryCode } from '../kernel/phone.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, isIn, isPlausible, isInOnlyIfSwapped } from './countries.ts';
import { Density } from './density.ts';
import { UnusableFile } from './files/sheet.ts';

/** Enough rows to judge the file as a whole. */
const SAMPLE_SIZE = 2000;

/** Fewer rows than this show no pattern. */
const ROWS_FOR_A_PATTERN = 10;

export interface Placed {
  point: Point;
  /** What the row or the caller says. */
  country?: CountryCode;
}

/** What all of a file's positions say together. */
export interface Lie {
  /** Of the positions as written. */
  density: Density;
  showsPattern: boolean;
  /** Why the two columns are read the other way round, if they are. */
  swapReason?: string;
  /** No position is finer than a kilometre. */
  isCoarse: boolean;
  /** The deployment's own. */
  homeCountry?: CountryCode;
  /** Where nearly all the rows are. */
  mainCountry?: CountryCode;
}

function shareOf<Item>(items: Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / items.length;
}

/** Proof turns the whole file round. A mere likelihood refuses it, and says how to settle that. */
function swapReasonOf(sample: Placed[], home?: CountryCode): string | undefined {
  const share = (test: (row: Placed) => boolean): number => shareOf(sample, test);
  const fitsSwapped = share(({ point, country }) => isInOnlyIfSwapped(point, country));
  const fitsAsGiven = share(({ point, country }) => isInOnlyIfSwapped(mirrored(point), country));

  if (sample.length < 2) return undefined;
  if (fitsSwapped > 0.2 && fitsSwapped > 4 * fitsAsGiven)
    return 'only then are the stores in their country';
  if (share(({ point, country }) => isIn(point, country ?? home)) >= 0.5) return undefined;

  const onLand = share(({ point }) => isPlausible(point));
  const onLandSwapped = share(({ point }) => isPlausible(mirrored(point)));

  if (share(({ point }) => !isInRange(point)) > 0.5 && onLandSwapped > 0.9) {
    return 'most of the latitudes are beyond 90';
  }

  const atHomeSwapped = share(({ point, country }) => !country && isInOnlyIfSwapped(point, home));

  if ((onLandSwapped > 0.8 && onLandSwapped - onLand > 0.3) || atHomeSwapped > 0.5) {
    throw new UnusableFile(
      'coordinates_swapped',
      'Latitude and longitude look swapped in the whole file: as given, the stores lie at sea or ' +
        'abroad. Give country (such as country=ES) to settle it, or swap the two headers.',
    );
  }

  return undefined;
}

function mainCountryOf(points: Point[]): CountryCode | undefined {
  const byCountry = Map.groupBy(points.filter(isInRange).flatMap(countriesAround), (code) => code);
  const common = [...byCountry].filter(([, rows]) => rows.length >= 0.9 * points.length);

  return common.length === 1 ? common[0]?.[0] : undefined;
}

const hasTwoDecimals = (degrees: number): boolean => Number(degrees.toFixed(2)) === degrees;

/** Is shown every position in a file before any row is loaded. */
export class PositionSurvey {
  readonly #density = new Density();
  #sample: Placed[] = [];
  #count = 0;
  #stride = 1;

  add(row: Placed): void {
    if (!isInRange(row.point) && !isInRange(mirrored(row.point))) return;

    this.#density.add(row.point);
    if (this.#count++ % this.#stride === 0) this.#sample.push(row);

    // Thinning keeps the sample spread over the whole file.
    if (this.#sample.length === SAMPLE_SIZE) {
      this.#sample = this.#sample.filter((_, index) => index % 2 === 0);
      this.#stride *= 2;
    }
  }

  conclude(homeCountry?: CountryCode): Lie {
    const swapReason = swapReasonOf(this.#sample, homeCountry);
    const points = this.#sample.map(({ point }) => (swapReason ? mirrored(point) : point));
    const showsPattern = this.#count >= ROWS_FOR_A_PATTERN;

    return {
      density: this.#density,
      showsPattern,
      swapReason,
      isCoarse:
        showsPattern &&
        points.every((at) => hasTwoDecimals(at.latitude) && hasTwoDecimals(at.longitude)),
      homeCountry,
      mainCountry: mainCountryOf(points),
    };
  }
}
