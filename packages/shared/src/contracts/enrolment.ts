import { type Static, Type } from 'typebox';
import { Body, Id, Instant, OneOf } from './primitives.ts';

/** How the key reached the store: shown by a manager, or by a link that was texted, downloaded or shown by a rep. */
export const EnrolmentMethod = OneOf(['in_person', 'text', 'download', 'rep']);
export type EnrolmentMethod = Static<typeof EnrolmentMethod>;

/** What keeps the key: the link's own page, or an authenticator app. */
export const KeyKeeper = OneOf(['page', 'app']);
export type KeyKeeper = Static<typeof KeyKeeper>;

export const HowEnrolled = Type.Object({
  method: EnrolmentMethod,
  keptIn: KeyKeeper,
  onStaffDevice: Type.Boolean({ description: 'Staff have used the browser that opened the link.' }),
});
export type HowEnrolled = Static<typeof HowEnrolled>;

export const ShownLink = Type.Object({
  url: Type.String({ description: 'Works once. Show it as a QR code.' }),
  expiresAt: Instant,
});
export type ShownLink = Static<typeof ShownLink>;

export const KeyRequest = Body({
  retryKey: Type.String({
    pattern: '^[\\w-]{16,100}$',
    description: 'Random. Should the answer be lost, the same one gets it again for ten minutes.',
  }),
  deviceId: Type.Optional(Type.String({ pattern: '^[\\w-]{1,100}$' })),
  hadStaff: Type.Optional(Type.Boolean({ description: 'Somebody has signed in on this browser.' })),
});
export type KeyRequest = Static<typeof KeyRequest>;

export const ShopKey = Type.Object({
  retailerId: Id,
  name: Type.String(),
  secret: Type.String({ description: 'Base64. RFC 6238 with SHA-1, 6 digits and 30 seconds.' }),
});
export type ShopKey = Static<typeof ShopKey>;
