import type { Db } from '../../base/db/database.ts';
import { isAnyPhone } from '../../base/db/phones.ts';
import { optOuts } from '../../base/db/schema/messages.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { countriesOfPhone } from '../../base/kernel/phone.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { MessageKind } from '../../contracts/templates.ts';
import type { Sms } from '../providers/sms.ts';

type Obstacle = 'no_provider' | 'country_not_allowed' | 'opted_out';

interface Addressed {
  phone: string;
  kind: MessageKind;
}

function isCountryAllowed({ allowedCountries }: Sms, phone: string): boolean {
  return (
    allowedCountries.length === 0 ||
    countriesOfPhone(phone).some((country) => allowedCountries.includes(country))
  );
}

/** Gives a function that says why one of these numbers cannot be texted now, if it cannot. */
export async function findObstacles(
  { db, sms }: { db: Db; sms: Sms },
  phones: string[],
): Promise<(message: Addressed) => Obstacle | null> {
  const optedOut = await db
    .select({ phone: optOuts.phone })
    .from(optOuts)
    .where(isAnyPhone(optOuts.phone, phones));

  const silenced = new Set(optedOut.map(({ phone }) => phoneKey(phone)));

  return ({ phone, kind }) => {
    if (!isCountryAllowed(sms, phone)) return 'country_not_allowed';
    // Carriers require an answer to HELP.
    if (kind !== 'help' && silenced.has(phoneKey(phone))) return 'opted_out';

    return sms.providers.length === 0 ? 'no_provider' : null;
  };
}

/** The same, for telling a caller before anything is queued. */
export async function refusalToText(
  deps: { db: Db; sms: Sms },
  message: Addressed,
): Promise<Refusal | null> {
  const obstacleTo = await findObstacles(deps, [message.phone]);

  return refusalOfObstacle(obstacleTo(message), message.kind);
}

export function refusalOfObstacle(obstacle: Obstacle | null, kind: MessageKind): Refusal | null {
  if (!obstacle) return null;

  const refusal = refusalFor(obstacle, { kind });

  return obstacle === 'no_provider' ? { ...refusal, retryAfterSeconds: 300 } : refusal;
}
