import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { joined } from '../parts/words.ts';

/** Such as "1 store has" and "1,240 stores have". */
export function counted(amount: number, one: string, many: string): string {
  return `${amount.toLocaleString()} ${amount === 1 ? one : many}`;
}

export function whyNoCode({ smsAvailable, counts }: Setup): string {
  if (!smsAvailable) return 'No authenticator, and no SMS provider to text a code';

  const { storesOnLandline, storesWithoutPhone } = counts;

  return joined(
    'No authenticator',
    storesOnLandline > 0 && `${storesOnLandline.toLocaleString()} on a landline`,
    storesWithoutPhone > 0 && `${storesWithoutPhone.toLocaleString()} with no phone`,
  );
}
