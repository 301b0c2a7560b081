import { randomUUID } from 'node:crypto';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import { KeyRequest, ShopKey } from '@fieldproof/shared/contracts/enrolment';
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
import { postedForm, sendShopPage, serveShopPages } from '../http/shop-pages.ts';
import { DEAD_LINK, instructions, invitation } from './enrolment-html.ts';

function sendPage(reply: FastifyReply, content: string | undefined): FastifyReply {
  return sendShopPage(reply.code(content ? 200 : 404), 'Set up store codes', content ?? DEAD_LINK);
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
      const isStaffDevice = Boolean(readSessionCookie(request));

      return sendPage(reply, found && invitation(found.retailer.name, isStaffDevice));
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
      const enrolment = await enrolApp(deps, request.params.token, opener);

      if (enrolment) setShopCookie(reply, deps, opener.deviceId);

      return sendPage(reply, enrolment && instructions(enrolment.otpauthUri));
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
