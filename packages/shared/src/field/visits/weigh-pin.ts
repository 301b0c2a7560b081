import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import type { VisitRow } from '../../base/db/schema/visits.ts';
import type { Point } from '../../contracts/geofence.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { checkFence } from '../../geo/fence.ts';

/** What some new visits come to, for a store whose pin is not confirmed. */
export interface Weighing {
  roles: Map<string, NonNullable<VisitRow['pinRole']>>;
  /** Visits at a spot that nobody had proposed. */
  proposers: VisitRow[];
  /** Null if the pin stays as it is. */
  change: { status: 'provisional' | 'confirmed'; pin: Point } | null;
}

/** Of the fix that counted. */
export function spotOf(visit: VisitRow): Point & { accuracyMeters: number } {
  const { latitude, longitude, accuracyMeters } = visit.countedFix ?? visit;

  return { latitude, longitude, accuracyMeters };
}

/** Whether the visit would be inside the store's fence, were the pin there. */
export function agreesWith(
  { geofence }: Pick<RetailerRow, 'geofence'>,
  { latitude, longitude }: Point,
  visit: VisitRow,
): boolean {
  const place = { latitude, longitude, geofence };

  return checkFence(place, spotOf(visit), visit.rules.defaultRadiusMeters).isInside;
}

/** Erasing a person leaves their visits at 0,0. */
function isCredible(visit: VisitRow): boolean {
  return !visit.flags.gps_exempt && visit.reviewStatus !== 'rejected' && !isNullIsland(visit);
}

/** Two sign-ins on one phone are one witness. */
function areIndependent(one: VisitRow, other: VisitRow): boolean {
  return one.repId !== other.repId && (!one.deviceId || one.deviceId !== other.deviceId);
}

/** `waiting` are all of the store's visits that had no fence, in the order of their arrival. */
export function weighPin(store: RetailerRow, waiting: VisitRow[]): Weighing {
  const weighing: Weighing = { roles: new Map(), proposers: [], change: null };
  const witnesses = waiting.filter((visit) => visit.pinRole === 'witness' && isCredible(visit));

  for (const visit of waiting.filter(({ pinRole }) => pinRole === null)) {
    weighing.roles.set(visit.id, isCredible(visit) ? 'witness' : 'void');
    if (!isCredible(visit)) continue;

    const agreeing = witnesses.filter((witness) => agreesWith(store, spotOf(witness), visit));
    const seconded = agreeing.find((witness) => areIndependent(witness, visit));

    if (seconded) return { ...weighing, change: { status: 'confirmed', pin: spotOf(seconded) } };

    if (agreeing.length === 0) weighing.proposers.push(visit);
    if (store.pinStatus === 'none') {
      weighing.change ??= { status: 'provisional', pin: spotOf(agreeing[0] ?? visit) };
    }

    witnesses.push(visit);
  }

  return weighing;
}
