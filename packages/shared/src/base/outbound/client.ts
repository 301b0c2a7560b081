import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector, type Dispatcher, request } from 'undici';
import { SECOND_MS } from '../kernel/clock.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../kernel/result.ts';
import { isAddressAllowed } from './address-rule.ts';

export const POST_TIMEOUT_MS = 15 * SECOND_MS;
const EXCERPT_BYTES = 500;

export interface OutboundOptions {
  /** Private ranges that may be reached. */
  allowedCidrs: readonly string[];
  /** For the whole exchange, from the name look-up to the end of the answer. */
  timeoutMs?: number;
  resolveHost?: (hostname: string) => Promise<LookupAddress[]>;
}

export interface OutboundPost {
  url: string;
  headers: Record<string, string>;
  body: string | Buffer;
}

export type PostOutcome =
  | { isAnswered: true; statusCode: number; retryAfter: string | null; excerpt: string }
  | { isAnswered: false; error: string };

/** HTTP to addresses that users chose. It keeps out of private networks and follows no redirect. */
export interface OutboundClient {
  /** Vets a URL before it is saved, and gives its normal form. */
  checkUrl(field: string, url: string): Promise<Result<string>>;
  /** Never throws: a receiver that fails is an outcome, not a fault of ours. */
  post(post: OutboundPost): Promise<PostOutcome>;
  close(): Promise<void>;
}

class PrivateAddressError extends Error {
  readonly refusal: Refusal;

  constructor(hostname: string) {
    const refusal = refusalFor('address_not_allowed', { hostname });

    super(refusal.detail);
    this.refusal = refusal;
  }
}

export function createOutboundClient({
  allowedCidrs,
  timeoutMs = POST_TIMEOUT_MS,
  resolveHost = (hostname) => lookup(hostname, { all: true }),
}: OutboundOptions): OutboundClient {
  async function vettedAddresses(hostname: string): Promise<LookupAddress[]> {
    const family = isIP(hostname);
    const found = family ? [{ address: hostname, family }] : await resolveHost(hostname);
    const allowed = found.filter(({ address }) => isAddressAllowed(address, allowedCidrs));
    if (allowed.length === 0) throw new PrivateAddressError(hostname);

    return allowed;
  }

  // The socket connects to the very addresses that were vetted, so a name cannot change between.
  const vettedLookup: LookupFunction = (hostname, _options, done) => {
    vettedAddresses(hostname).then(
      (addresses) => done(null, addresses),
      (error: Error) => done(error, []),
    );
  };

  const openSocket = buildConnector({
    lookup: vettedLookup,
    autoSelectFamily: true,
    timeout: timeoutMs,
  });

  const dispatcher = new Agent({
    connect(target, done) {
      // A socket does no look-up for an IP literal.
      if (isIP(target.hostname) && !isAddressAllowed(target.hostname, allowedCidrs)) {
        done(new PrivateAddressError(target.hostname), null);
      } else {
        openSocket(target, done);
      }
    },
  });

  return {
    async checkUrl(field, typed) {
      const url = URL.parse(typed);

      if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
        return refuse(refusalFor('invalid_request.url_scheme', { field }));
      }
      if (url.username || url.password) {
        return refuse(refusalFor('invalid_request.url_credentials', { field }));
      }

      try {
        await vettedAddresses(hostnameOf(url));
      } catch (error) {
        // A name that does not resolve today may tomorrow, and is vetted at every connection.
        if (error instanceof PrivateAddressError) {
          return refuse(error.refusal);
        }
      }

      return ok(url.href);
    },

    async post({ url, headers, body }) {
      const abort = new AbortController();
      const timer = setTimeout(() => abort.abort(), timeoutMs);

      try {
        const { signal } = abort;
        const answer = await request(url, { method: 'POST', headers, body, signal, dispatcher });

        return {
          isAnswered: true,
          statusCode: answer.statusCode,
          retryAfter: [answer.headers['retry-after']].flat()[0] ?? null,
          excerpt: await readExcerpt(answer.body),
        };
      } catch (error) {
        return {
          isAnswered: false,
          error: abort.signal.aborted
            ? `No answer within ${timeoutMs / SECOND_MS} s.`
            : reasonOf(error),
        };
      } finally {
        clearTimeout(timer);
      }
    },

    close: () => dispatcher.destroy(),
  };
}

function hostnameOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** The status has already decided the outcome, so a body that breaks off or never ends is cut. */
async function readExcerpt(body: Dispatcher.ResponseData['body']): Promise<string> {
  let bytes = Buffer.alloc(0);

  try {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > EXCERPT_BYTES) break;
    }
  } catch {
    // What arrived so far is the excerpt.
  }

  // Postgres cannot store NUL.
  return bytes.toString('utf8', 0, EXCERPT_BYTES).replaceAll('\0', '');
}

function reasonOf(error: unknown): string {
  // A name with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('; ');

  return error instanceof Error ? error.message : String(error);
}
