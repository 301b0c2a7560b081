import { useLayoutEffect } from 'preact/hooks';

function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches('input:not([type=checkbox]), textarea, select')
  );
}

/** Letters as shortcuts. A capital means with Shift, whatever Caps Lock says. A held key acts once. */
export function useKeys(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    function act(event: KeyboardEvent): void {
      const { key, shiftKey, ctrlKey, metaKey, altKey, repeat, target } = event;
      if (ctrlKey || metaKey || altKey || repeat || isTyping(target)) return;

      const action = actions[shiftKey ? key.toUpperCase() : key.toLowerCase()];
      if (!action) return;

      event.preventDefault();
      action();
    }

    document.addEventListener('keydown', act);
    return () => document.removeEventListener('keydown', act);
  });
}
