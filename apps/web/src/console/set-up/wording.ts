import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { joined } from '../parts/words.ts';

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
