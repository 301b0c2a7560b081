import { renderSVG } from 'uqr';

const STYLE = `
  body { font: 1.1rem/1.5 system-ui, sans-serif; max-width: 26rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.5rem; line-height: 1.2 }
  h2 { font-size: 1.1rem; margin-block: 2rem 0 }
  button, a { display: block; box-sizing: border-box; width: 100%; padding: .8rem; border: 2px solid #0b5d4b; border-radius: .5rem;
    background: #0b5d4b; color: white; font: inherit; text-align: center; text-decoration: none }
  #page-way:not([hidden]) ~ form button { background: none; color: #0b5d4b }
  [role=alert]:not(:empty) { padding: .8rem; border-radius: .5rem; background: #fdf0d5 }
  svg { display: block; width: 14rem; margin: auto }`;

export const DEAD_LINK = `<h1>This link no longer works</h1>
  <p>A link works once, and for a limited time. Ask your sales rep or the company for a new one.</p>
  <p>Did you already use it on this phone?</p>
  <a href="/shop/">Show my code</a>`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function pageWith(content: string): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Set up store codes</title>
<style>${STYLE}</style>
<main>${content}</main>
</html>`;
}

/** The script reveals what the browser can do. Without it, the form still works. */
export function invitation(storeName: string, isStaffDevice: boolean): string {
  return `<h1>Set up codes for ${escapeHtml(storeName)}</h1>
    <p id="staff" role="alert" ${isStaffDevice ? '' : 'hidden'}>Staff have signed in on this browser.
    Open the link on the shopkeeper’s own phone, or visits to this store will be flagged.</p>
    <p>When a sales rep visits, you give them a 6-digit code from your phone.</p>
    <div id="page-way" hidden>
      <p>This page can show the codes. It needs no other app, and afterwards no internet.</p>
      <button id="keep" type="button">Get codes on this phone</button>
    </div>
    <p id="problem" role="alert"></p>
    <form method="post">
      <h2>With an authenticator app</h2>
      <p>Install one first, such as Google Authenticator or Microsoft Authenticator.
      The next page shows your key once only. Open it when no rep is watching.</p>
      <input type="hidden" name="deviceId">
      <input type="hidden" name="hadStaff">
      <button>Show my key</button>
    </form>
    <script src="/shop/enrol.js"></script>`;
}

export function instructions(otpauthUri: string): string {
  const key = new URL(otpauthUri).searchParams.get('secret') ?? '';

  return `<h1>Add this key to your app</h1>
    <a href="${escapeHtml(otpauthUri)}">Open my authenticator app</a>
    <p>Or scan this with the app on another phone:</p>
    ${renderSVG(otpauthUri, { border: 4 })}
    <p>Or type the key: <code>${key.replace(/.{4}(?!$)/g, '$& ')}</code></p>
    <p>Show this page to nobody. Give a code only to a rep who is in your store.</p>`;
}
