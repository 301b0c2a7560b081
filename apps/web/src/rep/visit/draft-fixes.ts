import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { VisitRules } from '@fieldproof/shared/contracts/visits';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { canStandIn } from '@fieldproof/shared/geo/stand-in';
import { type Fix, judgeFix, type MaybeFenced } from '../location/fix.ts';
import { type Draft, withFix } from './draft.ts';

/** Further than a fix wanders while the phone stays in one shop. */
const LEFT_METERS = 200;

/** A correction that starts within this of the finish is made in the same stay. */
const SAME_STAY_MS = 10 * MINUTE_MS;

export interface Place {
  store: MaybeFenced;
  settings: Pick<VisitRules, 'maxAccuracyMeters' | 'defaultRadiusMeters' | 'maxFixAgeSeconds'>;
}

function gapMs(fix: Fix, instant: string): number {
  return Math.abs(Date.parse(fix.fixedAt) - Date.parse(instant));
}

export function isAtStore(fix: Fix | undefined, { store, settings }: Place): boolean {
  return Boolean(fix && judgeFix(fix, store, settings).kind === 'inside');
}

/** The arrival is the first fix at the store, with its form open, up to the visit's own fix. */
function withArrival(draft: Draft, fix: Fix, { store, settings }: Place): Draft {
  if (draft.capturedAt && (draft.fix !== fix || draft.departure)) return draft;

  const { arrival, departure } = draft;
  const { kind } = judgeFix(fix, store, settings);

  // A refused visit is getting a new code: in the same stay, or after coming back.
  if (departure) {
    const isSameStay = gapMs(fix, departure.fixedAt) <= SAME_STAY_MS;
    const reopened = { ...draft, arrival: isSameStay ? arrival : undefined, departure: undefined };

    return withArrival(reopened, fix, { store, settings });
  }

  if (kind === 'inside') return arrival ? draft : { ...draft, arrival: fix };

  // They have gone away again. A fix that only wanders over the fence does not show that.
  const hasLeft = arrival && kind === 'outside' && distanceMeters(arrival, fix) > LEFT_METERS;

  return hasLeft ? { ...draft, arrival: undefined } : draft;
}

/** Takes a later fix only if it is sharper and is judged no worse. The code and its time stay. */
function withBetterFix(draft: Draft, fix: Fix, place: Place): Draft {
  const { store, settings } = place;
  const { capturedAt, fix: held } = draft;

  if (!capturedAt) return draft;

  // A code that was typed before there was any fix takes the first one.
  if (!held) return withFix(draft, fix, settings.maxFixAgeSeconds);
  if (fix.accuracyMeters >= held.accuracyMeters) return draft;

  const before = judgeFix(held, store, settings).kind;
  const after = judgeFix(fix, store, settings).kind;

  if (gapMs(fix, capturedAt) <= settings.maxFixAgeSeconds * SECOND_MS) {
    return after === 'inside' || after === before ? { ...draft, fix } : draft;
  }

  // The first that the server will count is the nearest in time.
  const isCounted =
    before === 'coarse' &&
    after === 'inside' &&
    fix.accuracyMeters <= settings.maxAccuracyMeters &&
    canStandIn(fix, held, gapMs(fix, capturedAt));

  return isCounted && !draft.betterFix ? { ...draft, betterFix: fix } : draft;
}

/** What a new reading of the position changes in the form. Often nothing. */
export function withReading(draft: Draft, fix: Fix, place: Place): Draft {
  return withArrival(withBetterFix(draft, fix, place), fix, place);
}

/** Someone who sends the form from elsewhere forgot to finish, and the stay has no known end. */
export function finished(draft: Draft, fix: Fix | undefined, place: Place): Draft {
  if (draft.departure || !isAtStore(fix, place)) return draft;

  return { ...draft, departure: fix };
}
