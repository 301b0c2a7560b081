import { type Static, Type } from 'typebox';
import { Body, OneOf, Text } from './primitives.ts';

export const FLAG_NAMES = [
  'impossible_travel',
  'repeated_coordinates',
  'off_route',
  'clock_skew',
  'shared_code',
  'store_phone_is_staff',
  'pin_recently_moved',
  'self_enrolled',
  'gps_exempt',
  'no_code',
] as const;

export const FlagName = OneOf(FLAG_NAMES);
export type FlagName = Static<typeof FlagName>;

const MAX_NOTE_LENGTH = 2000;

export const ReviewBody = Body({
  decision: OneOf(['approved', 'rejected']),
  note: Type.Optional(Type.String({ maxLength: MAX_NOTE_LENGTH })),
});
export type ReviewBody = Static<typeof ReviewBody>;

export const ExcuseBody = Body({ note: Text(MAX_NOTE_LENGTH) });
export type ExcuseBody = Static<typeof ExcuseBody>;
