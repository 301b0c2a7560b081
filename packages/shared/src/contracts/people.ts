import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import { Body, Email, Id, Instant, Nullable, OneOf, Phone, Text, TimeZone } from './primitives.ts';

export const ROLES = ['rep', 'manager', 'support', 'admin'] as const;

export const Role = OneOf(ROLES);
export type Role = Static<typeof Role>;

export const MAX_NAME_LENGTH = 200;

const Name = Text(MAX_NAME_LENGTH);
const OptionalText = Nullable(Type.String());

export const User = Type.Object({
  id: Id,
  email: Type.String(),
  name: Type.String(),
  role: Role,
  phone: OptionalText,
  timeZone: OptionalText,
  managerEmail: OptionalText,
  zone: OptionalText,
  region: OptionalText,
  active: Type.Boolean(),
  createdAt: Instant,
  updatedAt: Instant,
});
export type User = Static<typeof User>;

const details = {
  phone: Type.Optional(Nullable(Phone)),
  timeZone: Type.Optional(Nullable(TimeZone)),
  managerEmail: Type.Optional(Nullable(Email)),
  zone: Type.Optional(Nullable(Name)),
  region: Type.Optional(Nullable(Name)),
  active: Type.Optional(Type.Boolean()),
};

export const NewUser = Body({ email: Email, name: Name, role: Role, ...details });
export type NewUser = Static<typeof NewUser>;

export const UserPatch = Body(
  {
    email: Type.Optional(Email),
    name: Type.Optional(Name),
    role: Type.Optional(Role),
    ...details,
  },
  { description: 'A field that is left out keeps its value. Null clears it.' },
);
export type UserPatch = Static<typeof UserPatch>;

export const UserQuery = Type.Object({
  q: Type.Optional(Type.String({ maxLength: 320, description: 'Part of a name or an email.' })),
  email: Type.Optional(Email),
  role: Type.Optional(Role),
  active: Type.Optional(Type.Boolean()),
  ...pageQuery,
});
export type UserQuery = Static<typeof UserQuery>;

export const NewToken = Body({ name: Type.Optional(Name) });

export const IssuedToken = Type.Object({
  id: Id,
  token: Type.String({ description: 'Shown once.' }),
});
export type IssuedToken = Static<typeof IssuedToken>;

export const Token = Type.Object({
  id: Id,
  kind: OneOf(['api', 'session', 'link', 'tracker']),
  name: OptionalText,
  createdAt: Instant,
  expiresAt: Nullable(Instant),
});
export type Token = Static<typeof Token>;

export const SignInLink = Type.Object({
  url: Type.String({ description: 'Works once.' }),
  expiresAt: Instant,
});
export type SignInLink = Static<typeof SignInLink>;

export const NewSession = Body({
  token: Type.String({ maxLength: 200, description: 'What follows `#` in a sign-in link.' }),
});

export const Region = Type.Object({
  id: Id,
  zone: Type.String(),
  region: Type.String(),
  regionalManagerEmail: OptionalText,
  zonalManagerEmail: OptionalText,
});
export type Region = Static<typeof Region>;

export const NewRegion = Body({
  zone: Name,
  region: Name,
  regionalManagerEmail: Type.Optional(Nullable(Email)),
  zonalManagerEmail: Type.Optional(Nullable(Email)),
});
export type NewRegion = Static<typeof NewRegion>;

export const AuditEntry = Type.Object({
  id: Id,
  at: Instant,
  actorEmail: Type.String(),
  action: Type.String(),
  target: OptionalText,
  fields: Type.Record(Type.String(), Type.Unknown()),
  status: Nullable(Type.Integer()),
  requestId: OptionalText,
});
export type AuditEntry = Static<typeof AuditEntry>;

export const AuditQuery = Type.Object({ actorEmail: Type.Optional(Email), ...pageQuery });
export type AuditQuery = Static<typeof AuditQuery>;
