import { DAY_MS, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';

/** A Tuesday. Everyone's time zone is UTC. */
const DAY_ZERO_MS = Date.parse('2027-03-02T00:00:00Z');

export function timeOn(dayNumber: number, hour: number): number {
  return DAY_ZERO_MS + dayNumber * DAY_MS + Math.round(hour * HOUR_MS);
}

export interface Fix extends Point {
  accuracyMeters: number;
  atMs: number;
}

export interface Store {
  /** Where it really is. */
  place: Point;
  pin: Point;
  /** Stores of one scene with the same owner share a number. Such a store's codes are texted. */
  phoneOwner?: string;
  clockErrorMs?: number;
  /** Long ago, unless given. */
  enrolledAtMs?: number;
}

export interface Person {
  role: 'rep' | 'manager';
  manager?: Person;
}

/** One submission. Its code is typed at the time of `location`. */
export interface Call {
  store: Store;
  location: Fix;
  betterLocation?: Fix;
  arrival?: Fix;
  departure?: Fix;
  /** When the code was read from the shop, if not as it was typed. */
  codeAtMs?: number;
}

export const SYNC_ORDERS = ['route first', 'visits first', 'as it goes', 'shuffled'] as const;

export interface Day {
  /** A background day sets the scene, and is not counted. */
  truth: 'honest' | 'false' | 'background';
  dayNumber: number;
  person: Person;
  /** Names a phone within its scene. An older app sends none. */
  device?: string;
  calls: Call[];
  route: Fix[];
  sync: (typeof SYNC_ORDERS)[number];
  /** How it was made, for whoever reads a miss. */
  shape: string;
}

/** What the office does to stores. */
export type Change = { atMs: number } & (
  | { kind: 'import'; pins: Map<Store, Point> }
  | { kind: 'pin'; store: Store; pin: Point }
  | { kind: 'phone'; store: Store; phoneOwner: string }
  | { kind: 'vouch'; store: Store }
);

/** People and stores that no other scene shares. */
export interface Story {
  days: Day[];
  changes?: Change[];
  unvisitedStores?: Store[];
}

export type Group = 'real' | 'real without route' | 'honest' | 'false';

export interface Scene extends Story {
  group: Group;
  kind: string;
  round: number;
}
