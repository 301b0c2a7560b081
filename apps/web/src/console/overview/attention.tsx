import type { Page } from '@fieldproof/shared/contracts/pages';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { Icon } from '../../ui/icon.tsx';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';

/** Lists have no totals, so one page is counted and anything beyond it is a "+". */
const COUNTED = 50;

const CONCERNS = [
  {
    path: '/v1/reviews/days',
    href: '/console/review',
    icon: 'flag',
    tone: 'warn',
    one: 'day to review',
    many: 'days to review',
    detail: 'With visits that are flagged as doubtful',
  },
  {
    path: '/v1/reports/wrong-pins',
    href: '/console/reports/wrong-pins',
    icon: 'pin',
    tone: 'bad',
    one: 'store pin looks wrong',
    many: 'store pins look wrong',
    detail: 'Reps keep being refused at one spot',
  },
  {
    path: '/v1/reports/follow-ups?state=missed',
    href: '/console/reports/follow-ups?state=missed',
    icon: 'calendar',
    tone: 'info',
    one: 'missed follow-up',
    many: 'missed follow-ups',
    detail: 'A promised return that did not happen',
  },
] as const;

type Concern = (typeof CONCERNS)[number] & { words: string };

async function findConcerns(): Promise<Concern[]> {
  const found = await Promise.all(
    CONCERNS.map(async (concern) => {
      const { data, pagination } = await api.get<Page<unknown>>(concern.path, { limit: COUNTED });
      const amount = `${data.length}${pagination.hasNextPage ? '+' : ''}`;
      const words = `${amount} ${amount === '1' ? concern.one : concern.many}`;

      return data.length > 0 ? [{ ...concern, words }] : [];
    }),
  );

  return found.flat();
}

export function Attention(): VNode {
  return (
    <Card flush title="Needs attention">
      <Loaded
        resource={useLoad('concerns', findConcerns)}
        empty={<Empty icon="done" title="Nothing is waiting for you" />}
      >
        {(concerns) => (
          <ul class="list">
            {concerns.map(({ href, icon, tone, words, detail }) => (
              <Item
                key={href}
                href={href}
                title={words}
                detail={detail}
                lead={
                  <span class={`disc tone-${tone}`}>
                    <Icon name={icon} />
                  </span>
                }
              />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
