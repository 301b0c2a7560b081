import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../app.ts';
import { setContentPolicy } from './security-headers.ts';

// Pages for shopkeepers, which work with no script, no sign-in and on any phone.

const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

const STYLE = `
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.5rem; line-height: 1.2 }
  h2 { font-size: 1.1rem; margin-block: 2rem 0 }
  button, a { display: block; box-sizing: border-box; width: 100%; padding: .8rem; border: 2px solid #0b5d4b; border-radius: .5rem;
    background: #0b5d4b; color: white; font: inherit; text-align: center; text-decoration: none }
  #page-way:not([hidden]) ~ form button { background: none; color: #0b5d4b }
  [role=alert]:not(:empty) { padding: .8rem; border-radius: .5rem; background: #fdf0d5 }
  button + button { margin-block-start: 1rem }
  svg { display: block; width: 14rem; margin: auto }`;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function sendShopPage(reply: FastifyReply, title: string, content: string): FastifyReply {
  return reply.type('text/html; charset=utf-8').send(`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
<main>${content}</main>
</html>`);
}

export function serveShopPages(app: App): void {
  setContentPolicy(app, POLICY);

  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, body, done) => done(null, new URLSearchParams(String(body))),
  );
}

export function postedForm({ body }: FastifyRequest): URLSearchParams {
  return body instanceof URLSearchParams ? body : new URLSearchParams();
}
