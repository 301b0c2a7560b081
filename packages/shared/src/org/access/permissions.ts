import type { Role } from '../../contracts/people.ts';

/** What a role allows by itself. Which records it reaches is the rest of this folder. */
const ROLES_THAT_MAY = {
  /** Without this, a person reads their own records, and those that they oversee. */
  readEverything: ['support', 'admin'],
  overseeOthers: ['manager'],
  /** How far a fix was from a pin. Whoever is refused must not learn how to aim. */
  seeDistances: ['support', 'admin'],
  seeFlagReasons: ['manager', 'support', 'admin'],
  review: ['manager', 'admin'],
  /** Visit without being inside the fence. The visit is flagged. */
  skipPlaceRules: ['support'],
  editAnyStore: ['admin'],
  exportStores: ['manager', 'support', 'admin'],
  managePeople: ['admin'],
  verifyAnyPhone: ['admin'],
  /** Have their changes and downloads written to the audit log. */
  beAudited: ['manager', 'support', 'admin'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof ROLES_THAT_MAY;

export function may({ role }: { role: Role }, permission: Permission): boolean {
  return (ROLES_THAT_MAY[permission] as readonly Role[]).includes(role);
}

/** Whether an admin who made this change to their own account could not undo it. */
export function locksOut({ role, active }: { role?: Role; active?: boolean }): boolean {
  return active === false || (role !== undefined && !may({ role }, 'managePeople'));
}
