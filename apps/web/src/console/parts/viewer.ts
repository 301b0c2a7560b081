import { mayAdminister } from '../../shell/access.ts';
import { useUser } from '../../shell/session.ts';
import { dateOf } from '../../ui/format.ts';

/** Support sees the admin's screens without their buttons. */
export function useIsAdmin(): boolean {
  return mayAdminister(useUser());
}

export function useToday(): string {
  return dateOf(new Date(), useUser().timeZone ?? undefined);
}
