import { gt, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { providerRests, smsProviders } from '../../base/db/schema/providers.ts';
import type { Channel } from '../../contracts/channels.ts';
import type { ProviderName } from '../../contracts/messages.ts';

/** One way for a message to go. A null country is all of them. */
export interface SendRoute {
  provider: ProviderName;
  channel: Channel;
  country: string | null;
}

export interface Rest extends SendRoute {
  endsAt: Date;
}

/** In its cool-down a provider gets texts only when no other can take them. Null ends it. */
export async function coolDownProvider(
  db: Db,
  name: ProviderName,
  coolDownEndsAt: Date | null,
): Promise<void> {
  await db
    .insert(smsProviders)
    .values({ name, coolDownEndsAt })
    .onConflictDoUpdate({ target: smsProviders.name, set: { coolDownEndsAt } });
}

/** The same for one route: a template that WhatsApp refuses says nothing against the provider's SMS. */
export async function restRoute(
  db: Db,
  { provider, channel, country }: SendRoute,
  endsAt: Date,
): Promise<void> {
  if (channel === 'sms' && country === null) return coolDownProvider(db, provider, endsAt);

  await db
    .insert(providerRests)
    .values({ provider, channel, country: country ?? '', endsAt })
    .onConflictDoUpdate({
      target: [providerRests.provider, providerRests.channel, providerRests.country],
      set: { endsAt },
    });
}

export async function readRests(db: Db, now: Date): Promise<Rest[]> {
  const routes = db
    .select({
      provider: providerRests.provider,
      channel: providerRests.channel,
      country: providerRests.country,
      endsAt: providerRests.endsAt,
    })
    .from(providerRests)
    .where(gt(providerRests.endsAt, now));

  const providers = db
    .select({
      provider: smsProviders.name,
      channel: sql<Channel>`'sms'`,
      country: sql<string>`''`,
      endsAt: sql<Date>`${smsProviders.coolDownEndsAt}`,
    })
    .from(smsProviders)
    .where(gt(smsProviders.coolDownEndsAt, now));

  return (await routes.unionAll(providers)).map((rest) => ({
    ...rest,
    country: rest.country || null,
  }));
}

export function isResting(rests: Rest[], { provider, channel, country }: SendRoute): boolean {
  return rests.some(
    (rest) =>
      rest.provider === provider &&
      rest.channel === channel &&
      (rest.country ?? country) === country,
  );
}
