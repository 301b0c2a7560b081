import { FlagName } from '../reviews.ts';
import { t } from '../words.ts';
import { type Entry, inWords, type Said } from './sentences.ts';
import {
  decimalInWords,
  distanceInWords,
  durationInWords,
  shortDate,
  whenInWords,
} from './units.ts';

/** Another visit, as seen from the flagged one. */
type OtherVisit = { retailerName: string; secondsLater: number };

/** Managers read these, so none may say how far outside a fence, or how far from a pin, a true fix was. */
export const FLAG_REASONS = {
  impossible_travel: {
    says: ({ meters, retailerName, secondsLater }: OtherVisit & { meters: number }) =>
      t('The same person logged a visit {meters} away, at {retailerName}, {secondsLater}.', {
        meters: distanceInWords(meters),
        retailerName,
        secondsLater: whenInWords(secondsLater),
      }),
  },
  repeated_coordinates: {
    says: ({ retailerName, secondsLater }: OtherVisit) =>
      t(
        "The coordinates match, to the last digit, those of the same person's visit to {retailerName} {secondsLater}. Satellite fixes differ.",
        { retailerName, secondsLater: whenInWords(secondsLater) },
      ),
  },
  off_route: {
    says: ({ meters }: { meters: number }) =>
      t("At the time of this visit, the rep's own route was {meters} away.", {
        meters: distanceInWords(meters),
      }),
  },
  clock_skew: {
    says: ({ secondsBehind }: { secondsBehind: number }) =>
      secondsBehind > 0
        ? t('The phone’s clock was {duration} behind, so its times were corrected.', {
            duration: durationInWords(secondsBehind),
          })
        : t('The phone’s clock was {duration} ahead, so its times were corrected.', {
            duration: durationInWords(Math.abs(secondsBehind)),
          }),
  },
  shared_code: {
    says: () => t('Someone else logged a visit to this store with the very same code.'),
  },
  store_phone_is_staff: {
    says: () => t("The store's phone number is also that of a member of staff."),
  },
  pin_recently_moved: {
    says: ({ changed, secondsLater }: { changed: 'pin' | 'fence'; secondsLater: number }) =>
      changed === 'pin'
        ? t(
            "The store's pin was changed {when}. Before that, this visit would have been refused.",
            { when: whenInWords(secondsLater) },
          )
        : t(
            "The store's fence was changed {when}. Before that, this visit would have been refused.",
            { when: whenInWords(secondsLater) },
          ),
  },
  'self_enrolled.authenticator': {
    says: () => t('The submitter enrolled this authenticator and saw its secret.'),
  },
  'self_enrolled.device': {
    says: () =>
      t(
        "The store's link was opened on a device that staff use. Enrol the shopkeeper's own phone.",
      ),
  },
  'self_enrolled.phone': {
    says: () => t("The submitter set the store's phone number, on which this proof rests."),
  },
  outside_hours: {
    says: ({ time, start, end }: Record<'time' | 'start' | 'end', string>) =>
      t('It was {time} at the store, and working hours are {start} to {end}.', {
        time,
        start,
        end,
      }),
  },
  code_before_enrolment: {
    says: ({ secondsLater }: { secondsLater: number }) =>
      t(
        "The store's authenticator was set up {secondsLater}, so the shop cannot have shown this code.",
        { secondsLater: whenInWords(secondsLater) },
      ),
  },
  phone_recently_changed: {
    says: ({ secondsLater }: { secondsLater: number }) =>
      t('The code was texted to a number that the store was given {when}.', {
        when: whenInWords(Math.min(secondsLater, 0)),
      }),
  },
  shared_phone: {
    says: ({ stores }: { stores: number }) =>
      t(
        "The code was texted to a number that {stores} stores have. If it is a chain's, vouch for it on the store's page.",
        { stores },
      ),
  },
  fix_on_pin: {
    says: ({ stores, withinMeters }: { stores: number; withinMeters: number }) =>
      t(
        "At {stores} stores that day, the position was within {withinMeters} m of the store's own pin. A real phone is not that exact.",
        { stores, withinMeters: decimalInWords(withinMeters) },
      ),
  },
  constant_accuracy: {
    says: ({
      points,
      accuracyMeters,
      seconds,
    }: Record<'points' | 'accuracyMeters' | 'seconds', number>) =>
      t(
        "All {points} points of the route, over {seconds}, claim an accuracy of exactly {accuracyMeters} m. A real phone's varies.",
        {
          points,
          seconds: durationInWords(seconds),
          accuracyMeters: decimalInWords(accuracyMeters),
        },
      ),
  },
  route_leaps: {
    says: ({ leaps, meters, seconds }: Record<'leaps' | 'meters' | 'seconds', number>) =>
      t(
        'The route leapt {meters} to this store in {seconds}. It leapt to a store {leaps} times that day.',
        { meters: distanceInWords(meters), seconds: durationInWords(seconds), leaps },
      ),
  },
  driving_past: {
    says: ({ kmh, seconds }: Record<'kmh' | 'seconds', number>) =>
      t('The phone did not stop: it moved at {kmh} km/h through the {seconds} around this visit.', {
        kmh,
        seconds: durationInWords(seconds),
      }),
  },
  rushed_visits: {
    says: ({ visits, stores, seconds }: Record<'visits' | 'stores' | 'seconds', number>) =>
      t(
        '{visits} visits to {stores, plural, =1 {one store} other {{stores} stores}} were logged in {seconds}.',
        {
          visits,
          stores,
          seconds: durationInWords(seconds),
        },
      ),
  },
  replayed_day: {
    says: ({ gaps, withinSeconds, date }: { gaps: number; withinSeconds: number; date: string }) =>
      t(
        "{gaps} of the gaps between that day's visits equal those between the same stores on {date}, to within {withinSeconds}.",
        { gaps, date: shortDate(date), withinSeconds: durationInWords(withinSeconds) },
      ),
  },
  shared_device: {
    says: ({ people, changes }: Record<'people' | 'changes', number>) =>
      t(
        'One phone logged visits for {people} people that day, and changed between them {changes, plural, =1 {at one store} other {{changes} times}}.',
        {
          people,
          changes,
        },
      ),
  },
  same_route: {
    says: ({ seconds }: { seconds: number }) =>
      t(
        'Someone else visited this store at the same time, and the two routes ran together for {seconds}.',
        { seconds: durationInWords(seconds) },
      ),
  },
  stores_on_one_spot: {
    says: ({ stores, withinMeters }: Record<'stores' | 'withinMeters', number>) =>
      t('Visits placed {stores} stores that had no pin within {withinMeters} m of one spot.', {
        stores,
        withinMeters,
      }),
  },
  away_from_pin: {
    says: () =>
      t(
        "The store had no fence at the time. Its pin has since been confirmed, and this visit's fix lies outside the fence.",
      ),
  },
  'photo_reused.same': {
    says: ({ store, date }: Record<'store' | 'date' | 'visitId', string>) =>
      t('The very same photo came with a visit to {store} on {date}.', {
        store,
        date: shortDate(date),
      }),
  },
  'photo_reused.alike': {
    says: ({ store, date }: Record<'store' | 'date' | 'visitId', string>) =>
      t('The photo is a copy of one that came with a visit to {store} on {date}.', {
        store,
        date: shortDate(date),
      }),
  },
  photo_missing: {
    says: ({ hours }: { hours: number }) =>
      t('A photo had not arrived {hours} hours after the visit.', { hours }),
  },
  store_denied: { says: () => t('The store was asked whether this person came, and said no.') },
  gps_exempt: {
    says: ({ refusal }: { refusal: string }) =>
      t('Support submitted it, and was excused from {refusal}.', { refusal }),
  },
  no_code: { says: () => t('The shop was closed, so it was accepted on GPS alone.') },

  erased: { says: () => t('The reason was erased.') },
  /** From before the catalogue, when only the sentence was kept. */
  sentence: { says: ({ text }: { text: string }) => text },
} satisfies Record<string, Entry>;

export type FlagReason = Said<typeof FLAG_REASONS>;

/** A visit's flags, each with its reason. */
export type Flags = Partial<Record<FlagName, FlagReason>>;

export function flagsInWords(flags: Flags): Record<string, string> {
  return Object.fromEntries(
    Object.entries(flags).map(([name, reason]) => [name, inWords(FLAG_REASONS, reason)]),
  );
}

/** A flag that was raised or withdrawn late, as it is stored. */
export interface StoredFlagChange {
  flag: FlagName;
  change: 'raised' | 'withdrawn';
  at: string;
  why: FlagReason;
}
