import { renderSVG } from 'uqr';
import { escapeHtml } from '../http/shop-pages.ts';

export const DEAD_LINK = `<h1>This link no longer works</h1>
  <p>A link works once, and for a limited time. Ask your sales rep or the company for a new one.</p>
  <p>Did you already use it on this phone?</p>
  <a href="/shop/">Show my code</a>`;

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
