import { type Role, ROLES } from '../../contracts/people.ts';

/** Who may call a route. A `public` one checks its own proof, if it needs any. */
export type Access = 'public' | readonly Role[];

export const EVERYONE: Access = ROLES;
export const REPS_AND_MANAGERS: Access = ['rep', 'manager'];
export const MANAGERS_AND_UP: Access = ['manager', 'support', 'admin'];
export const MANAGERS_AND_ADMINS: Access = ['manager', 'admin'];
export const SUPPORT_AND_ADMINS: Access = ['support', 'admin'];
export const ADMINS: Access = ['admin'];
