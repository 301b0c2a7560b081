import { type Static, Type } from 'typebox';
import { Id, LocalDate, Nullable } from './primitives.ts';
import { FlagName } from './reviews.ts';
import { Visit, VisitQuery } from './visits.ts';

export const QueueQuery = Type.Omit(VisitQuery, ['review', 'format'], {
  description: 'A day is listed if one of its waiting visits matches.',
});
export type QueueQuery = Static<typeof QueueQuery>;

const whoseDay = { repId: Id, repEmail: Type.String(), repName: Type.String(), date: LocalDate };

/** One person's day, counting only the pending visits that the caller may decide. */
export const QueuedDay = Type.Object({
  ...whoseDay,
  pending: Type.Integer(),
  flags: Type.Array(FlagName, { description: 'The weightiest first.' }),
  weight: Type.Integer({ description: 'Of its weightiest flag, from 1 to 5.' }),
  totalWeight: Type.Integer({ description: 'Of every flag on every visit. It breaks ties.' }),
});
export type QueuedDay = Static<typeof QueuedDay>;

export const QueueCount = Type.Object({ days: Type.Integer(), visits: Type.Integer() });
export type QueueCount = Static<typeof QueueCount>;

export const DayParams = Type.Object({ id: Id, date: LocalDate });

export const ReviewDay = Type.Object({
  ...whoseDay,
  trackId: Nullable(Type.String({ description: 'Null without a route that the caller may read.' })),
  visits: Type.Array(Visit, { description: 'All that the caller may read, oldest first.' }),
});
export type ReviewDay = Static<typeof ReviewDay>;

export const ReviewedVisits = Type.Object({ data: Type.Array(Visit) });
export type ReviewedVisits = Static<typeof ReviewedVisits>;
