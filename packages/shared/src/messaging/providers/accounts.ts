import { SECOND_MS } from '../../base/kernel/clock.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { CHANNELS } from '../../contracts/channels.ts';
import type { ProviderState } from '../../contracts/messages.ts';
import { readRests } from './cool-down.ts';
import { carries, type SmsDeps } from './sms.ts';

const RENEWAL_CHECK_MS = 5 * SECOND_MS;

const NO_EXCHANGE = refuse(refusalFor('exchange_not_configured'));

export async function listProviders({ db, clock, sms }: SmsDeps): Promise<ProviderState[]> {
  const rests = await readRests(db, clock.now());
  const connection = (await sms.exchange?.state()) ?? null;

  return sms.providers.map((provider) => {
    const { name, ratePerSecond } = provider;
    const movedDown = rests
      .filter((rest) => rest.provider === name)
      .map(({ channel, country, endsAt }) => ({ channel, country, until: endsAt.toISOString() }));

    return {
      name,
      ratePerSecond,
      restsUntil:
        movedDown.find(({ channel, country }) => channel === 'sms' && !country)?.until ?? null,
      channels: CHANNELS.filter((channel) => carries(provider, channel, sms.otpEngine)),
      movedDown,
      connection: name === 'infobip' ? connection : null,
    };
  });
}

export async function beginInfobipApproval({ sms }: SmsDeps): Promise<Result<{ url: string }>> {
  return sms.exchange ? ok({ url: await sms.exchange.begin() }) : NO_EXCHANGE;
}

export async function finishInfobipApproval(
  { sms }: SmsDeps,
  callback: { state?: string; code?: string },
): Promise<Result<null>> {
  return sms.exchange ? sms.exchange.finish(callback) : NO_EXCHANGE;
}

/** On a plain timer, because the token would not outlast an outage of the queue. */
export function keepInfobipConnected({ sms, log }: SmsDeps): Disposable {
  const renewIfDue = (): void =>
    void sms.exchange?.signIn().catch((err: unknown) => log.warn({ err }, 'token renewal failed'));

  return setInterval(renewIfDue, RENEWAL_CHECK_MS).unref();
}
