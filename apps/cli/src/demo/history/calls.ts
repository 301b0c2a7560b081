import { randomUUID } from 'node:crypto';
import { addDays } from '@fieldproof/shared/base/kernel/calendar';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import type { Fix } from '@fieldproof/shared/field/tracks/fix';
import { pointAt } from '@fieldproof/shared/geo/distance';
import type { Twist } from './plot.ts';
import type { SeededRandom } from './seeded-random.ts';

const PRODUCTS = [
  'Tea, 500 g',
  'Oat biscuits, 2 cases',
  'Rice, 5 kg bags',
  'Washing powder and soap',
  'Sparkling water, 10 crates',
  'The new coffee range',
];

export interface Store extends Point {
  id: string;
  code: string;
  repEmail: string | null;
  /** What its authenticator shows at that moment. */
  codeAt: (atMs: number) => string;
}

export interface Call {
  store: Store;
  twist?: Twist;
}

/** A submission, and when it was really finished. */
export interface Entry {
  storeCode: string;
  atMs: number;
  visit: NewVisit;
  clockAheadMs: number;
  twist?: Twist;
}

export function doorOf({ store, twist }: Call): Point {
  return twist?.kind === 'wrongPin' ? pointAt(store, twist.offMeters, 120) : store;
}

type Outcome = Pick<NewVisit, 'shopOpen' | 'orderPlaced' | 'productsRequired' | 'nextVisitDate'>;

function outcomeOf(random: SeededRandom, { twist }: Call, date: string): Outcome {
  const promise = twist?.kind === 'promise' ? twist : undefined;
  const shopOpen = random.chance(0.94);

  if (shopOpen && !promise && random.chance(0.72)) return { shopOpen, orderPlaced: true };

  return {
    shopOpen,
    orderPlaced: false,
    productsRequired: shopOpen ? random.pick(PRODUCTS) : null,
    nextVisitDate: addDays(date, promise?.inDays ?? random.between(3, 10)),
  };
}

function mistyped(code: string): string {
  return `${(Number(code[0]) + 1) % 10}${code.slice(1)}`;
}

/** What the rep submits at one call: the visit, and now and then a failed try before it. */
export function entriesOf(random: SeededRandom, call: Call, date: string, atMs: number): Entry[] {
  const { store, twist } = call;
  const clockAheadMs = twist?.kind === 'fastClock' ? twist.aheadMs : 0;
  const common = { id: randomUUID(), retailerId: store.id, ...outcomeOf(random, call, date) };

  const near = (least: number, most: number): Point =>
    pointAt(doorOf(call), random.between(least * 100, most * 100) / 100, random.between(0, 359));

  function entry(ms: number, place: Point, accuracyMeters: number, code = store.codeAt(ms)): Entry {
    const capturedAt = new Date(ms + clockAheadMs).toISOString();
    const location = { ...place, accuracyMeters, fixedAt: capturedAt };
    const proof = { type: 'authenticator', code } as const;

    return {
      storeCode: store.code,
      twist,
      atMs: ms,
      clockAheadMs,
      visit: { ...common, capturedAt, location, proof },
    };
  }

  if (twist?.kind === 'sameFix') return [entry(atMs, pointAt(store, 20), 5)];
  if (twist?.kind === 'fakeGps') return [entry(atMs, pointAt(store, 0), 5)];

  const accepted = entry(atMs, near(8, 45), random.between(8, 35));

  if (twist || !random.chance(0.08)) return [accepted];

  const earlierMs = atMs - 2 * MINUTE_MS;
  const failures = [
    // From a distant cell tower, which no fix on the route can make good.
    entry(earlierMs, near(1500, 2000), random.between(180, 600)),
    entry(earlierMs, near(230, 320), random.between(20, 60)),
    entry(earlierMs, near(8, 45), 15, mistyped(store.codeAt(earlierMs))),
  ];

  return [random.pick(failures), accepted];
}

/** The rep taps on arriving and on finishing. */
export function withTaps(entry: Entry, arrival?: Fix, departure?: Fix): Entry {
  const tapOf = (fix?: Fix): NewVisit['arrival'] =>
    fix && {
      latitude: fix.latitude,
      longitude: fix.longitude,
      accuracyMeters: fix.accuracyMeters ?? 0,
      fixedAt: new Date(fix.atMs + entry.clockAheadMs).toISOString(),
    };

  return {
    ...entry,
    atMs: departure?.atMs ?? entry.atMs,
    visit: { ...entry.visit, arrival: tapOf(arrival), departure: tapOf(departure) },
  };
}
