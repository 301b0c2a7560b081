import { type Static, Type } from 'typebox';
import { Body, Email, Id, Instant } from './primitives.ts';

export const EraseUser = Body(
  { confirmEmail: Email },
  { description: 'Erasure cannot be undone, so it asks for the person’s email as well as the id.' },
);
export type EraseUser = Static<typeof EraseUser>;

export const Erasure = Type.Object({
  userId: Id,
  erasedAt: Instant,
  alias: Type.String({ description: 'Stands wherever their email stood.' }),
  evidenceRecords: Type.Integer({ description: 'How many lost their personal fields.' }),
});
export type Erasure = Static<typeof Erasure>;
