import {
  answerSpotCheck,
  type AskedVisit,
  findSpotCheck,
} from '@fieldproof/shared/oversight/spot-checks/answer';
import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { escapeHtml, postedForm, sendShopPage, serveShopPages } from '../http/shop-pages.ts';

const TITLE = 'Did our rep come?';

const THANKS = '<h1>Thank you</h1>\n<p>We have your answer. There is nothing more to do.</p>';
const TOO_LATE = '<h1>This link no longer works</h1>\n<p>There is nothing that you need to do.</p>';

function question({ repName, storeName, date }: AskedVisit): string {
  const day = new Date(date).toLocaleDateString('en-GB', { dateStyle: 'full', timeZone: 'UTC' });

  return `<h1>${escapeHtml(`Did ${repName} come to ${storeName} on ${day}?`)}</h1>
<p>We ask a few stores at random. If you are not sure, you need not answer.</p>
<form method="post">
  <button name="answer" value="yes">Yes</button>
  <button name="answer" value="no">No</button>
</form>`;
}

function sendState(reply: FastifyReply, asked: AskedVisit | undefined): FastifyReply {
  if (!asked) return sendShopPage(reply.code(404), TITLE, TOO_LATE);

  return sendShopPage(reply, TITLE, asked.status === 'asked' ? question(asked) : THANKS);
}

/** Messaging apps fetch links to preview them, so only a POST answers. */
export const spotCheckPageRoutes: Routes = (app, deps) => {
  const config = { access: 'public', budget: 'sign-in' } as const;
  const page = {
    tags: ['Visits'],
    params: Type.Object({ token: Type.String() }),
    produces: ['text/html'],
  };

  serveShopPages(app);

  app.get(
    '/check/:token',
    { config, schema: { ...page, summary: 'The shopkeeper’s spot-check page' } },
    async ({ params }, reply) => sendState(reply, await findSpotCheck(deps, params.token)),
  );

  app.post(
    '/check/:token',
    {
      config,
      schema: { ...page, summary: 'Answer it, with the form field `answer`: `yes` or `no`' },
    },
    async (request, reply) => {
      const asked = await findSpotCheck(deps, request.params.token);
      const answer = postedForm(request).get('answer');

      if (!asked || (answer !== 'yes' && answer !== 'no')) return sendState(reply.code(400), asked);

      await answerSpotCheck(deps, asked, answer === 'yes');

      return sendShopPage(reply, TITLE, THANKS);
    },
  );
};
