import type { FlagReason, Flags } from '../../contracts/catalogue/flag-reasons.ts';
import { Point } from '../../contracts/geofence.ts';
import type { Fix } from '../../field/tracks/fix.ts';

/** What the rules know of a visit. Its fix is the one that counted, at the time of capture. */
export interface SeenVisit {
  id: string;
  repId: string;
  localDate: string;
  retailerId: string;
  retailerName: string;
  pin: Point;
  fix: Fix;
  deviceId: string | null;
  codeStep: number | null;
  flags: Flags;
  jointIds: string[];
}

export interface DayVisit extends SeenVisit {
  /** A visit placed the store's pin, or someone moved it by hand, perhaps to where a phone said it was. */
  mayBePinnedFromFix: boolean;
  /** The fixes of the taps on arriving and on finishing. */
  taps: Fix[];
  isInLog: boolean;
}

/** Someone else who was at one of the day's stores at about the same time. */
export interface Companion {
  id: string;
  /** One of the two manages the other. */
  isInLine: boolean;
  visits: SeenVisit[];
  route: Fix[];
}

/** One person's visits on one day at the stores, and all that bears on them. Lists are in time order. */
export interface Day {
  repId: string;
  date: string;
  visits: DayVisit[];
  /** Their visits just before and after the day. */
  neighbours: SeenVisit[];
  /** Their latest visits to the same stores on other days. */
  returns: SeenVisit[];
  /** Other people's visits from the same devices. */
  onSameDevice: SeenVisit[];
  companions: Companion[];
  route: Fix[];
}

export type DayKey = Pick<Day, 'repId' | 'date'>;

/** A visit that a rule doubts, which may be of another day or person. */
export interface Doubt {
  visit: SeenVisit;
  why: FlagReason;
}

export type DayRule = (day: Day) => Doubt[];

export function inTimeOrder<Visit extends SeenVisit>(visits: Visit[]): Visit[] {
  // Ids break ties, so that the order of arrival never matters.
  return visits.toSorted(
    (one, other) => one.fix.atMs - other.fix.atMs || (one.id < other.id ? -1 : 1),
  );
}

/** Each item with the one after it. */
export function inPairs<Item>(items: Item[]): [Item, Item][] {
  return items.slice(1).map((item, index) => [items[index] as Item, item]);
}

export function doubtAll(visits: SeenVisit[], why: FlagReason): Doubt[] {
  return visits.map((visit) => ({ visit, why }));
}
