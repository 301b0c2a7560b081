import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import {
  Body,
  Email,
  Id,
  Instant,
  Language,
  Nullable,
  OneOf,
  Phone,
  Text,
  TimeZone,
} from './primitives.ts';

export const ROLES = ['rep', 'manager', 'support', 'admin'] as const;

export const Role = OneOf(ROLES);
export type Role = Static<typeof Role>;

export const MAX_NAME_LENGTH = 200;

const Name = Text(MAX_NAME_LENGTH);
const OptionalText = Nullable(Type.String());

export const MAX_EMPLOYEE_CODE_LENGTH = 64;

const EMAIL = Type.String({ description: 'At `fieldproof.invalid` for someone who has none.' });

/** Someone whom a record names, as they are called today. They may have no account yet. */
export const Person = Type.Object({ id: Id, name: Type.String(), email: EMAIL });
export type Person = Static<typeof Person>;

export const OwnPatch = Body({
  language: Type.Optional(Nullable({ ...Language, description: 'Null follows the organisation.' })),
});
export type OwnPatch = Static<typeof OwnPatch>;

export const User = Type.Object({
  id: Id,
  email: EMAIL,
  code: OptionalText,
  name: Type.String(),
  role: Role,
  language: OptionalText,
  phone: OptionalText,
  timeZone: OptionalText,
  managerId: Nullable(Id),
  managerEmail: OptionalText,
  managerName: OptionalText,
  zone: OptionalText,
  region: OptionalText,
  active: Type.Boolean(),
  createdAt: Instant,
  updatedAt: Instant,
});
export type User = Static<typeof User>;

const details = {
  email: Type.Optional(Nullable(Email)),
  code: Type.Optional(
    Nullable(
      Text(MAX_EMPLOYEE_CODE_LENGTH, { description: 'The employee code. Unique, ignoring case.' }),
    ),
  ),
  language: Type.Optional(Nullable(Language)),
  phone: Type.Optional(Nullable(Phone)),
  timeZone: Type.Optional(Nullable(TimeZone)),
  managerEmail: Type.Optional(Nullable(Email)),
  zone: Type.Optional(Nullable(Name)),
  region: Type.Optional(Nullable(Name)),
  active: Type.Optional(Type.Boolean()),
};

export const NewUser = Body(
  { name: Name, role: Role, ...details },
  { description: 'With a `phone` or a `code`, `email` may be left out.' },
);
export type NewUser = Static<typeof NewUser>;

export const UserPatch = Body(
  {
    name: Type.Optional(Name),
    role: Type.Optional(Role),
    ...details,
  },
  { description: 'A field that is left out keeps its value. Null clears it.' },
);
export type UserPatch = Static<typeof UserPatch>;

const Search = Type.Optional(
  Type.String({ maxLength: 320, description: 'Part of a name, an employee code or an email.' }),
);

export const UserQuery = Type.Object({
  q: Search,
  email: Type.Optional(Email),
  code: Type.Optional(Type.String({ maxLength: MAX_EMPLOYEE_CODE_LENGTH })),
  sort: Type.Optional(OneOf(['email', 'name'], { description: 'By default `email`.' })),
  role: Type.Optional(Role),
  active: Type.Optional(Type.Boolean()),
  signedIn: Type.Optional(Type.Boolean({ description: 'Whether they ever have.' })),
  ...pageQuery,
});
export type UserQuery = Static<typeof UserQuery>;

/** For choosing someone by name. */
export const Colleague = Type.Object({
  ...Person.properties,
  code: OptionalText,
  role: Nullable(Type.String({ description: 'Null for someone whom only a list has named.' })),
  active: Type.Boolean({ description: 'False once deactivated.' }),
});
export type Colleague = Static<typeof Colleague>;

export const ColleagueQuery = Type.Object({ q: Search, email: Type.Optional(Email), ...pageQuery });
export type ColleagueQuery = Static<typeof ColleagueQuery>;

export const Handover = Body({ toUserId: Id });
export type Handover = Static<typeof Handover>;

export const HandoverTally = Type.Object({
  stores: Type.Integer({ description: 'Where they are the rep or the manager.' }),
  people: Type.Integer({ description: 'Who report to them.' }),
  areas: Type.Integer({ description: 'Regions where they are the regional or zonal manager.' }),
  reviews: Type.Integer({ description: 'Visits that wait for their review.' }),
  followUps: Type.Integer({ description: 'Returns that they promised and have not made.' }),
  plans: Type.Integer({ description: 'Plan rules with days still to come.' }),
});
export type HandoverTally = Static<typeof HandoverTally>;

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
  regionalManagerName: OptionalText,
  zonalManagerEmail: OptionalText,
  zonalManagerName: OptionalText,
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
  actorName: Type.String(),
  action: Type.String(),
  target: OptionalText,
  fields: Type.Record(Type.String(), Type.Unknown()),
  status: Nullable(Type.Integer()),
  requestId: OptionalText,
});
export type AuditEntry = Static<typeof AuditEntry>;

export const AuditQuery = Type.Object({ actorEmail: Type.Optional(Email), ...pageQuery });
export type AuditQuery = Static<typeof AuditQuery>;
