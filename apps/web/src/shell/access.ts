import type { User } from '@fieldproof/shared/contracts/people';
import { may } from '@fieldproof/shared/org/access/permissions';

// What the screens ask of a role, where `may` has no one permission for it.

export type Viewer = Pick<User, 'role'>;

export function mayOpenConsole(viewer: Viewer): boolean {
  return may(viewer, 'readEverything') || may(viewer, 'overseeOthers');
}

/** Which stores is for the API to say. */
export function mayEditStores(viewer: Viewer): boolean {
  return may(viewer, 'editAnyStore') || may(viewer, 'overseeOthers');
}

export function mayAdminister({ role }: Viewer): boolean {
  return role === 'admin';
}
