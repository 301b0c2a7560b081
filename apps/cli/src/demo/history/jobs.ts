import { notifications } from '@fieldproof/shared/base/db/schema/follow-ups';
import { messages } from '@fieldproof/shared/base/db/schema/messages';
import { outbox } from '@fieldproof/shared/base/db/schema/outbox';
import { indexBy } from '@fieldproof/shared/base/kernel/lists';
import { markDone } from '@fieldproof/shared/base/outbox/done';
import { enqueue } from '@fieldproof/shared/base/outbox/enqueue';
import type { Services } from '@fieldproof/shared/workflows/services';
import { HANDLERS } from '@fieldproof/worker/handlers';
import { and, eq, lte, ne } from 'drizzle-orm';

/** The services at another time. Their jobs stay in the outbox, as when the queue is down. */
export function servicesAt(services: Services, now: Date): Services {
  return {
    ...services,
    clock: { now: () => now },
    queues: { ...services.queues, isReachable: () => false },
  };
}

/** Does with the worker's own handlers all that is due by the services' clock, but sends no text. */
export async function runDueJobs(services: Services): Promise<void> {
  const { db, clock } = services;
  const runners = new Map(HANDLERS.map((handler) => [handler.kind.name, handler.start(services)]));

  const due = await db
    .select()
    .from(outbox)
    .where(and(lte(outbox.dueAt, clock.now()), ne(outbox.queue, 'messages')));

  if (due.length === 0) return;

  // A track asks to be measured at its start, its points, its end and midnight. Once is enough.
  const distinct = indexBy(due, ({ name, payload }) => JSON.stringify([name, payload]));

  for (const [name, jobs] of Map.groupBy(distinct.values(), (job) => job.name)) {
    await Promise.all(jobs.map(async ({ payload }) => runners.get(name)?.(payload)));
  }

  await markDone(
    db,
    due.map(({ id }) => id),
  );
  await runDueJobs(services);
}

/** The reminders of past days stay in the app, as read. Texting them now would be a flood. */
export async function quietenPastReminders({ db }: Services): Promise<void> {
  await db.update(notifications).set({ readAt: notifications.createdAt });
  await db.delete(outbox).where(eq(outbox.queue, 'messages'));
  await db.delete(messages).where(eq(messages.status, 'scheduled'));
}

/** Gives BullMQ what is still to come, such as next week's reminders. */
export async function handOverJobs(services: Services): Promise<void> {
  if (services.queues.isReachable())
    await enqueue(services, await services.db.select().from(outbox));
}
