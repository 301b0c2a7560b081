import type { Deps } from '@fieldproof/shared/base/deps';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { noteStaffDevices } from '@fieldproof/shared/oversight/flags/staff-devices';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isReachedByHttps } from './session-cookie.ts';

// Names a browser that has opened a store's link, so that it is known should staff sign in on it.

const NAME = 'fieldproof_shop';

/** The longest that browsers allow. */
const MAX_AGE_SECONDS = 400 * 24 * 60 * 60;

export function asDeviceId(text: string | null | undefined): string | undefined {
  return text && /^[\w-]{1,100}$/.test(text) ? text : undefined;
}

export function readShopCookie({ headers, server }: FastifyRequest): string | undefined {
  return asDeviceId(server.parseCookie(headers.cookie ?? '')[NAME]);
}

export function setShopCookie(reply: FastifyReply, deps: Deps, deviceId: string): void {
  const cookie = reply.server.serializeCookie(NAME, deviceId, {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: isReachedByHttps(reply.request, deps),
    maxAge: MAX_AGE_SECONDS,
  });

  reply.header('set-cookie', cookie);
}

export async function noteSignIn(request: FastifyRequest, deps: Deps): Promise<void> {
  const deviceId = readShopCookie(request);

  if (deviceId) await inTransaction(deps, (unit) => noteStaffDevices(unit, [deviceId]));
}
