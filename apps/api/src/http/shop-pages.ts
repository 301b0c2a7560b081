import { inLanguage, shippedLanguage } from '@fieldproof/shared/base/kernel/languages';
import { directionOf } from '@fieldproof/shared/contracts/words';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../app.ts';
import { setContentPolicy } from './security-headers.ts';

// Pages for shopkeepers, which work with no script, no sign-in and on any phone.

const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

const STYLE = `
  :root { color-scheme: light dark; --page: white; --text: #16211f; --accent: #0b5d4b; --on-accent: white; --notice: #fdf0d5 }
  @media (prefers-color-scheme: dark) { :root { --page: #101615; --text: #e6edeb; --accent: #5fd0bd; --on-accent: #06231e; --notice: #3d2f10 } }
  body { background: var(--page); color: var(--text) }
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.5rem; line-height: 1.3 }
  h2 { font-size: 1.1rem; margin-block: 2rem 0 }
  button, a { display: block; box-sizing: border-box; width: 100%; padding: .8rem; border: 2px solid var(--accent); border-radius: .5rem;
    background: var(--accent); color: var(--on-accent); font: inherit; text-align: center; text-decoration: none }
  #page-way:not([hidden]) ~ form button { background: none; color: var(--accent) }
  [role=alert]:not(:empty) { padding: .8rem; border-radius: .5rem; background: var(--notice) }
  button + button { margin-block-start: 1rem }
  code { direction: ltr; unicode-bidi: isolate }
  svg { display: block; width: 14rem; margin: auto }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Names and translations alike are text, so every value is escaped. */
export function escaped(parts: TemplateStringsArray, ...texts: string[]): string {
  return String.raw({ raw: parts }, ...texts.map(escapeHtml));
}

/** For a page that knows no store. */
export function browserLanguage({ headers }: FastifyRequest): string {
  const wanted = (headers['accept-language'] ?? '')
    .split(',')
    .map((range) => range.split(/;\s*q=/i))
    .map(([tag = '', weight = '1']) => ({ tag: tag.trim(), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight - one.weight);

  return shippedLanguage(...wanted.map(({ tag }) => tag));
}

export function sendShopPage(
  reply: FastifyReply,
  language: string,
  write: () => { title: string; content: string },
): FastifyReply {
  const { title, content } = inLanguage(language, write);

  return reply.type('text/html; charset=utf-8').send(`<!doctype html>
<html lang="${language}" dir="${directionOf(language)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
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
