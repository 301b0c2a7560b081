import { createHash, createHmac } from 'node:crypto';
import { compactVerify } from 'jose';
import { secretsMatch } from '../../../base/kernel/keys.ts';
import { fieldsOf, parseJson, textOf } from '../loose-json.ts';
import type { Webhook } from '../provider.ts';

export type Params = Record<string, string>;

/**
 * The Messages API's proof. The SDK's own check never looks at the body, so it would pass a good
 * token on any payload. Age is not limited: Vonage retries for a day, and a replay changes nothing.
 */
export async function hasVonageToken(webhook: Webhook, secret: string | null): Promise<boolean> {
  const token = /^Bearer (\S+)$/i.exec(textOf(webhook.headers['authorization']) ?? '')?.[1];
  if (!secret || !token) return false;

  const verified = await compactVerify(token, Buffer.from(secret), { algorithms: ['HS256'] }).catch(
    () => null,
  );
  if (!verified) return false;

  const claimed = textOf(fieldsOf(parseJson(Buffer.from(verified.payload)))['payload_hash']) ?? '';

  return secretsMatch(
    claimed.toLowerCase(),
    createHash('sha256').update(webhook.body).digest('hex'),
  );
}

/** The SMS API calls by query, form or JSON, as the dashboard says. */
export function paramsOf({ headers, query, body }: Webhook): Params {
  if (body.length === 0) return Object.fromEntries(query);
  if (!textOf(headers['content-type'])?.includes('json')) {
    return Object.fromEntries(new URLSearchParams(body.toString('utf8')));
  }

  const entries = Object.entries(fieldsOf(parseJson(body)));

  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
}

function signaturesOf(entries: [string, string][], secret: string): string[] {
  const text = entries.map(([name, value]) => `&${name}=${value.replace(/[&=]/g, '_')}`).join('');

  return [
    createHash('md5').update(`${text}${secret}`),
    ...['md5', 'sha1', 'sha256', 'sha512'].map((hash) => createHmac(hash, secret).update(text)),
  ].map((hash) => hash.digest('hex'));
}

/** The SMS API's proof. All five methods are keyed, so whichever the account uses is taken. */
export function hasVonageSig({ sig, ...signed }: Params, secret: string | null): boolean {
  if (!secret || !sig) return false;

  const entries = Object.entries(signed).sort(([a], [b]) => (a < b ? -1 : 1));
  // A name that holds a separator could stand in for the parameters around it.
  if (entries.some(([name]) => /[&=]/.test(name))) return false;

  // Vonage's own SDKs disagree on whether empty values are signed.
  return [entries, entries.filter(([, value]) => value !== '')]
    .flatMap((each) => signaturesOf(each, secret))
    .some((expected) => secretsMatch(sig.toLowerCase(), expected));
}
