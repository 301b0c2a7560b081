import type { Reply } from '@fieldproof/shared/contracts/replies';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { ExactFilter, FilterBar } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { joined } from '../parts/words.ts';
import { phoneInSentence } from './phone-in-sentence.ts';
import { MESSAGES } from './section.ts';

export function ReplyList(): VNode {
  return (
    <TabbedPage section={MESSAGES}>
      <FilterBar>
        <ExactFilter name="from" label={t('Phone')} type="tel" />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Replies')}
          pages={usePages<Reply>('/v1/replies', useQuery()[0])}
          keyOf={byId}
          empty={
            <Empty icon="message" title={t('No replies found')}>
              <p>{t('What people text back appears here. STOP, START and HELP are acted on.')}</p>
            </Empty>
          }
          columns={[
            {
              header: t('Sender'),
              cell: ({ from, part, text }) => (
                <Titled
                  title={joined(
                    phoneInSentence(from),
                    part && t('part {index} of {total}', { index: part.index, total: part.total }),
                  )}
                  detail={text}
                />
              ),
            },
            {
              header: t('Keyword'),
              cell: ({ keyword }) => keyword && <Badge>{keyword.toUpperCase()}</Badge>,
            },
            { header: t('Received'), cell: (reply) => <Time at={reply.receivedAt} /> },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
