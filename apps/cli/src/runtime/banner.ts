import { readPublicUrl } from '@fieldproof/shared/base/settings/site';
import type { Services } from '@fieldproof/shared/workflows/services';
import { createFirstAdminLink } from '@fieldproof/shared/workflows/set-up/first-admin';
import type { Config } from '../config/config.ts';

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

/** A server's address without its credentials. */
function addressOf(url: string): string {
  const { host, pathname } = new URL(url);

  return host + pathname;
}

export function storageLines({ databaseUrl, dataDir, redis }: Config): string[] {
  const database = databaseUrl ? `at ${addressOf(databaseUrl)}` : `embedded, in ${dataDir}`;
  const queue = redis
    ? `Redis at ${addressOf(redis.url)}`
    : 'Postgres (set REDIS_URL for Redis, the production form)';

  return [`  Database  Postgres, ${database}`, `  Queue     BullMQ on ${queue}`];
}

/** Whoever has ADMIN_TOKEN may never want an admin, so their log gets no link that makes one. */
async function firstAdminLines(services: Services, { api }: Config): Promise<string[]> {
  const link = await createFirstAdminLink(services);
  if (!link) return [];

  return api.adminToken
    ? ['', 'There is no admin yet. For the console: fieldproof invite EMAIL --role admin']
    : ['', 'Open this link within a day to become the admin and set your company up:', link];
}

export async function apiLines(services: Services, config: Config): Promise<string[]> {
  const publicUrl = await readPublicUrl(services);
  const { protocol, hostname } = new URL(publicUrl);
  const isPrivate = LOOPBACK_HOSTS.includes(hostname) && LOOPBACK_HOSTS.includes(config.host);
  const lines = [`Fieldproof is listening at ${publicUrl}`, ...storageLines(config)];

  if (protocol !== 'https:' && !isPrivate) {
    lines.push(
      '  Warning   PUBLIC_URL is not HTTPS: tokens travel in the clear, and phones give no GPS fix.',
    );
  }

  if (config.sms.providers.length === 0) {
    lines.push('  Warning   SMS_PROVIDERS is not set: no text can be sent.');
  }

  if (config.sms.otpEngine === 'infobip' && config.sms.codeChannels.includes('whatsapp')) {
    lines.push('  Warning   OTP_ENGINE=infobip has no WhatsApp: store codes skip that channel.');
  }

  return [...lines, ...(await firstAdminLines(services, config))];
}
