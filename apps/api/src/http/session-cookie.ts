import type { Deps } from '@fieldproof/shared/base/deps';
import { secondsUntil } from '@fieldproof/shared/base/kernel/clock';
import type { Session } from '@fieldproof/shared/org/sessions/sessions';
import type { FastifyReply, FastifyRequest } from 'fastify';

const NAME = 'fieldproof_session';

export function readSessionCookie(request: FastifyRequest): string | undefined {
  const { cookie } = request.headers;

  return cookie ? request.server.parseCookie(cookie)[NAME] : undefined;
}

export function isReachedByHttps({ headers, protocol }: FastifyRequest, { site }: Deps): boolean {
  // Without PUBLIC_URL, an admin may be at this machine while reps come through a proxy.
  return (site.publicUrl ?? headers.origin ?? `${protocol}:`).startsWith('https:');
}

/** Null signs the browser out. */
export function setSessionCookie(reply: FastifyReply, deps: Deps, session: Session | null): void {
  const cookie = reply.server.serializeCookie(NAME, session?.token ?? '', {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: isReachedByHttps(reply.request, deps),
    maxAge: session?.expiresAt ? secondsUntil(session.expiresAt, deps.clock.now()) : 0,
  });

  reply.header('set-cookie', cookie);
}
