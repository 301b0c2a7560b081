import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { type Resource, useLoad } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { Icon } from '../../ui/icon.tsx';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { type Concern, setupConcerns } from './set-up-concerns.ts';

/** Lists have no totals, so one page is counted and anything beyond it is a "+". */
const COUNTED = 50;

const CONCERNS = [
  {
    path: '/v1/reviews/days',
    href: '/console/review',
    icon: 'flag',
    tone: 'warn',
    words: (count: number, more: string) =>
      t('{count, plural, one {#{more} day to review} other {#{more} days to review}}', {
        count,
        more,
      }),
    detail: t('With visits that are flagged as doubtful'),
  },
  {
    path: '/v1/proposals?mayDecide=true',
    href: '/console/review/proposals',
    icon: 'store',
    tone: 'warn',
    words: (count: number, more: string) =>
      t('{count, plural, one {#{more} proposal to decide} other {#{more} proposals to decide}}', {
        count,
        more,
      }),
    detail: t('New stores, pins, phones and closures from the field'),
  },
  {
    path: '/v1/reports/wrong-pins',
    href: '/console/reports/wrong-pins',
    icon: 'pin',
    tone: 'bad',
    words: (count: number, more: string) =>
      t(
        '{count, plural, one {#{more} store pin looks wrong} other {#{more} store pins look wrong}}',
        { count, more },
      ),
    detail: t('Reps keep being refused at one spot'),
  },
  {
    path: '/v1/reports/follow-ups?state=missed',
    href: '/console/reports/follow-ups?state=missed',
    icon: 'calendar',
    tone: 'info',
    words: (count: number, more: string) =>
      t('{count, plural, one {#{more} missed follow-up} other {#{more} missed follow-ups}}', {
        count,
        more,
      }),
    detail: t('A promised return that did not happen'),
  },
] as const;

async function findConcerns(): Promise<Concern[]> {
  const found = await Promise.all(
    CONCERNS.map(async (concern) => {
      const { data, pagination } = await api.get<Page<unknown>>(concern.path, { limit: COUNTED });
      const words = concern.words(data.length, pagination.hasNextPage ? '+' : '');

      return data.length > 0 ? [{ ...concern, words }] : [];
    }),
  );

  return found.flat();
}

export function Attention({ setup }: { setup: Resource<Setup> }): VNode {
  const daily = useLoad('concerns', findConcerns);
  const lasting = setup.data && setupConcerns(setup.data);
  const seesSetup = may(useUser(), 'readEverything');

  // "Nothing is waiting" is said only once both have answered.
  const all: Resource<Concern[]> = {
    data: daily.data && (lasting || !seesSetup) ? [...daily.data, ...(lasting ?? [])] : undefined,
    error: daily.error ?? setup.error,
    reload() {
      daily.reload();
      setup.reload();
    },
  };

  return (
    <Card flush title={t('Needs attention')}>
      <Loaded resource={all} empty={<Empty icon="done" title={t('Nothing is waiting for you')} />}>
        {(concerns) => (
          <ul class="list concerns">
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
