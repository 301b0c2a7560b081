import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fastifyStatic } from '@fastify/static';
import { inLanguage, shippedLanguage } from '@fieldproof/shared/base/kernel/languages';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import { readSettings } from '@fieldproof/shared/base/settings/settings';
import { AppConfig, type MapTiles } from '@fieldproof/shared/contracts/app-config';
import { APP_SECTIONS } from '@fieldproof/shared/contracts/app-sections';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { codeChannelsOf } from '@fieldproof/shared/messaging/providers/sms';
import { vapidKeysOf } from '@fieldproof/shared/messaging/web-push/vapid';
import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { App, Routes } from '../app.ts';
import { refusalError } from '../http/problems.ts';
import { setContentPolicy } from '../http/security-headers.ts';
import { browserLanguage } from '../http/shop-pages.ts';

const WEB_ROOT = join(import.meta.dirname, '../../../web/dist');

const ROOT_FILES = ['service-worker.js', 'icon.svg', 'icon-192.png', 'icon-512.png'];

const PAGE_PATHS = [
  '/',
  '/index.html',
  ...APP_SECTIONS.flatMap((name) => [`/${name}`, `/${name}/*`]),
];

const NOT_BUILT = refusalFor('web_app_not_built');

/** Nothing inline and nothing from elsewhere, but for the map's tiles. */
function contentPolicy(tiles: MapTiles | null): string {
  const tileOrigin = tiles?.url.split('/', 3).join('/').replace('{s}', '*');

  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    ["img-src 'self' data: blob:", tileOrigin].filter(Boolean).join(' '),
    "connect-src 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** What is not named by its content is checked with the server at every use. */
export function sendRootFile(reply: FastifyReply, name: string): FastifyReply {
  if (!existsSync(join(WEB_ROOT, name))) throw refusalError(NOT_BUILT);

  return reply.sendFile(name, WEB_ROOT, { maxAge: 0 });
}

/** A phone writes these words on its home screen. The page names its own language in the query. */
export function serveManifest(app: App, path: string, words: () => object): void {
  const file = join(WEB_ROOT, path);

  app.get(
    path,
    {
      config: { access: 'public', budget: 'none' },
      schema: { hide: true, querystring: Type.Object({ language: Type.Optional(Type.String()) }) },
    },
    async (request, reply) => {
      if (!existsSync(file)) throw refusalError(NOT_BUILT);

      const built = JSON.parse(await readFile(file, 'utf8')) as object;
      const language = shippedLanguage(request.query.language, browserLanguage(request));

      return reply
        .type('application/manifest+json')
        .send(inLanguage(language, () => ({ ...built, lang: locale(), ...words() })));
    },
  );
}

export const webAppRoutes: Routes = async (app, deps, options) => {
  const file = { config: { access: 'public', budget: 'none' }, schema: { hide: true } } as const;
  const vapidPublicKey = vapidKeysOf(deps.keys).publicKey;
  const isDemo = (): boolean => app.hasRoute({ method: 'GET', url: '/demo/people' });

  async function readTiles(): Promise<MapTiles | null> {
    return options.mapTiles ?? (await readSettings(deps.db)).mapTiles;
  }

  /** The app opens while the database is away, with its maps on a plain grid. */
  async function sendPage(reply: FastifyReply): Promise<FastifyReply> {
    reply.header('content-security-policy', contentPolicy(await readTiles().catch(() => null)));

    return sendRootFile(reply, 'index.html');
  }

  setContentPolicy(app, contentPolicy(null));
  await app.register(fastifyStatic, { serve: false, preCompressed: true });

  app.get(
    '/v1/app-config',
    {
      config: { access: 'public' },
      schema: {
        tags: ['Web app'],
        summary: 'What the web app needs before anyone signs in',
        response: { 200: AppConfig },
      },
    },
    async () => ({
      mapTiles: await readTiles(),
      vapidPublicKey,
      demo: isDemo(),
      smsAvailable: deps.sms.providers.length > 0,
      codeChannels: codeChannelsOf(deps.sms),
    }),
  );

  for (const path of PAGE_PATHS) {
    app.get(path, file, (_request, reply) => sendPage(reply));
  }

  for (const name of ROOT_FILES) {
    app.get(`/${name}`, file, (_request, reply) => sendRootFile(reply, name));
  }

  serveManifest(app, '/manifest.webmanifest', () => ({
    description: t('Store visits, with proof.'),
    shortcuts: [{ name: t('Log a visit'), url: '/stores' }],
  }));

  app.get(
    '/assets/:name',
    { ...file, schema: { hide: true, params: Type.Object({ name: Type.String() }) } },
    ({ params: { name } }, reply) => {
      const isServed = /^\w[\w.-]{0,200}$/.test(name) && (isDemo() || !name.startsWith('demo-'));

      if (!isServed) return reply.callNotFound();

      return reply.sendFile(`assets/${name}`, WEB_ROOT, { maxAge: '1y', immutable: true });
    },
  );
};
