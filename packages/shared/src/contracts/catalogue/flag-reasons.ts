import { FlagName } from '../reviews.ts';
import { type Entry, inEnglish, type Said } from './sentences.ts';
import { distanceInWords, durationInWords, whenInWords } from './units.ts';

/** Another visit, as seen from the flagged one. */
type OtherVisit = { retailerName: string; secondsLater: number };

/** Managers read these, so none may say how far outside a fence, or how far from a pin, a true fix was. */
export const FLAG_REASONS = {
  impossible_travel: {
    says: ({ meters, retailerName, secondsLater }: OtherVisit & { meters: number }) =>
      `The same person logged a visit ${distanceInWords(meters)} away, at ${retailerName}, ${whenInWords(secondsLater)}.`,
  },
  repeated_coordinates: {
    says: ({ retailerName, secondsLater }: OtherVisit) =>
      `The coordinates match, to the last digit, those of the same person's visit to ${retailerName} ${whenInWords(secondsLater)}. Satellite fixes differ.`,
  },
  off_route: {
    says: ({ meters }: { meters: number }) =>
      `At the time of this visit, the rep's own route was ${distanceInWords(meters)} away.`,
  },
  clock_skew: {
    says: ({ secondsBehind }: { secondsBehind: number }) =>
      `The phone’s clock was ${durationInWords(Math.abs(secondsBehind))} ${secondsBehind > 0 ? 'behind' : 'ahead'}, so its times were corrected.`,
  },
  shared_code: {
    says: () => 'Someone else logged a visit to this store with the very same code.',
  },
  store_phone_is_staff: {
    says: () => "The store's phone number is also that of a member of staff.",
  },
  pin_recently_moved: {
    says: ({ changed, secondsLater }: { changed: 'pin' | 'fence'; secondsLater: number }) =>
      `The store's ${changed} was changed ${whenInWords(secondsLater)}. Before that, this visit would have been refused.`,
  },
  'self_enrolled.authenticator': {
    says: () => 'The submitter enrolled this authenticator and saw its secret.',
  },
  'self_enrolled.device': {
    says: () =>
      "The store's link was opened on a device that staff use. Enrol the shopkeeper's own phone.",
  },
  'self_enrolled.phone': {
    says: () => "The submitter set the store's phone number, on which this proof rests.",
  },
  outside_hours: {
    says: ({ time, start, end }: Record<'time' | 'start' | 'end', string>) =>
      `It was ${time} at the store, and working hours are ${start} to ${end}.`,
  },
  code_before_enrolment: {
    says: ({ secondsLater }: { secondsLater: number }) =>
      `The store's authenticator was set up ${whenInWords(secondsLater)}, so the shop cannot have shown this code.`,
  },
  phone_recently_changed: {
    says: ({ secondsLater }: { secondsLater: number }) =>
      `The code was texted to a number that the store was given ${whenInWords(Math.min(secondsLater, 0))}.`,
  },
  shared_phone: {
    says: ({ stores }: { stores: number }) =>
      `The code was texted to a number that ${stores} stores have. If it is a chain's, vouch for it on the store's page.`,
  },
  fix_on_pin: {
    says: ({ stores, withinMeters }: { stores: number; withinMeters: number }) =>
      `At ${stores} stores that day, the position was within ${withinMeters} m of the store's own pin. A real phone is not that exact.`,
  },
  constant_accuracy: {
    says: ({
      points,
      accuracyMeters,
      seconds,
    }: Record<'points' | 'accuracyMeters' | 'seconds', number>) =>
      `All ${points} points of the route, over ${durationInWords(seconds)}, claim an accuracy of exactly ${accuracyMeters} m. A real phone's varies.`,
  },
  route_leaps: {
    says: ({ leaps, meters, seconds }: Record<'leaps' | 'meters' | 'seconds', number>) =>
      `The route leapt ${distanceInWords(meters)} to this store in ${durationInWords(seconds)}. It leapt to a store ${leaps} times that day.`,
  },
  driving_past: {
    says: ({ kmh, seconds }: Record<'kmh' | 'seconds', number>) =>
      `The phone did not stop: it moved at ${kmh} km/h through the ${durationInWords(seconds)} around this visit.`,
  },
  rushed_visits: {
    says: ({ visits, stores, seconds }: Record<'visits' | 'stores' | 'seconds', number>) =>
      `${visits} visits to ${stores === 1 ? 'one store' : `${stores} stores`} were logged in ${durationInWords(seconds)}.`,
  },
  replayed_day: {
    says: ({ gaps, withinSeconds, date }: { gaps: number; withinSeconds: number; date: string }) =>
      `${gaps} of the gaps between that day's visits equal those between the same stores on ${date}, to within ${durationInWords(withinSeconds)}.`,
  },
  shared_device: {
    says: ({ people, changes }: Record<'people' | 'changes', number>) =>
      `One phone logged visits for ${people} people that day, and changed between them ${changes === 1 ? 'at one store' : `${changes} times`}.`,
  },
  same_route: {
    says: ({ seconds }: { seconds: number }) =>
      `Someone else visited this store at the same time, and the two routes ran together for ${durationInWords(seconds)}.`,
  },
  stores_on_one_spot: {
    says: ({ stores, withinMeters }: Record<'stores' | 'withinMeters', number>) =>
      `Visits placed ${stores} stores that had no pin within ${withinMeters} m of one spot.`,
  },
  away_from_pin: {
    says: () =>
      "The store had no fence at the time. Its pin has since been confirmed, and this visit's fix lies outside the fence.",
  },
  'photo_reused.same': {
    says: ({ store, date }: Record<'store' | 'date', string>) =>
      `The very same photo came with a visit to ${store} on ${date}.`,
  },
  'photo_reused.alike': {
    says: ({ store, date }: Record<'store' | 'date', string>) =>
      `The photo is a copy of one that came with a visit to ${store} on ${date}.`,
  },
  photo_missing: {
    says: ({ hours }: { hours: number }) =>
      `A photo had not arrived ${hours} hours after the visit.`,
  },
  store_denied: { says: () => 'The store was asked whether this person came, and said no.' },
  gps_exempt: {
    says: ({ refusal }: { refusal: string }) =>
      `Support submitted it, and was excused from ${refusal}.`,
  },
  no_code: { says: () => 'The shop was closed, so it was accepted on GPS alone.' },

  erased: { says: () => 'The reason was erased.' },
  /** From before the catalogue, when only the sentence was kept. */
  sentence: { says: ({ text }: { text: string }) => text },
} satisfies Record<string, Entry>;

export type FlagReason = Said<typeof FLAG_REASONS>;

/** A visit's flags, each with its reason. */
export type Flags = Partial<Record<FlagName, FlagReason>>;

export function flagsInEnglish(flags: Flags): Record<string, string> {
  return Object.fromEntries(
    Object.entries(flags).map(([name, reason]) => [name, inEnglish(FLAG_REASONS, reason)]),
  );
}

/** A flag that was raised or withdrawn late, as it is stored. */
export interface StoredFlagChange {
  flag: FlagName;
  change: 'raised' | 'withdrawn';
  at: string;
  why: FlagReason;
}
