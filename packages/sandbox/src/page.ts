import { FAULTS, PROVIDERS, type ReceivedText } from './network.ts';

const SHOWN_TEXTS = 200;

const STYLE = `<style>
  body { font: 16px/1.4 system-ui, sans-serif; margin: 0 auto; max-width: 60rem; padding: 1rem }
  table { border-collapse: collapse; width: 100% }
  th, td { border-bottom: 1px solid #8884; padding: .5rem; text-align: left; vertical-align: top }
  form { display: flex; flex-wrap: wrap; gap: .5rem; margin: .75rem 0 }
</style>`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function document(head: string, body: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>SMS sandbox</title>${head}${STYLE}${body}</html>`;
}

function options(values: readonly string[]): string {
  return values.map((value) => `<option>${value}</option>`).join('');
}

function row({ receivedAt, to, text, channel, api, fate }: ReceivedText): string {
  const cells = [receivedAt.toISOString().slice(11, 19), to, text, channel, api, fate];

  return `<tr>${cells.map((cell) => `<td>${escapeHtml(cell)}</td>`).join('')}</tr>`;
}

/** Newest first. It refreshes itself, since a script would be one more thing to trust. */
export function textsPage(texts: ReceivedText[]): string {
  const rows = texts.slice(-SHOWN_TEXTS).toReversed().map(row).join('');

  return document(
    '<meta http-equiv="refresh" content="3">',
    `<h1>Texts received</h1>
<p>No real phone gets these. <a href="/controls">Reply, or make a provider fail</a>.</p>
<table><tr><th>UTC</th><th>To</th><th>Text</th><th>Channel</th><th>Through</th><th>Fate</th></tr>${rows}</table>`,
  );
}

export function controlsPage(): string {
  return document(
    '',
    `<h1>Sandbox controls</h1>
<p><a href="/">Texts received</a></p>
<h2>Reply from a phone</h2>
<form method="post" action="/controls/replies">
  <label>From <input name="from" type="tel" placeholder="+447700900123" required></label>
  <label>Text <input name="text" value="STOP" required></label>
  <button>Send</button>
</form>
<h2>Make a provider fail</h2>
<form method="post" action="/controls/faults">
  <label>Provider <select name="provider">${options(PROVIDERS)}</select></label>
  <label>Fault <select name="fault">${options(['none', ...FAULTS])}</select></label>
  <button>Set</button>
</form>`,
  );
}
