import { type Static, Type } from 'typebox';
import { NOTICES } from './catalogue/notices.ts';
import { namesOf } from './fields.ts';
import { pageQuery } from './pages.ts';
import { Id, Instant, LocalDate, Nullable, OneOf, Params } from './primitives.ts';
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

const NotificationKind = OneOf(['reminder', ...namesOf(NOTICES)]);

export const Notification = Type.Object({
  id: Id,
  kind: NotificationKind,
  title: Type.String(),
  text: Type.String({ description: 'In the person’s language, else the organisation’s.' }),
  reason: Nullable(Type.String({ description: 'Null for a reminder, which a template words.' })),
  params: Params,
  visitId: Type.String({
    format: 'uuid',
    description:
      'Of several, the last rejected. For an excuse, the id that was refused. For a proposal with no visit, its own id.',
  }),
  retailerId: { ...Id, description: 'For a new store that was not approved, the proposal’s id.' },
  createdAt: Instant,
  readAt: Nullable(Instant),
});
export type Notification = Static<typeof Notification>;

export const NotificationQuery = Type.Object({
  kind: Type.Optional(NotificationKind),
  unread: Type.Optional(Type.Boolean()),
  ...pageQuery,
});
export type NotificationQuery = Static<typeof NotificationQuery>;
