import { enrolByLink, storeOfLink } from '@fieldproof/shared/proof/enrolment/links';
import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import { renderSVG } from 'uqr';
import type { Routes } from '../app.ts';
import { setContentPolicy } from '../http/security-headers.ts';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'";

const STYLE = `
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.5rem; line-height: 1.2 }
  button, a { display: block; box-sizing: border-box; width: 100%; padding: .8rem; border: 0; border-radius: .5rem;
    background: #0b5d4b; color: white; font: inherit; text-align: center; text-decoration: none }
  svg { display: block; width: 14rem; margin: auto }`;

const DEAD_LINK = `<h1>This link no longer works</h1>
  <p>A link works once, for a day. Ask the company for a new one.</p>`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function sendPage(reply: FastifyReply, content: string | undefined): FastifyReply {
  return reply.code(content ? 200 : 404).type('text/html; charset=utf-8').send(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Set up store codes</title>
<style>${STYLE}</style>
<main>${content ?? DEAD_LINK}</main>
</html>`);
}

function invitation(storeName: string): string {
  return `<h1>Set up codes for ${escapeHtml(storeName)}</h1>
    <p>When a sales rep visits, you give them a 6-digit code from an authenticator app on your phone.
    Install one first, such as Google Authenticator or Microsoft Authenticator.</p>
    <p>The next page shows your key once only. Open it when no rep is watching.</p>
    <form method="post"><button>Show my key</button></form>`;
}

function instructions(otpauthUri: string): string {
  const key = new URL(otpauthUri).searchParams.get('secret') ?? '';

  return `<h1>Add this key to your app</h1>
    <a href="${escapeHtml(otpauthUri)}">Open my authenticator app</a>
    <p>Or scan this with the app on another phone:</p>
    ${renderSVG(otpauthUri, { border: 4 })}
    <p>Or type the key: <code>${key.replace(/.{4}(?!$)/g, '$& ')}</code></p>
    <p>Show this page to nobody. Give a code only to a rep who is in your store.</p>`;
}

/** What the shopkeeper sees. It needs no script, so it works on any phone with a browser. */
export const enrolmentPageRoutes: Routes = (app, deps) => {
  const config = { access: 'public', budget: 'sign-in' } as const;
  const schema = {
    tags: ['Retailers'],
    params: Type.Object({ token: Type.String() }),
    produces: ['text/html'],
  };

  setContentPolicy(app, POLICY);
  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, _body, done) => done(null),
  );

  app.get(
    '/enrol/:token',
    { config, schema: { ...schema, summary: 'The page behind a texted enrolment link' } },
    async ({ params }, reply) => {
      const store = await storeOfLink(deps.db, params.token, deps.clock.now());

      return sendPage(reply, store && invitation(store.name));
    },
  );

  app.post(
    '/enrol/:token',
    { config, schema: { ...schema, summary: 'Spend the link, and show the store its secret' } },
    async ({ params }, reply) => {
      const enrolment = await enrolByLink(deps, params.token);

      return sendPage(reply, enrolment && instructions(enrolment.otpauthUri));
    },
  );
};
