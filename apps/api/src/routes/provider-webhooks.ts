import { WebhookReceipt } from '@fieldproof/shared/contracts/messages';
import * as take from '@fieldproof/shared/messaging/messages/webhooks';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const WEBHOOKS: [path: string, handler: take.WebhookHandler, summary: string][] = [
  ['infobip/reports', take.takeInfobipDeliveryReports, "Infobip's delivery reports"],
  ['infobip/inbound', take.takeInfobipReplies, 'Replies through Infobip'],
  ['vonage/status', take.takeVonageStatus, "Statuses from Vonage's Messages API"],
  ['vonage/voice', take.takeVonageCallEvent, "Events of Vonage's calls"],
  ['vonage/inbound', take.takeVonageReply, "Replies through Vonage's Messages API"],
  ['vonage/sms/receipts', take.takeVonageReceipt, "Receipts from Vonage's SMS API"],
  ['vonage/sms/inbound', take.takeVonageSmsReply, "Replies through Vonage's SMS API"],
];

/** Infobip's batches can be set to a thousand delivery reports. */
const MAX_BODY_BYTES = 2 * 1024 * 1024;

export const providerWebhookRoutes: Routes = (app, deps) => {
  // Signatures are over the bytes as they came.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  for (const [path, handler, summary] of WEBHOOKS) {
    app.route({
      method: path.includes('/sms/') ? ['GET', 'POST'] : 'POST',
      url: `/webhooks/${path}`,
      exposeHeadRoute: false,
      bodyLimit: MAX_BODY_BYTES,
      config: { access: 'public', budget: 'providers' },
      schema: { tags: ['Providers'], summary, response: { 200: WebhookReceipt } },

      async handler({ headers, url, body }) {
        const query = new URLSearchParams(/\?.*/.exec(url)?.[0]);
        const bytes = Buffer.isBuffer(body) ? body : Buffer.alloc(0);

        return unwrap(await handler(deps, { headers, query, body: bytes }));
      },
    });
  }
};
