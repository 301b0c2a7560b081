import { FlagName } from '../reviews.ts';
import { type Entry, inEnglish, type Said } from './sentences.ts';
import { distanceInWords, durationInWords, whenInWords } from './units.ts';

/** Another visit, as seen from the flagged one. */
interface OtherVisit {
  retailerName: string;
  secondsLater: number;
}

/** Managers read these, so none may say how far a fix was from a store's pin. */
export const FLAG_REASONS = {
  impossible_travel: {
    says: ({ meters, retailerName, secondsLater }: OtherVisit & { meters: number }) =>
      `The same person logged a visit ${distanceInWords(meters)} away, at ${retailerName}, ${whenInWords(secondsLater)}.`,
  },
  repeated_coordinates: {
    says: ({ retailerName, secondsLater }: OtherVisit) =>
      `The coordinates match, to the last digit, those of the same person's visit to ${retailerName} ${whenInWords(secondsLater)}. Real fixes differ.`,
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
      `The store's ${changed} was changed ${whenInWords(secondsLater)}.`,
  },
  'self_enrolled.authenticator': {
    says: () => 'The submitter enrolled this authenticator and saw its secret.',
  },
  'self_enrolled.phone': {
    says: () => "The submitter set the store's phone number, on which this proof rests.",
  },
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
