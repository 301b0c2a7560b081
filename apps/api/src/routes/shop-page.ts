import { fastifyStatic } from '@fastify/static';
import { inLanguage, shippedLanguage } from '@fieldproof/shared/base/kernel/languages';
import { shopWording } from '@fieldproof/shared/contracts/catalogue/shop-words';
import { SHOP_PAGE_FILES } from '@fieldproof/shared/contracts/shop-files';
import { t } from '@fieldproof/shared/contracts/words';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { setContentPolicy } from '../http/security-headers.ts';
import { browserLanguage } from '../http/shop-pages.ts';
import { sendRootFile, serveManifest } from './web-app.ts';

/** The worker fetches the page's own files, and nothing else connects anywhere. */
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; manifest-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The shopkeeper's authenticator. Its keys are on the phone, so it is the same for every store. */
export const shopPageRoutes: Routes = async (app) => {
  const file = { config: { access: 'public', budget: 'none' }, schema: { hide: true } } as const;

  setContentPolicy(app, POLICY);
  await app.register(fastifyStatic, { serve: false, preCompressed: true });

  app.get('/shop', file, (_request, reply) => reply.redirect('/shop/'));
  app.get('/shop/', file, (_request, reply) => sendRootFile(reply, 'shop/index.html'));

  app.get(
    '/shop/words.json',
    {
      ...file,
      schema: { hide: true, querystring: Type.Object({ language: Type.Optional(Type.String()) }) },
    },
    async (request) =>
      inLanguage(shippedLanguage(request.query.language, browserLanguage(request)), shopWording),
  );

  serveManifest(app, '/shop/manifest.webmanifest', () => ({
    name: t('Store code'),
    short_name: t('Store code'),
    description: t('The code that proves a sales rep visited your store.'),
  }));

  for (const name of [...SHOP_PAGE_FILES, 'enrol.js', 'service-worker.js']) {
    app.get(`/shop/${name}`, file, (_request, reply) => sendRootFile(reply, `shop/${name}`));
  }
};
