import type { VNode } from 'preact';
import { shared, useShared } from '../shell/state.ts';

const SHOWN_MS = 4000;

const message = shared<string | null>(null);
let timer: number | undefined;

/** A passing word that something worked. Failures belong in a `Notice`, which stays. */
export function toast(text: string): void {
  message.set(text);
  window.clearTimeout(timer);
  timer = window.setTimeout(() => message.set(null), SHOWN_MS);
}

export function Toasts(): VNode {
  const text = useShared(message);

  return (
    <div class="toasts" role="status">
      {text && <p>{text}</p>}
    </div>
  );
}
