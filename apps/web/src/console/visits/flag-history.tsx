import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { formatDateTime } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { joined } from '../parts/words.ts';
import { flagReasonInWords } from './reasons.ts';
import { FLAG_WORDS } from './wording.ts';

export function FlagHistory({ visit: { flagHistory, retailer } }: { visit: Visit }): VNode | null {
  if (flagHistory.length === 0) return null;

  return (
    <Card flush title={t('Flags that changed later')}>
      <ol class="list">
        {flagHistory.map(({ flag, change, at, reason, params }) => (
          <Item
            key={`${flag} ${change} ${at}`}
            title={FLAG_WORDS[flag]}
            detail={joined(
              formatDateTime(at, retailer.timeZone),
              flagReasonInWords({ reason, params }),
            )}
            trail={
              <Badge tone={change === 'raised' ? 'warn' : 'good'}>
                {change === 'raised' ? t('Raised') : t('Withdrawn')}
              </Badge>
            }
          />
        ))}
      </ol>
    </Card>
  );
}
