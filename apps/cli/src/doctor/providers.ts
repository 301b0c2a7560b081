import type { SmsProvider } from '@fieldproof/shared/messaging/providers/provider';
import type { Sms } from '@fieldproof/shared/messaging/providers/sms';
import type { Finding } from './finding.ts';

const subject = 'SMS';

/** Signs in to each provider. Nothing is sent. */
export async function checkProviders({ providers, webhookSecrets }: Sms): Promise<Finding[]> {
  if (providers.length === 0) {
    return [
      {
        level: 'warn',
        subject,
        detail: 'SMS_PROVIDERS is empty: only authenticator codes work, and no texts go out.',
      },
    ];
  }

  const findings = await Promise.all(providers.map(checkCredentials));
  const uses = (name: string): boolean => providers.some((provider) => provider.name === name);

  if (uses('infobip') && !webhookSecrets.infobip.secret) {
    const detail = 'Without INFOBIP_WEBHOOK_SECRET, replies such as STOP are refused.';
    findings.push({ level: 'warn', subject, detail });
  }
  if (uses('vonage') && !webhookSecrets.vonage) {
    const detail = 'Without VONAGE_SIGNATURE_SECRET, delivery reports and replies are refused.';
    findings.push({ level: 'warn', subject, detail });
  }

  return findings;
}

async function checkCredentials(provider: SmsProvider): Promise<Finding> {
  const { name } = provider;
  const cause = await provider.checkCredentials();
  if (!cause) return { level: 'ok', subject, detail: `${name} accepts the credentials.` };

  const problem =
    cause.code === 'account_fault' ? 'refuses the credentials' : 'gave no usable answer';
  const advice = `Check the ${name.toUpperCase()}_ settings and the account.`;

  return {
    level: 'fail',
    subject,
    detail: `${name} ${problem} (${cause.providerCode ?? cause.code}). ${advice}`,
  };
}
