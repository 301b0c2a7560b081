import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { joined } from '../parts/words.ts';

/** Such as "1 store has" and "1,240 stores have". */
export function counted(amount: number, one: string, many: string): string {
  return `${amount.toLocaleString(locale())} ${amount === 1 ? one : many}`;
}

export function whyNoCode({ smsAvailable, counts }: Setup): string {
  if (!smsAvailable) return t('No authenticator, and no SMS provider to text a code');

  const { storesOnLandline, storesWithoutPhone } = counts;

  return joined(
    t('No authenticator'),
    storesOnLandline > 0 &&
      t('{storesOnLandline} on a landline', {
        storesOnLandline: storesOnLandline.toLocaleString(locale()),
      }),
    storesWithoutPhone > 0 &&
      t('{storesWithoutPhone} with no phone', {
        storesWithoutPhone: storesWithoutPhone.toLocaleString(locale()),
      }),
  );
}
