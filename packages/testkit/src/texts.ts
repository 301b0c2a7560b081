import type { Callback } from '@fieldproof/sandbox/wire';
import type { Message, MessageBody } from '@fieldproof/shared/contracts/messages';
import { type Answer, succeeded } from './client.ts';
import type { World } from './world.ts';

export const PHONE = '+447700900123';

/** Schedules a text to `PHONE`, and gives its id. */
export async function givenMessage(
  world: World,
  fields: Partial<MessageBody> = {},
): Promise<string> {
  const body = { to: PHONE, text: 'Your order has left.', ...fields };

  return (await succeeded<Message>(world.admin.post('/v1/messages', body))).id;
}

export function messageOf(world: World, id: string): Promise<Message> {
  return succeeded(world.admin.get(`/v1/messages/${id}`));
}

/** The code in the last text that this phone received. */
export function lastCodeTo(world: World, phone: string): string {
  const code = /\b\d{6}\b/.exec(world.sandbox.textsTo(phone).at(-1)?.text ?? '')?.[0];
  if (!code) throw new Error('That phone has had no code.');

  return code;
}

export function wrongCode(code: string): string {
  return String((Number(code) + 1) % 1e6).padStart(6, '0');
}

/** Makes a provider's request of this world's API, whichever process its URL names. */
export function deliver(world: World, { method, url, body, headers }: Callback): Promise<Answer> {
  const { pathname, search } = new URL(url, world.url);

  return world.stranger.send(method, pathname + search, body, headers);
}
