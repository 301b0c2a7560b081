import type { Role } from '../../contracts/people.ts';

/** Whoever a request is from. */
export interface Actor {
  id: string;
  email: string;
  name: string;
  role: Role;
  /** Null means the organisation's. */
  timeZone: string | null;
}

/** Whom ADMIN_TOKEN and the command line act as. No list shows it, and its domain is reserved. */
export const OPERATOR: Actor = {
  id: '00000000-0000-4000-8000-000000000001',
  email: 'operator@fieldproof.invalid',
  name: 'Operator',
  role: 'admin',
  timeZone: null,
};
