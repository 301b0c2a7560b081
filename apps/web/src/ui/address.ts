import { isRealAddress } from '@fieldproof/shared/contracts/addresses';

/** The address that stands in for someone with no email names them to the API, and is never shown. */
export function shownAddress(email: string | null): string | null {
  return email && isRealAddress(email) ? email : null;
}
