import { type Static, Type } from 'typebox';
import { FLAG_NAMES } from './flags.ts';
import { MAX_PAGE_SIZE } from './pages.ts';
import { Body, Id, Instant, Nullable, OneOf, Params, Text } from './primitives.ts';

export const FlagName = OneOf(FLAG_NAMES);
export type FlagName = Static<typeof FlagName>;

const MAX_NOTE_LENGTH = 2000;

export const ReviewBody = Body({
  decision: OneOf(['approved', 'rejected']),
  note: Type.Optional(Type.String({ maxLength: MAX_NOTE_LENGTH })),
});
export type ReviewBody = Static<typeof ReviewBody>;

const visitIds = Type.Array(Id, { minItems: 1, maxItems: MAX_PAGE_SIZE });

export const ReviewsBody = Body({ visitIds, ...ReviewBody.properties });
export const UndoBody = Body({ visitIds });

export const ExcuseBody = Body({ note: Text(MAX_NOTE_LENGTH) });
export type ExcuseBody = Static<typeof ExcuseBody>;

/** A flag that was raised or withdrawn after its visit had entered the evidence log. */
export const FlagChange = Type.Object({
  flag: FlagName,
  change: OneOf(['raised', 'withdrawn']),
  at: Instant,
  detail: Type.String({ description: 'The flag’s reason, in English.' }),
  reason: Type.String(),
  params: Params,
});
export type FlagChange = Static<typeof FlagChange>;

export const SharedPhone = Type.Object({
  phone: Nullable(Type.String()),
  stores: Type.Integer({ description: 'How many stores have this number, counted up to 100.' }),
  vouch: Nullable(Type.Object({ by: Type.String(), byName: Type.String(), at: Instant })),
});
export type SharedPhone = Static<typeof SharedPhone>;
