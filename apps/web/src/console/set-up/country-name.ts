import { locale } from '@fieldproof/shared/contracts/words';

const COUNTRY_NAMES = new Intl.DisplayNames(locale(), { type: 'region' });

export function countryName(code: string): string {
  return COUNTRY_NAMES.of(code) ?? code;
}
