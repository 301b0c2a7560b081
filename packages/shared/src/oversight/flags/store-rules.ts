import type { Db } from '../../base/db/database.ts';
import type { VisitRow } from '../../base/db/schema/visits.ts';
import { isWithinHours, localTimeOf } from '../../base/kernel/calendar.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import type { FlagReason, Flags } from '../../contracts/catalogue/flag-reasons.ts';
import { namesOf } from '../../contracts/fields.ts';
import type { FlagName } from '../../contracts/flags.ts';
import { Settings } from '../../contracts/settings.ts';
import { checkFence, type FencedPlace } from '../../geo/fence.ts';
import { readStoreFacts, type StoreFacts } from './store-facts.ts';

// These look at one visit and its store, once, by the settings of the day on which it arrives.

/** One owner may have a few shops. */
const MAX_STORES_OF_ONE_PHONE = 5;

const CODE_STEP_SECONDS = 30;

type StoreRule = (visit: VisitRow, facts: StoreFacts, settings: Settings) => FlagReason | null;

function secondsAfterCapture({ capturedAt }: VisitRow, atMs: number): number {
  return (atMs - capturedAt.getTime()) / SECOND_MS;
}

/** Undoes the moves one by one, until the fence would have refused the fix. */
function pinRecentlyMoved(visit: VisitRow, { moves }: StoreFacts): FlagReason | null {
  let store: FencedPlace = visit.retailer;

  for (const [index, move] of (moves ?? []).entries()) {
    store =
      move.kind === 'pin' ? { ...store, ...move.before } : { ...store, geofence: move.before };

    // One edit may move both the pin and the fence, and the store never stood between the two.
    const next = moves?.[index + 1];
    if (next?.atMs === move.atMs && next.kind !== move.kind) continue;

    if (!checkFence(store, visit.countedFix ?? visit, visit.rules.defaultRadiusMeters).isInside) {
      return {
        reason: 'pin_recently_moved',
        params: { changed: move.kind, secondsLater: secondsAfterCapture(visit, move.atMs) },
      };
    }
  }

  return null;
}

const STORE_RULES = {
  pin_recently_moved: pinRecentlyMoved,

  store_phone_is_staff: (_visit, { isPhoneOfStaff }) =>
    isPhoneOfStaff ? { reason: 'store_phone_is_staff', params: {} } : null,

  self_enrolled(_visit, { enrolledAuthenticator, isOnStaffDevice, setPhone }) {
    if (enrolledAuthenticator) return { reason: 'self_enrolled.authenticator', params: {} };
    if (isOnStaffDevice) return { reason: 'self_enrolled.device', params: {} };

    return setPhone ? { reason: 'self_enrolled.phone', params: {} } : null;
  },

  code_before_enrolment(visit, { enrolledAtMs }, { authenticatorDriftSeconds }) {
    if (enrolledAtMs === null || visit.codeStep === null) return null;

    // A shop whose clock is slow shows a code that much after its time.
    const lastShownMs =
      ((visit.codeStep + 1) * CODE_STEP_SECONDS + authenticatorDriftSeconds) * SECOND_MS;

    return lastShownMs < enrolledAtMs
      ? {
          reason: 'code_before_enrolment',
          params: { secondsLater: secondsAfterCapture(visit, enrolledAtMs) },
        }
      : null;
  },

  outside_hours({ capturedAt, retailer }, _facts, { workingHours }) {
    const time = localTimeOf(capturedAt, retailer.timeZone);

    return isWithinHours(time, workingHours) || time === workingHours.end
      ? null
      : { reason: 'outside_hours', params: { time, ...workingHours } };
  },

  phone_recently_changed: (visit, { phoneChangedAtMs }) =>
    phoneChangedAtMs === null
      ? null
      : {
          reason: 'phone_recently_changed',
          params: { secondsLater: secondsAfterCapture(visit, phoneChangedAtMs) },
        },

  shared_phone: (_visit, { storesWithPhone: stores }) =>
    stores !== null && stores > MAX_STORES_OF_ONE_PHONE
      ? { reason: 'shared_phone', params: { stores } }
      : null,
} satisfies Partial<Record<FlagName, StoreRule>>;

function storeFlags(visit: VisitRow, facts: StoreFacts, settings: Settings): Flags {
  const raised = namesOf(STORE_RULES)
    .filter((flag) => !settings.disabledFlags.includes(flag))
    .map((flag) => [flag, (STORE_RULES[flag] as StoreRule)(visit, facts, settings)] as const);

  return Object.fromEntries(raised.filter(([, why]) => why));
}

/** By visit id, for each of these visits. */
export async function readStoreFlags(
  db: Db,
  rows: VisitRow[],
  settings: Settings,
): Promise<Map<string, Flags>> {
  const byVisit = indexBy(await readStoreFacts(db, rows), ({ visitId }) => visitId);

  return new Map(
    rows.map((visit) => {
      const facts = byVisit.get(visit.id);

      return [visit.id, facts ? storeFlags(visit, facts, settings) : {}];
    }),
  );
}
