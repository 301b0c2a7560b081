// The script of the page behind an enrolment link.
import type { ShopWording } from '@fieldproof/shared/contracts/catalogue/shop-words';
import type { KeyRequest, ShopKey } from '@fieldproof/shared/contracts/enrolment';
import type { Problem } from '@fieldproof/shared/contracts/primitives';
import { readDeviceId } from '../offline/device.ts';
import { importSecret } from './code.ts';
import { canKeepKeys, keepStore } from './keys.ts';
import { find, IS_APPLE_PHONE, keepPageOffline, showProblem } from './page.ts';
import { keepWording } from './wording.ts';

const TIMEOUT_MS = 20_000;

const wording = JSON.parse(find('#page-way').dataset['wording'] ?? '') as ShopWording;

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
    headers: { 'content-type': 'application/json', 'x-language': wording.language },
    body: JSON.stringify(request),
    signal: patience.signal,
  });
}

async function takeKey(request: KeyRequest): Promise<void> {
  // First, so that a signal which fails now leaves the link unspent.
  await keepPageOffline();

  const response = await askForKey(request);

  if (!response.ok) {
    const { message, detail } = (await response.json()) as Problem;

    return showProblem(message ?? detail);
  }

  const { secret, ...store } = (await response.json()) as ShopKey;
  const bytes = Uint8Array.from(atob(secret), (character) => character.charCodeAt(0));

  await keepStore({ ...store, key: await importSecret(bytes) });
  keepWording(wording);
  location.replace('/shop/');
}

function offerPage(device: Omit<KeyRequest, 'retryKey'>): void {
  const button = find<HTMLButtonElement>('#keep');
  const retryKey = crypto.getRandomValues(new Uint32Array(8)).join('-');

  button.addEventListener('click', () => {
    button.disabled = true;
    showProblem('');

    void takeKey({ ...device, retryKey })
      .catch(() => showProblem(wording.words.unfinished))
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
    return showProblem(wording.words.cannotKeep);
  }

  offerPage(device);

  if (IS_APPLE_PHONE) {
    showProblem(wording.words.mayForget);
  }
}

void start();
