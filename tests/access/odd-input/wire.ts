import { createHash, createHmac } from 'node:crypto';
import { credentials } from '@fieldproof/sandbox/credentials';
import { SignJWT } from 'jose';
import { fillPath } from '../examples.ts';
import { RAW_JSON } from './values.ts';

function jsonOf(value: unknown) {
  return JSON.stringify(value)?.replace(/"(<[a-z ]+>)"/g, (text, name) => RAW_JSON[name] ?? text);
}

const textOf = (value) => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));

/** Half a surrogate pair goes as the bytes that a careless client would send. */
function escape(value: unknown) {
  return textOf(value)
    .split(/\p{Surrogate}/u)
    .map(encodeURIComponent)
    .join('%ED%A0%80');
}

/** A list repeats its name. */
function queryOf(fields: object) {
  return Object.entries(fields)
    .flatMap(([name, value]) => [value ?? []].flat().map((each) => `${name}=${escape(each)}`))
    .join('&');
}

function csvOf(rows) {
  if (!Array.isArray(rows) || !rows[0]) return textOf(rows);

  return [Object.keys(rows[0]), ...rows.map((row) => Object.values(row ?? {}))]
    .map((cells) => cells.map((cell) => `"${textOf(cell).replaceAll('"', '""')}"`).join(','))
    .join('\n');
}

function withVonageSig(fields: object) {
  const params = new URLSearchParams(queryOf({ ...fields }));
  params.sort();

  const hash = createHash('md5');
  for (const [name, value] of params) hash.update(`&${name}=${value.replace(/[&=]/g, '_')}`);
  params.set('sig', hash.update(credentials.vonage.signatureSecret).digest('hex'));

  return params.toString();
}

/** A provider's proof is made after the mutations, so that the odd payload is believed. */
async function proofOf(path: string, payload = '') {
  if (path.startsWith('/webhooks/infobip/')) {
    const hmac = createHmac('sha256', credentials.infobip.webhookSecret).update(payload);

    return { 'x-infobip-signature': hmac.digest('hex') };
  }

  if (!path.startsWith('/webhooks/vonage/')) return {};

  const claims = { payload_hash: createHash('sha256').update(payload).digest('hex') };
  const token = await new SignJWT(claims)
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(credentials.vonage.signatureSecret));

  return { authorization: `Bearer ${token}` };
}

function encode({ method, path }, { query, cursor, body }) {
  if (path.startsWith('/webhooks/vonage/sms/')) {
    const signed = withVonageSig(body);

    return method === 'GET'
      ? { search: signed }
      : { payload: signed, type: 'application/x-www-form-urlencoded' };
  }

  const after = cursor && Buffer.from(jsonOf(cursor)).toString('base64url');
  const search = queryOf({ after, ...query });

  if (Buffer.isBuffer(body)) return { search, payload: body, type: 'image/jpeg' };

  return path.endsWith('/import')
    ? { search, payload: csvOf(body), type: 'text/csv' }
    : { search, payload: jsonOf(body), type: 'application/json' };
}

export async function sendDraft(client, operation, draft) {
  const { search, payload, type } = encode(operation, draft);
  const path = fillPath(operation.path, draft.params.map(escape));

  return client.send(operation.method, search ? `${path}?${search}` : path, payload, {
    ...(type && { 'content-type': type }),
    ...(await proofOf(operation.path, payload)),
    ...draft.headers,
  });
}
