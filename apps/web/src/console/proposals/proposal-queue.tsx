import { Proposal } from '@fieldproof/shared/contracts/proposals';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { navigate, useQuery } from '../../shell/router.tsx';
import { classes } from '../../ui/classes.ts';
import { formatMeters } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { FilterBar, SelectFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { TickAll } from '../parts/tick-all.tsx';
import { Tickable, type Ticks, useTicks } from '../parts/ticks.tsx';
import { Time } from '../parts/time.tsx';
import { REVIEW } from '../review/section.ts';
import { DecisionButtons } from './decision-buttons.tsx';
import { Doubts, isInDoubt } from './doubts.tsx';
import { changeOf, PROPOSAL_KIND_WORDS, proposalHref, storeNameOf } from './wording.ts';

const PER_PAGE = 200;

/** More labels than this cover each other. */
const MAX_LABELLED_PINS = 5;

function shapesOf(proposals: Proposal[], ticks: Ticks): Shape[] {
  return proposals.map((proposal) => {
    const isTicked = ticks.ids.includes(proposal.id);

    return {
      kind: 'pin',
      at: proposal.location,
      label: storeNameOf(proposal),
      showLabel: proposals.length <= MAX_LABELLED_PINS,
      tone: isTicked ? 'brand' : isInDoubt(proposal) ? 'bad' : 'warn',
      mark: isTicked ? '✓' : undefined,
      onSelect: () =>
        proposal.mayDecide ? ticks.set(proposal.id, !isTicked) : navigate(proposalHref(proposal)),
    };
  });
}

function TickBar({ ticks, onDecided }: { ticks: Ticks; onDecided: () => void }): VNode {
  const hasTicks = ticks.ids.length > 0;

  return (
    <div class={classes('tick-bar', hasTicks && 'tick-bar-active')}>
      <TickAll
        ticks={ticks}
        tally={t('{count, plural, one {# proposal} other {# proposals}} ticked', {
          count: ticks.ids.length,
        })}
      />
      {hasTicks && <DecisionButtons proposalIds={ticks.ids} onDecided={onDecided} />}
    </div>
  );
}

export function ProposalQueue(): VNode {
  const [query] = useQuery();
  const proposals = usePages<Proposal>('/v1/proposals', {
    limit: PER_PAGE,
    status: 'pending',
    ...query,
  });
  const rows = proposals.data ?? [];
  const open = rows.filter(({ mayDecide }) => mayDecide);
  const isStrayClosure = ({ kind }: Proposal): boolean => kind === 'closed' && !query['kind'];
  const ticks = useTicks(open, (proposal) => isInDoubt(proposal) || isStrayClosure(proposal));
  const doubtful = open.filter(isInDoubt).length;

  function heading(proposal: Proposal): VNode {
    const name = storeNameOf(proposal);
    const titled = (
      <Titled title={name} detail={changeOf(proposal)} href={proposalHref(proposal)} />
    );

    return proposal.mayDecide ? (
      <Tickable ticks={ticks} row={{ id: proposal.id, name }}>
        {titled}
      </Tickable>
    ) : (
      titled
    );
  }

  return (
    <TabbedPage
      section={REVIEW}
      about={t(
        'Changes to stores that people in the field ask for. Tick them in the list or on the map.',
      )}
    >
      <FilterBar>
        <SelectFilter
          name="kind"
          label={t('Kind')}
          unset={t('Any')}
          options={PROPOSAL_KIND_WORDS}
        />
        <SelectFilter
          name="status"
          label={t('Status')}
          unset={t('Waiting')}
          options={{ approved: t('Approved'), rejected: t('Rejected') }}
        />
      </FilterBar>
      {rows.length > 0 && (
        <Card flush>
          <MapView
            label={t('Where each proposal was made')}
            fitKey={String(rows.length)}
            shapes={shapesOf(rows, ticks)}
          />
        </Card>
      )}
      {doubtful > 0 && (
        <Notice tone="warn">
          {t(
            '{doubtful, plural, one {# pin comes} other {# pins come}} from a flagged or rejected visit. Tick these one by one.',
            { doubtful },
          )}
        </Notice>
      )}
      {open.some(isStrayClosure) && (
        <small>
          {t('Approving a closure deletes its store, so each needs a tick of its own.')}
        </small>
      )}
      {ticks.hasRows && <TickBar ticks={ticks} onDecided={proposals.reload} />}
      <Card flush>
        <PagedTable
          label={t('Proposals')}
          pages={proposals}
          keyOf={byId}
          empty={<Empty icon="done" title={t('No proposals here')} />}
          columns={[
            { header: t('Store'), cell: heading },
            {
              header: t('Proposed by'),
              kind: 'labelled',
              cell: ({ proposedBy }) => proposedBy.name,
            },
            ...(rows.some(isInDoubt)
              ? [
                  {
                    header: t('Flags'),
                    cell: (proposal: Proposal) => <Doubts proposal={proposal} />,
                  },
                ]
              : []),
            {
              header: t('Accuracy'),
              kind: 'number',
              cell: ({ location: { accuracyMeters } }) =>
                accuracyMeters !== null && `±${formatMeters(accuracyMeters)}`,
            },
            { header: t('When'), cell: ({ createdAt }) => <Time at={createdAt} /> },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
