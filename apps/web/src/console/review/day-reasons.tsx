import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Notice } from '../../ui/notice.tsx';
import { FLAG_WORDS, toneOfFlag } from '../visits/wording.ts';
import { type Doubt, doubtsOf, numbersInWords } from './reasons.ts';

/** More reasons for one flag than this fold away. */
const MAX_SHOWN = 2;

function Reasons({ reasons }: Pick<Doubt, 'reasons'>): VNode {
  return (
    <>
      {reasons.map(({ text, numbers }) => (
        <p key={text}>
          <b>{numbersInWords(numbers)}:</b> {text}
        </p>
      ))}
    </>
  );
}

export function DayReasons({ visits }: { visits: Visit[] }): VNode {
  return (
    <section class="day-reasons" aria-label={t('Reasons')}>
      {doubtsOf(visits).map(({ flag, reasons }) => (
        <Notice key={flag} tone={toneOfFlag(flag)} icon="flag" title={FLAG_WORDS[flag]}>
          <Reasons reasons={reasons.slice(0, MAX_SHOWN)} />
          {reasons.length > MAX_SHOWN && (
            <details>
              <summary>{t('{count, number} more', { count: reasons.length - MAX_SHOWN })}</summary>
              <Reasons reasons={reasons.slice(MAX_SHOWN)} />
            </details>
          )}
        </Notice>
      ))}
    </section>
  );
}
