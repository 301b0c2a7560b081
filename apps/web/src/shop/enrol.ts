// The script of the page behind an enrolment link.
import type { KeyRequest, ShopKey } from '@fieldproof/shared/contracts/enrolment';
import type { Problem } from '@fieldproof/shared/contracts/primitives';
import { readDeviceId } from '../offline/device.ts';
import { importSecret } from './code.ts';
import { canKeepKeys, keepStore } from './keys.ts';
import { find, IS_APPLE_PHONE, keepPageOffline, showProblem } from './page.ts';

const TIMEOUT_MS = 20_000;

/** The staff app remembers its user under this name, and leaves a null there at sign-out. */
function hadStaff(): boolean {
  try {
    return localStorage.getItem('fieldproof.user') !== null;
  } catch {
    return false;
  }
}

function askForKey(request: KeyRequest): Promise<Response> {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), TIMEOUT_MS);

  return fetch(`${location.pathname}/key`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
    signal: patience.signal,
  });
}

async function takeKey(request: KeyRequest): Promise<void> {
  // First, so that a signal which fails now leaves the link unspent.
  await keepPageOffline();

  const response = await askForKey(request);
  if (!response.ok) return showProblem(((await response.json()) as Problem).detail);

  const { secret, ...store } = (await response.json()) as ShopKey;
  const bytes = Uint8Array.from(atob(secret), (character) => character.charCodeAt(0));

  await keepStore({ ...store, key: await importSecret(bytes) });
  location.replace('/shop/');
}

function offerPage(device: Omit<KeyRequest, 'retryKey'>): void {
  const button = find<HTMLButtonElement>('#keep');
  const retryKey = crypto.getRandomValues(new Uint32Array(8)).join('-');

  button.addEventListener('click', () => {
    button.disabled = true;
    showProblem('');

    void takeKey({ ...device, retryKey })
      .catch(() =>
        showProblem('That did not finish. Stay on this page, check your signal and press again.'),
      )
      .finally(() => (button.disabled = false));
  });

  find('#page-way').hidden = false;
}

async function start(): Promise<void> {
  const device = { deviceId: await readDeviceId().catch(() => undefined), hadStaff: hadStaff() };

  find<HTMLInputElement>('[name=deviceId]').value = device.deviceId ?? '';
  find<HTMLInputElement>('[name=hadStaff]').value = String(device.hadStaff);
  if (device.hadStaff) find('#staff').hidden = false;

  if (!(await canKeepKeys())) {
    return showProblem(
      'This browser cannot keep codes. Open the link in Chrome, or use an authenticator app.',
    );
  }

  offerPage(device);

  if (IS_APPLE_PHONE) {
    showProblem(
      'An iPhone may forget this page’s codes after a week unused. An authenticator app is safer.',
    );
  }
}

void start();
