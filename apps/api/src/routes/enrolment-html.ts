import { shopWording } from '@fieldproof/shared/contracts/catalogue/shop-words';
import { t } from '@fieldproof/shared/contracts/words';
import { renderSVG } from 'uqr';
import { escaped } from '../http/shop-pages.ts';

export function deadLink(): string {
  return escaped`<h1>${t('This link no longer works')}</h1>
    <p>${t('A link works once, and for a limited time. Ask your sales rep or the company for a new one.')}</p>
    <p>${t('Did you already use it on this phone?')}</p>
    <a href="/shop/">${t('Show my code')}</a>`;
}

/** The script reveals what the browser can do. Without it, the form still works. */
export function invitation(storeName: string, isStaffDevice: boolean): string {
  return escaped`<h1>${t('Set up codes for {storeName}', { storeName })}</h1>
    <p id="staff" role="alert" ${isStaffDevice ? '' : 'hidden'}>${t('Staff have signed in on this browser. Open the link on the shopkeeper’s own phone, or visits to this store will be flagged.')}</p>
    <p>${t('When a sales rep visits, you give them a 6-digit code from your phone.')}</p>
    <div id="page-way" hidden data-wording="${JSON.stringify(shopWording())}">
      <p>${t('This page can show the codes. It needs no other app, and afterwards no internet.')}</p>
      <button id="keep" type="button">${t('Get codes on this phone')}</button>
    </div>
    <p id="problem" role="alert"></p>
    <form method="post">
      <h2>${t('With an authenticator app')}</h2>
      <p>${t('Install one first, such as Google Authenticator or Microsoft Authenticator. The next page shows your key once only. Open it when no rep is watching.')}</p>
      <input type="hidden" name="deviceId">
      <input type="hidden" name="hadStaff">
      <button>${t('Show my key')}</button>
    </form>
    <script src="/shop/enrol.js"></script>`;
}

export function instructions(otpauthUri: string): string {
  const key = new URL(otpauthUri).searchParams.get('secret') ?? '';

  return [
    escaped`<h1>${t('Add this key to your app')}</h1>
    <a href="${otpauthUri}">${t('Open my authenticator app')}</a>
    <p>${t('Or scan this with the app on another phone:')}</p>`,
    renderSVG(otpauthUri, { border: 4 }),
    escaped`<p>${t('Or type the key:')} <code>${key.replace(/.{4}(?!$)/g, '$& ')}</code></p>
    <p>${t('Show this page to nobody. Give a code only to a rep who is in your store.')}</p>`,
  ].join('\n');
}
