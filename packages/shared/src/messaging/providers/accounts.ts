import { SECOND_MS } from '../../base/kernel/clock.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { ProviderState } from '../../contracts/messages.ts';
import { readCoolDowns } from './cool-down.ts';
import type { SmsDeps } from './sms.ts';

const RENEWAL_CHECK_MS = 5 * SECOND_MS;

const NO_EXCHANGE = refuse(refusalFor('exchange_not_configured'));

export async function listProviders({ db, clock, sms }: SmsDeps): Promise<ProviderState[]> {
  const coolDowns = await readCoolDowns(db, clock.now());
  const connection = (await sms.exchange?.state()) ?? null;

  return sms.providers.map(({ name, ratePerSecond }) => ({
    name,
    ratePerSecond,
    restsUntil: coolDowns.get(name)?.toISOString() ?? null,
    connection: name === 'infobip' ? connection : null,
  }));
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
