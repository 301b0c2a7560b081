import type { Routes } from '@fieldproof/api/app';
import { Webhook } from 'standardwebhooks';

export const INBOX_PATH = '/demo/pushes';

/** Plays the company's other system: it takes a push only with a valid signature. */
export interface Inbox {
  routes: Routes;
  trust(secret: string): void;
  hasVerified(visitId: string): boolean;
}

export function createInbox(): Inbox {
  const visitIds = new Set<string | undefined>();
  let webhook: Webhook | undefined;

  const routes: Routes = (app) => {
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, done) =>
      done(null, body),
    );

    app.post(
      INBOX_PATH,
      { config: { access: 'public', budget: 'none' }, schema: { hide: true } },
      async ({ body, headers }, reply) => {
        if (!webhook) return reply.code(503).send();

        try {
          const event = webhook.verify(String(body), headers as Record<string, string>);

          visitIds.add((event as { data: { submissionId?: string } }).data.submissionId);
        } catch {
          return reply.code(401).send();
        }

        return reply.code(204).send();
      },
    );
  };

  return {
    routes,
    trust: (secret) => void (webhook = new Webhook(secret)),
    hasVerified: (visitId) => visitIds.has(visitId),
  };
}
