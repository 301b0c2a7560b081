import { randomUUID } from 'node:crypto';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import { readLanguage } from '@fieldproof/shared/base/settings/language';
import { KeyRequest, ShopKey } from '@fieldproof/shared/contracts/enrolment';
import { t } from '@fieldproof/shared/contracts/words';
import {
  enrolApp,
  enrolPage,
  findLiveLink,
  type Opener,
} from '@fieldproof/shared/proof/enrolment/open-link';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { refusalError } from '../http/problems.ts';
import { readSessionCookie } from '../http/session-cookie.ts';
import { asDeviceId, readShopCookie, setShopCookie } from '../http/shop-cookie.ts';
import { browserLanguage, postedForm, sendShopPage, serveShopPages } from '../http/shop-pages.ts';
import { deadLink, instructions, invitation } from './enrolment-html.ts';

function sendPage(reply: FastifyReply, language: string, content: () => string): FastifyReply {
  return sendShopPage(reply, language, () => ({
    title: t('Set up store codes'),
    content: content(),
  }));
}

function sendDeadLink(reply: FastifyReply): FastifyReply {
  return sendPage(reply.code(404), browserLanguage(reply.request), deadLink);
}

/** A session that has expired marks a staff device as well as a live one. */
function openerOf(request: FastifyRequest, said: Omit<KeyRequest, 'retryKey'>): Opener {
  return {
    deviceId: said.deviceId ?? readShopCookie(request) ?? randomUUID(),
    isStaffDevice: Boolean(said.hadStaff || readSessionCookie(request)),
  };
}

/** What the shopkeeper sees behind a link. */
export const enrolmentPageRoutes: Routes = (app, deps) => {
  const config = { access: 'public', budget: 'sign-in' } as const;
  const link = { tags: ['Retailers'], params: Type.Object({ token: Type.String() }) };
  const page = { ...link, produces: ['text/html'] };

  serveShopPages(app);

  app.get(
    '/enrol/:token',
    { config, schema: { ...page, summary: 'The page behind an enrolment link' } },
    async (request, reply) => {
      const found = await findLiveLink(deps.db, request.params.token, deps.clock.now());
      if (!found) return sendDeadLink(reply);

      const language = await readLanguage(deps.db, found.retailer.language);
      const isStaffDevice = Boolean(readSessionCookie(request));

      return sendPage(reply, language, () => invitation(found.retailer.name, isStaffDevice));
    },
  );

  app.post(
    '/enrol/:token',
    { config, schema: { ...page, summary: 'Spend the link, and show the store its secret' } },
    async (request, reply) => {
      const form = postedForm(request);
      const opener = openerOf(request, {
        deviceId: asDeviceId(form.get('deviceId')),
        hadStaff: form.get('hadStaff') === 'true',
      });
      const found = await findLiveLink(deps.db, request.params.token, deps.clock.now());
      const language = await readLanguage(deps.db, found?.retailer.language);
      const enrolment = await enrolApp(deps, request.params.token, opener);
      if (!enrolment) return sendDeadLink(reply);

      setShopCookie(reply, deps, opener.deviceId);

      return sendPage(reply, language, () => instructions(enrolment.otpauthUri));
    },
  );

  app.post(
    '/enrol/:token/key',
    {
      config,
      schema: {
        ...link,
        summary: 'Spend the link on a key that its page keeps',
        body: KeyRequest,
        response: { 200: ShopKey },
      },
    },
    async (request, reply) => {
      const { retryKey, ...said } = request.body;
      const opener = openerOf(request, said);
      const key = await enrolPage(deps, request.params.token, { ...opener, retryKey });
      if (!key) throw refusalError(refusalFor('not_found.enrolment_link'));

      setShopCookie(reply, deps, opener.deviceId);

      return key;
    },
  );
};
