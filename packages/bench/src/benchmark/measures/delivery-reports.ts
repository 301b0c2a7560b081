import { createHmac, randomUUID } from 'node:crypto';
import { say } from '@fieldproof/cli/output';
import { STATUSES } from '@fieldproof/sandbox/infobip/callbacks';
import { messages } from '@fieldproof/shared/base/db/schema/messages';
import { insertAll, writeTogether } from '@fieldproof/shared/base/db/sets';
import { referenceOf } from '@fieldproof/shared/messaging/messages/reference';
import { eq } from 'drizzle-orm';
import type { Bench } from '../bench.ts';
import { inChunks } from '../company.ts';
import { type Figure, rateFigure } from '../figures.ts';
import { applyLoad, medianRate, type Post, type Rate, repeat, showRate } from '../load.ts';
import { repAt, REPS } from '../sample.ts';
import type { Yardsticks } from './yardsticks.ts';

const RESULTS_PER_BATCH = 100;

function sentMessage(index: number, now: Date): typeof messages.$inferInsert {
  const id = randomUUID();

  return {
    id,
    kind: 'plain',
    phone: repAt(index % REPS).phone,
    text: 'Your order has left.',
    encoding: 'gsm7',
    segments: 1,
    createdAt: now,
    sendAt: now,
    expiresAt: now,
    status: 'sent',
    history: [{ status: 'sent', at: now.toISOString() }],
    attempts: 1,
    provider: 'infobip',
    providerMessageId: referenceOf({ messageId: id, attempt: 1 }),
  };
}

function deliveryReportOn({ sandbox }: Bench, sent: (typeof messages.$inferInsert)[]): Post {
  const results = sent.map(({ providerMessageId, phone }) => ({
    messageId: providerMessageId,
    callbackData: providerMessageId,
    to: phone.slice(1),
    doneAt: '2027-03-02T09:15:00.123+0000',
    price: { pricePerMessage: 0.04, currency: 'EUR' },
    status: STATUSES.delivered,
  }));

  const body = JSON.stringify({ results });
  const signature = createHmac('sha256', sandbox.credentials.infobip.webhookSecret).update(body);
  const headers = {
    'content-type': 'application/json',
    'x-infobip-signature': signature.digest('hex'),
  };

  return { path: '/webhooks/infobip/reports', headers, body };
}

export async function measureDeliveryReports(
  bench: Bench,
  { oneInsert }: Yardsticks,
): Promise<Figure[]> {
  const { api, deps, runs, seconds } = bench;
  const countDelivered = (): Promise<number> =>
    deps.db.$count(messages, eq(messages.status, 'delivered'));

  async function store(amount: number): Promise<Rate> {
    const deliveryReports: Post[] = [];

    await inChunks('sent texts', [0, amount * RESULTS_PER_BATCH], async (indexes) => {
      const sent = indexes.map((index) => sentMessage(index, deps.clock.now()));

      await writeTogether(deps.db, [insertAll(messages, sent)]);
      while (sent.length > 0)
        deliveryReports.push(deliveryReportOn(bench, sent.splice(0, RESULTS_PER_BATCH)));
    });

    const before = await countDelivered();
    const next = (): Post => deliveryReports.pop() ?? deliveryReportOn(bench, []);
    const { perSecond, p99Ms } = await applyLoad({
      url: api.url,
      next,
      status: 200,
      limit: { amount },
    });

    return { perSecond: (perSecond * ((await countDelivered()) - before)) / amount, p99Ms };
  }

  say('Delivery results');
  await store(200);

  const rates = await repeat(runs, async () => showRate('results', await store(125 * seconds)));
  const measure = `Delivery results, in batches of ${RESULTS_PER_BATCH}`;

  return [rateFigure(measure, medianRate(rates), 5, oneInsert)];
}
