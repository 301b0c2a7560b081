import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Campaign } from './campaign.ts';
import { LinkCards, printCards } from './link-cards.tsx';
import { saveLinks } from './links-file.ts';

/** A hundred pages. A browser's print preview stalls on many more. */
const CARDS_PER_PRINT = 900;
const CARDS_SHOWN = 2;

export function MadeLinks({
  campaign,
  links,
}: {
  campaign: Campaign;
  links: RollOutLink[];
}): VNode {
  const advice = campaign.cardAdvice;
  const batches = Array.from({ length: Math.ceil(links.length / CARDS_PER_PRINT) }, (_, index) => {
    const start = index * CARDS_PER_PRINT;

    return { start, cards: links.slice(start, start + CARDS_PER_PRINT) };
  });

  return (
    <>
      <Notice
        tone="good"
        title={t('{count, plural, one {# link} other {# links}} made', { count: links.length })}
      >
        <p>
          {t('Save or print them now: they are not shown again.')} {campaign.downloadAdvice}
        </p>
      </Notice>
      <div class="row">
        <Button icon="download" onClick={() => saveLinks(campaign.fileName, links)}>
          {t('Download CSV')}
        </Button>
        {batches.map(({ start, cards }) => (
          <Button key={start} onClick={() => printCards({ links: cards, advice })}>
            {batches.length > 1
              ? t('Print QR cards {first}–{last}', { first: start + 1, last: start + cards.length })
              : t('Print QR cards')}
          </Button>
        ))}
      </div>
      <LinkCards links={links.slice(0, CARDS_SHOWN)} advice={advice} />
    </>
  );
}
