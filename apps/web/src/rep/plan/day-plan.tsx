import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { Item } from '../../ui/list.tsx';
import { Badge, ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { locateOnce } from '../location/locator.ts';
import { followUpWords, NextStop } from './next-stop.tsx';
import { shortestOrder } from './shortest-order.ts';
import { SkipDialog } from './skip-dialog.tsx';
import type { Stop } from './stops.ts';
import { keepOrder } from './use-plan.ts';

function StopItem({ stop, onSkip }: { stop: Stop; onSkip: () => void }): VNode {
  const { id, name, state, queuedSkip } = stop;
  const href = `/stores/${id}`;

  if (state === 'done') {
    return (
      <Item
        href={href}
        title={name}
        trail={
          <Badge tone="good" icon="check">
            {t('Done')}
          </Badge>
        }
      />
    );
  }

  if (state === 'skipped') {
    const trail = queuedSkip?.refusal ? (
      <Badge tone="bad">{t('Skip refused')}</Badge>
    ) : (
      <Badge tone="warn" icon={queuedSkip && 'clock'}>
        {queuedSkip ? t('Skip waiting') : t('Skipped')}
      </Badge>
    );

    return (
      <Item
        href={href}
        title={name}
        detail={queuedSkip?.refusal ?? stop.skipReason}
        trail={trail}
      />
    );
  }

  return (
    <li class="stop">
      <a class="item" href={href}>
        <span class="item-words">
          <strong>
            <bdi>{name}</bdi>
          </strong>
          <small>{followUpWords(stop)}</small>
        </span>
      </a>
      {stop.isPlanned && (
        <Button size="small" variant="quiet" label={t('Skip {name}', { name })} onClick={onSkip}>
          {t('Skip')}
        </Button>
      )}
    </li>
  );
}

export function DayPlanCards(props: { date: string; stops: Stop[]; isReordered: boolean }): VNode {
  const { date, stops, isReordered } = props;
  const user = useUser();
  const [skipping, setSkipping] = useState<Stop>();
  const left = stops.filter(({ state }) => state === 'left');
  const behind = stops.filter(({ state }) => state !== 'left');
  const doneCount = behind.filter(({ state }) => state === 'done').length;
  const [next] = left;

  const shorten = useAction(async () => {
    const here = await locateOnce();
    if (!here) throw new Error(t('Your position was not found. Turn location on, and try again.'));

    // Stores with no pin are left out of the order, which puts them last.
    const pinned = left.flatMap(({ id, pin }) => (pin ? { id, ...pin } : []));

    await keepOrder(user.id, { date, ids: shortestOrder(here, pinned).map(({ id }) => id) });
  });

  const restore = useAction(() => keepOrder(user.id, { date, ids: [] }));

  return (
    <div class="columns">
      {next ? (
        <NextStop stop={next} onSkip={() => setSkipping(next)} />
      ) : (
        <Notice tone="good" title={t('Nothing is left on today’s plan')} />
      )}
      <Card
        title={t('Plan')}
        actions={
          <small>{t('{doneCount} of {count} done', { doneCount, count: stops.length })}</small>
        }
        flush
      >
        {left.length > 1 && (
          <div class="feature plan-actions">
            <Button icon="route" busy={shorten.busy} onClick={shorten.run}>
              {t('Shortest order')}
            </Button>
            {isReordered && <Button onClick={restore.run}>{t('Planned order')}</Button>}
            <ErrorNotice error={shorten.error ?? restore.error} />
          </div>
        )}
        <ul class="list" aria-label={t('Plan')}>
          {[...left, ...behind].map((stop) => (
            <StopItem key={stop.id} stop={stop} onSkip={() => setSkipping(stop)} />
          ))}
        </ul>
      </Card>
      {skipping && (
        <SkipDialog stop={skipping} date={date} onClose={() => setSkipping(undefined)} />
      )}
    </div>
  );
}
