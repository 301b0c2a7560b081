import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import { Id, Instant, LocalDate, Nullable } from './primitives.ts';
import { FollowUpStatus } from './visits.ts';

export const FollowUp = Type.Object({
  visitId: Id,
  retailerId: Id,
  retailerName: Type.String(),
  productsRequired: Nullable(Type.String()),
  nextVisitDate: LocalDate,
  dueAt: Instant,
  status: FollowUpStatus,
});
export type FollowUp = Static<typeof FollowUp>;

export const FollowUpQuery = Type.Object({
  from: Type.Optional(LocalDate),
  to: Type.Optional(LocalDate),
  status: Type.Optional(FollowUpStatus),
  ...pageQuery,
});
export type FollowUpQuery = Static<typeof FollowUpQuery>;

export const Notification = Type.Object({
  id: Id,
  text: Type.String(),
  visitId: Id,
  retailerId: Id,
  createdAt: Instant,
  readAt: Nullable(Instant),
});
export type Notification = Static<typeof Notification>;

export const NotificationQuery = Type.Object({
  unread: Type.Optional(Type.Boolean()),
  ...pageQuery,
});
export type NotificationQuery = Static<typeof NotificationQuery>;
