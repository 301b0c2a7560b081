import { readLanguage } from '@fieldproof/shared/base/settings/language';
import { dateInWords } from '@fieldproof/shared/contracts/catalogue/units';
import { t } from '@fieldproof/shared/contracts/words';
import {
  answerSpotCheck,
  type AskedVisit,
  findSpotCheck,
} from '@fieldproof/shared/oversight/spot-checks/answer';
import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import {
  browserLanguage,
  escaped,
  postedForm,
  sendShopPage,
  serveShopPages,
} from '../http/shop-pages.ts';

function contentOf(asked: AskedVisit | undefined): string {
  if (!asked) {
    return escaped`<h1>${t('This link no longer works')}</h1>
<p>${t('There is nothing that you need to do.')}</p>`;
  }

  if (asked.status !== 'asked') {
    return escaped`<h1>${t('Thank you')}</h1>
<p>${t('We have your answer. There is nothing more to do.')}</p>`;
  }

  const question = t('Did {repName} come to {storeName} on {date}?', {
    repName: asked.repName,
    storeName: asked.storeName,
    date: dateInWords(asked.date, 'full'),
  });

  return escaped`<h1>${question}</h1>
<p>${t('We ask a few stores at random. If you are not sure, you need not answer.')}</p>
<form method="post">
  <button name="answer" value="yes">${t('Yes')}</button>
  <button name="answer" value="no">${t('No')}</button>
</form>`;
}

/** Messaging apps fetch links to preview them, so only a POST answers. */
export const spotCheckPageRoutes: Routes = (app, deps) => {
  const config = { access: 'public', budget: 'sign-in' } as const;
  const page = {
    tags: ['Visits'],
    params: Type.Object({ token: Type.String() }),
    produces: ['text/html'],
  };

  async function sendState(
    reply: FastifyReply,
    asked: AskedVisit | undefined,
  ): Promise<FastifyReply> {
    const language = asked
      ? await readLanguage(deps.db, asked.storeLanguage)
      : browserLanguage(reply.request);

    if (!asked) reply.code(404);

    return sendShopPage(reply, language, () => ({
      title: t('Did our rep come?'),
      content: contentOf(asked),
    }));
  }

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

      return sendState(reply, await findSpotCheck(deps, request.params.token));
    },
  );
};
