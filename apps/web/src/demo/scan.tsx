import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';

/** Whoever tries the demo has no second phone that could reach it. */
export function Scan({ url }: { url: string }): VNode {
  return (
    <section class="demo-box" aria-label={t('The shopkeeper’s camera')}>
      <span class="demo-tag">{t('Demo')}</span>
      <a href={url} target="_blank" rel="noreferrer">
        {t('Open it as the shopkeeper')}
      </a>
      <small>
        {t('Use a private window, or this browser is known as a staff device and flagged.')}
      </small>
    </section>
  );
}
