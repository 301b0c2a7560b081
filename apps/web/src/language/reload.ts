// A reload must cost nothing: it waits for actions to end, and for what was typed to leave the screen.
import { isAnyActionRunning } from '../api/use-action.ts';

const LOOK_AGAIN_MS = 100;

let touched: Element[] = [];
let timer: number | undefined;

function noteTouch({ type, target }: Event): void {
  if (!(target instanceof Element)) return;

  const holder = target.closest('form') ?? (type === 'input' && target);

  if (holder) touched = [holder, ...touched.filter((each) => each.isConnected && each !== holder)];
}

export function watchTyping(): void {
  for (const type of ['input', 'click']) document.addEventListener(type, noteTouch, true);
}

/** For a screen whose every entry has been saved. */
export function forgetTyping(): void {
  touched = [];
}

function isInUse(): boolean {
  return (
    isAnyActionRunning() ||
    touched.some((element) => element.isConnected) ||
    document.querySelector('dialog[open]') !== null
  );
}

export function reloadWhenIdle(): void {
  timer ??= window.setInterval(() => {
    if (isInUse()) return;

    window.clearInterval(timer);
    location.reload();
  }, LOOK_AGAIN_MS);
}
