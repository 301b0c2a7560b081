import { fastifyStatic } from '@fastify/static';
import { SHOP_PAGE_FILES } from '@fieldproof/shared/contracts/shop-files';
import type { Routes } from '../app.ts';
import { setContentPolicy } from '../http/security-headers.ts';
import { sendRootFile } from './web-app.ts';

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

  for (const name of [...SHOP_PAGE_FILES, 'enrol.js', 'service-worker.js']) {
    app.get(`/shop/${name}`, file, (_request, reply) => sendRootFile(reply, `shop/${name}`));
  }
};
