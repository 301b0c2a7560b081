import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import type { Deps } from '@fieldproof/shared/base/deps';
import { secretsMatch } from '@fieldproof/shared/base/kernel/keys';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import { type Actor, OPERATOR } from '@fieldproof/shared/org/people/actor';
import { findActors } from '@fieldproof/shared/org/sessions/tokens';
import type { FastifyRequest } from 'fastify';
import { refusalError } from './problems.ts';
import { readSessionCookie } from './session-cookie.ts';

/** Another site can make a browser send the cookie, but none of these. */
function isFromOurPages({ method, headers }: FastifyRequest, origin: string): boolean {
  return (
    method === 'GET' ||
    method === 'HEAD' ||
    headers['x-requested-with'] === 'fieldproof' ||
    headers['sec-fetch-site'] === 'same-origin' ||
    headers.origin === origin
  );
}

/** Answers who a request is from, by its bearer token or else its cookie. */
export function createAuthenticator(
  deps: Deps,
  adminToken: string | null,
): (request: FastifyRequest) => Promise<Actor | null> {
  const { origin } = new URL(deps.site.publicUrl ?? deps.site.localUrl);
  const findActor = coalesce((tokens: string[]) => findActors(deps, ['api', 'session'], tokens), {
    deadline: 'quick',
  });

  return async (request) => {
    const bearer = /^Bearer +(\S+) *$/i.exec(request.headers.authorization ?? '')?.[1];

    if (bearer)
      return adminToken && secretsMatch(bearer, adminToken) ? OPERATOR : findActor(bearer);

    const session = readSessionCookie(request);
    if (!session) return null;
    if (!isFromOurPages(request, origin)) throw refusalError(refusalFor('cross_site_request'));

    return findActor(session);
  };
}
