import { setTimeout as sleep } from 'node:timers/promises';
import { coalesce } from '../../base/db/coalesce.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { FINAL_STATUSES, type Message } from '../../contracts/messages.ts';
import { presentMessage } from './present.ts';

const LOOK_EVERY_MS = 250;

/** A message as it stood at one entry of its history. The entries are numbered from 1. */
export interface MessageChange {
  revision: number;
  message: Message;
}

/** Gives the changes after revision `seen`, and ends at a final status or when told to. */
export type WatchMessage = (
  first: Message,
  seen: number,
  signal: AbortSignal,
) => AsyncGenerator<MessageChange>;

/** Changes between two looks are still in the history, so none is skipped. */
function changesAfter(seen: number, message: Message): MessageChange[] {
  return message.history.slice(seen).map(({ status, error }, index) => {
    const revision = seen + index + 1;
    const history = message.history.slice(0, revision);

    return { revision, message: { ...message, status, error, history } };
  });
}

/**
 * Asks Postgres, once for all of this process's streams. Unlike NOTIFY, that costs a batch of
 * announces nothing and loses nothing when a connection drops.
 */
export function createMessageWatcher({ db }: Deps): WatchMessage {
  let tick: Promise<void> | undefined;

  const nextTick = (): Promise<void> =>
    (tick ??= sleep(LOOK_EVERY_MS).then(() => (tick = undefined)));

  const reread = coalesce(
    async (ids: string[]) => {
      const rows = await db
        .select()
        .from(messages)
        .where(anyOf(messages.id, unique(ids)));
      const byId = indexBy(rows.map(presentMessage), (message) => message.id);

      return ids.map((id) => byId.get(id));
    },
    { maxItems: 5000 },
  );

  return async function* watch(first, seen, signal) {
    let message: Message | undefined = first;
    let revision = seen;

    while (message && !signal.aborted) {
      yield* changesAfter(revision, message);
      if (FINAL_STATUSES.includes(message.status)) return;

      revision = message.history.length;
      await nextTick();
      message = await reread(first.id);
    }
  };
}
