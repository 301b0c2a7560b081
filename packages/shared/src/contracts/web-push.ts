import { type Static, Type } from 'typebox';
import { Id, Instant } from './primitives.ts';

/** What a browser's `PushSubscription.toJSON()` gives. Other members are ignored. */
export const NewPushSubscription = Type.Object({
  endpoint: Type.String({ maxLength: 2000 }),
  keys: Type.Object({
    p256dh: Type.String({ maxLength: 100 }),
    auth: Type.String({ maxLength: 100 }),
  }),
});
export type NewPushSubscription = Static<typeof NewPushSubscription>;

export const SavedPushSubscription = Type.Object({ id: Id, createdAt: Instant });
export type SavedPushSubscription = Static<typeof SavedPushSubscription>;

/** What a browser decrypts. */
export interface PushPayload {
  notificationId: string;
  title: string;
  text: string;
}
