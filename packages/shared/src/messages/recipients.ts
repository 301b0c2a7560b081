import { eq } from 'drizzle-orm';
import type { MessageKind } from '../contracts/templates.ts';
import type { Db } from '../db/database.ts';
import { optOuts } from '../db/schema/messages.ts';
import { countriesOfPhone } from '../kernel/phone.ts';
import type { Refusal } from '../kernel/result.ts';
import type { Sms } from '../providers/sms.ts';
import { detailOf } from './present.ts';

type Obstacle = 'no_provider' | 'country_not_allowed' | 'opted_out';

const REMEDIES: Record<Obstacle, string> = {
  no_provider: 'An operator must set SMS_PROVIDERS.',
  country_not_allowed: 'An operator can add it to SMS_ALLOWED_COUNTRIES.',
  opted_out: 'Its owner can opt back in by replying START.',
};

function isCountryAllowed({ allowedCountries }: Sms, phone: string): boolean {
  return (
    allowedCountries.length === 0 ||
    countriesOfPhone(phone).some((country) => allowedCountries.includes(country))
  );
}

/** Why this number cannot be texted now, if it cannot. Carriers require an answer to HELP. */
export async function obstacleTo(
  { db, sms }: { db: Db; sms: Sms },
  { phone, kind }: { phone: string; kind: MessageKind },
): Promise<Obstacle | null> {
  if (!isCountryAllowed(sms, phone)) return 'country_not_allowed';
  if (kind !== 'help' && (await db.$count(optOuts, eq(optOuts.phone, phone)))) return 'opted_out';

  return sms.providers.length === 0 ? 'no_provider' : null;
}

/** The same, for telling a caller before anything is queued. */
export async function refusalToText(
  deps: { db: Db; sms: Sms },
  message: { phone: string; kind: MessageKind },
): Promise<Refusal | null> {
  const code = await obstacleTo(deps, message);
  if (!code) return null;

  const detail = `${detailOf(code, message.kind)} ${REMEDIES[code]}`;

  return code === 'no_provider'
    ? { status: 503, code, detail, retryAfterSeconds: 300 }
    : { status: 422, code, detail };
}
