// The page of codes is one file for every store. Its words are kept on the phone, beside the keys.
import type { ShopWording } from '@fieldproof/shared/contracts/catalogue/shop-words';

/** Set by the build, so that a new version of the page asks for its words again. */
declare const SOURCES_HASH: string;

const NAME = 'fieldproof.shop-wording';

type Kept = ShopWording & { version: string };

export function keepWording(wording: ShopWording): void {
  try {
    localStorage.setItem(NAME, JSON.stringify({ ...wording, version: SOURCES_HASH }));
  } catch {
    // The codes are as right in English.
  }
}

function readWording(): Kept | null {
  try {
    return JSON.parse(localStorage.getItem(NAME) ?? 'null') as Kept | null;
  } catch {
    return null;
  }
}

function show({ language, direction, words }: ShopWording): void {
  const card = document.querySelector('template')?.content ?? document;

  document.documentElement.lang = language;
  document.documentElement.dir = direction;
  document
    .querySelector('link[rel=manifest]')
    ?.setAttribute('href', `/shop/manifest.webmanifest?language=${language}`);

  for (const [name, text] of Object.entries(words)) {
    const selector = `[data-words=${name}]`;

    for (const element of [
      ...document.querySelectorAll(selector),
      ...card.querySelectorAll(selector),
    ]) {
      if (element instanceof HTMLProgressElement) element.setAttribute('aria-label', text);
      else element.textContent = text;
    }
  }
}

/** In the language of the last store that enrolled here, else the browser's. Nothing waits for it. */
export async function wordPage(): Promise<void> {
  const kept = readWording();

  if (kept) show(kept);
  if (kept?.version === SOURCES_HASH) return;

  const response = await fetch(`/shop/words.json?language=${kept?.language ?? ''}`);
  if (!response.ok) return;

  const wording = (await response.json()) as ShopWording;

  keepWording(wording);
  show(wording);
}
