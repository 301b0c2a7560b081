import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { ShowMore } from '../../ui/list.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { FilterBar, SelectFilter, TeamFilters } from '../parts/filters.tsx';
import { headingOf } from './evidence.tsx';
import { FlagReasons, ReviewForm } from './review.tsx';
import { FLAG_WORDS } from './wording.ts';

function ReviewCard({ visit, onDone }: { visit: Visit; onDone: () => void }): VNode {
  const { title, subtitle } = headingOf(visit);

  return (
    <article class="card" aria-label={title}>
      <div class="card-header">
        <h2>{title}</h2>
        <LinkButton size="small" icon="map" href={`/console/visits/${visit.id}`}>
          Evidence
        </LinkButton>
      </div>
      <small>{subtitle}</small>
      <FlagReasons visit={visit} />
      <ReviewForm visit={visit} onDone={onDone} />
    </article>
  );
}

export function ReviewQueue(): VNode {
  const [query] = useQuery();
  const queue = usePages<Visit>('/v1/visits', { ...query, review: 'pending' });
  const [decidedIds, setDecidedIds] = useState<string[]>([]);
  const list = useRef<HTMLDivElement>(null);

  // Loading again would drop the later pages, and the notes typed on them.
  const waiting = queue.data?.filter((visit) => !decidedIds.includes(visit.id));

  function dismiss(id: string): void {
    setDecidedIds((ids) => [...ids, id]);
    list.current?.focus({ preventScroll: true });
  }

  const allDone = (
    <Card>
      <Empty icon="done" title="Nothing to review">
        <p>A visit comes here when it is flagged.</p>
      </Empty>
    </Card>
  );

  return (
    <Page title="Review" subtitle="These visits were accepted, but something about them is odd.">
      <FilterBar folds>
        <SelectFilter name="flag" label="Flag" unset="Any" options={FLAG_WORDS} />
        <TeamFilters />
      </FilterBar>
      <div class="card-grid" ref={list} tabIndex={-1}>
        <Loaded resource={{ ...queue, data: waiting }} empty={queue.more ? undefined : allDone}>
          {(visits) =>
            visits.map((visit) => (
              <ReviewCard key={visit.id} visit={visit} onDone={() => dismiss(visit.id)} />
            ))
          }
        </Loaded>
      </div>
      <ShowMore more={queue.more} />
    </Page>
  );
}
