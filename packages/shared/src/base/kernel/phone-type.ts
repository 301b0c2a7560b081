import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import type { PhoneType } from '../../contracts/retailers.ts';

/** Only a range that is surely fixed is a landline: in North America, any number may be either. */
export function phoneTypeOf(phone: string | null): PhoneType {
  const type = phone && parsePhoneNumberFromString(phone)?.getType();
  if (type === 'MOBILE') return 'mobile';

  // A chain's freephone number takes calls alone, except in North America.
  if ((type === 'TOLL_FREE' || type === 'SHARED_COST') && !phone?.startsWith('+1'))
    return 'landline';

  return type === 'FIXED_LINE' ? 'landline' : 'unknown';
}
