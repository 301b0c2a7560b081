import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { LocationTrouble } from './locator.ts';

const HELP: Record<LocationTrouble, { title: string; advice: string }> = {
  denied: {
    title: t('Location is blocked'),
    advice: t(
      'Tap the icon beside the address bar, or open this app’s settings on your phone, and allow precise location.',
    ),
  },
  unavailable: {
    title: t('Your phone cannot find its position'),
    advice: t('Turn on Location, turn off battery saver, and step to the door or outside.'),
  },
};

export function LocationHelp(props: { trouble: LocationTrouble; onRetry: () => void }): VNode {
  const { title, advice } = HELP[props.trouble];

  return (
    <Notice tone="bad" title={title}>
      <p>{advice}</p>
      <Button size="small" icon="refresh" onClick={props.onRetry}>
        {t('Try again')}
      </Button>
    </Notice>
  );
}
