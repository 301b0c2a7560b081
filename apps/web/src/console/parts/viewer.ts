import { useUser } from '../../shell/session.ts';
import { dateOf } from '../../ui/format.ts';

/** Support sees the admin's screens without their buttons. */
export function useIsAdmin(): boolean {
  return useUser().role === 'admin';
}

export function useToday(): string {
  return dateOf(new Date(), useUser().timeZone ?? undefined);
}

/** Support only reads, and nobody judges their own work. */
export function useMayJudge(repEmail: string): boolean {
  const user = useUser();

  return user.role !== 'support' && user.email !== repEmail;
}
