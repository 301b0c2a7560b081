import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Button } from './button.tsx';
import { toast } from './toast.tsx';

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(t('Copied'));
  } catch {
    toast(t('This browser would not copy. Select the text and copy it yourself.'));
  }
}

/** A link or a secret that has to go somewhere else. */
export function CopyText({ text }: { text: string }): VNode {
  return (
    <div class="copy-text">
      <code dir="ltr">{text}</code>
      <Button size="small" icon="copy" onClick={() => void copy(text)}>
        {t('Copy')}
      </Button>
    </div>
  );
}
