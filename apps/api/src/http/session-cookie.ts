import type { Deps } from '@fieldproof/shared/base/deps';
import { secondsUntil } from '@fieldproof/shared/base/kernel/clock';
import type { Session } from '@fieldproof/shared/org/sessions/sessions';
import type { FastifyReply, FastifyRequest } from 'fastify';

const NAME = 'fieldproof_session';

export function readSessionCookie(request: FastifyRequest): string | undefined {
  const { cookie } = request.headers;

  return cookie ? request.server.parseCookie(cookie)[NAME] : undefined;
}

/** Null signs the browser out. */
export function setSessionCookie(reply: FastifyReply, deps: Deps, session: Session | null): void {
  // Without PUBLIC_URL, an admin may be at this machine while reps come through a proxy.
  const address =
    deps.site.publicUrl ?? reply.request.headers.origin ?? `${reply.request.protocol}:`;

  const cookie = reply.server.serializeCookie(NAME, session?.token ?? '', {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: address.startsWith('https:'),
    maxAge: session?.expiresAt ? secondsUntil(session.expiresAt, deps.clock.now()) : 0,
  });

  reply.header('set-cookie', cookie);
}
