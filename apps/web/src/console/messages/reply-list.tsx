import type { Reply } from '@fieldproof/shared/contracts/replies';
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
import { MESSAGES } from './section.ts';

export function ReplyList(): VNode {
  return (
    <TabbedPage section={MESSAGES}>
      <FilterBar>
        <ExactFilter name="from" label="Phone" type="tel" />
      </FilterBar>
      <Card flush>
        <PagedTable
          label="Replies"
          pages={usePages<Reply>('/v1/replies', useQuery()[0])}
          keyOf={byId}
          empty={
            <Empty icon="message" title="No replies found">
              <p>What people text back appears here. STOP, START and HELP are acted on.</p>
            </Empty>
          }
          columns={[
            {
              header: 'From',
              cell: ({ from, part, text }) => (
                <Titled
                  title={joined(from, part && `part ${part.index} of ${part.total}`)}
                  detail={text}
                />
              ),
            },
            {
              header: 'Keyword',
              cell: ({ keyword }) => keyword && <Badge>{keyword.toUpperCase()}</Badge>,
            },
            { header: 'Received', cell: (reply) => <Time at={reply.receivedAt} /> },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
