import type { Deps } from '../deps.ts';
import { type CountryCode, isCountryCode, readPhoneField } from '../kernel/phone.ts';
import type { Result } from '../kernel/result.ts';
import { readSettings } from './settings.ts';

// The environment wins over an admin's setting. Inside a transaction, pass its own `db`.

export type SiteDeps = Pick<Deps, 'db' | 'site'>;

/** Where people and providers reach us, with no slash at the end. */
export async function readPublicUrl({ db, site }: SiteDeps): Promise<string> {
  return site.publicUrl ?? (await readSettings(db)).publicUrl ?? site.localUrl;
}

/** For phone numbers typed without a country code, and for lists that name no country. */
export async function readDefaultCountry({ db, site }: SiteDeps): Promise<CountryCode | undefined> {
  const country = site.country ?? (await readSettings(db)).country;

  return country && isCountryCode(country) ? country : undefined;
}

/** A request's phone number, as people type it in the organisation's country. */
export async function readTypedPhone(
  deps: SiteDeps,
  field: string,
  typed: string,
): Promise<Result<string>> {
  const country = typed.startsWith('+') ? undefined : await readDefaultCountry(deps);

  return readPhoneField(field, typed, country);
}
