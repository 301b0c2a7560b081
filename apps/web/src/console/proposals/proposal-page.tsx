import {
  Duplicate,
  Likeness,
  Proposal,
  ProposalContext,
} from '@fieldproof/shared/contracts/proposals';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import { fenceShape, type Shape } from '../../map/shapes.ts';
import { hashesOf, PhotoStrip } from '../../photos/photo-strip.tsx';
import { knownSettings } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { formatDateTime, formatMeters } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Badge, Notice } from '../../ui/notice.tsx';
import { Card, Facts } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { formatPoint, joined } from '../parts/words.ts';
import { DecisionButtons } from './decision-buttons.tsx';
import { Doubts } from './doubts.tsx';
import { changeOf, PROPOSAL_STATUSES, proposalHref, storeNameOf } from './wording.ts';

const LIKENESS_WORDS: Record<Likeness, string> = {
  phone: t('Same phone'),
  name: t('Similar name'),
  place: t('Close by'),
};

function StatusBadge({ status }: Pick<Proposal, 'status'>): VNode {
  return <Badge tone={PROPOSAL_STATUSES[status].tone}>{PROPOSAL_STATUSES[status].words}</Badge>;
}

function shapesOf(
  { location, retailer }: Proposal,
  duplicates: Duplicate[],
  defaultRadiusMeters?: number,
): Shape[] {
  const shapes: Shape[] = [
    { kind: 'pin', at: location, label: t('Proposed from here'), showLabel: true, tone: 'warn' },
  ];

  if (location.accuracyMeters) {
    shapes.push({
      kind: 'circle',
      at: location,
      radiusMeters: location.accuracyMeters,
      tone: 'warn',
      dashed: true,
    });
  }

  if (retailer && hasPin(retailer) && retailer.pinStatus === 'confirmed') {
    shapes.push({ kind: 'pin', at: retailer, label: t('The pin now'), showLabel: true });
    if (defaultRadiusMeters) shapes.push(fenceShape(retailer, defaultRadiusMeters));
  }

  for (const { retailer: other, matches } of duplicates) {
    // A store with the same phone may be in another town, and would shrink the rest to a dot.
    if (hasPin(other) && matches.some((likeness) => likeness !== 'phone')) {
      shapes.push({ kind: 'pin', at: other, label: other.name, small: true, tone: 'neutral' });
    }
  }

  return shapes;
}

function Duplicates({ duplicates }: { duplicates: Duplicate[] }): VNode {
  return (
    <Card flush title={t('Likely duplicates')}>
      {duplicates.length === 0 && (
        <Empty icon="done" title={t('No other store has this phone, name or place')} />
      )}
      <ul class="list">
        {duplicates.map(({ retailer, matches, distanceMeters: meters }) => (
          <Item
            key={retailer.id}
            href={`/console/stores/${retailer.id}`}
            title={retailer.name}
            detail={joined(
              ...matches.map((likeness) => LIKENESS_WORDS[likeness]),
              meters !== undefined && formatMeters(meters),
              retailer.formattedAddress,
            )}
          />
        ))}
      </ul>
    </Card>
  );
}

function Others(props: { title: string; note?: string; proposals: Proposal[] }): VNode {
  return (
    <Card flush title={props.title} actions={props.note && <small>{props.note}</small>}>
      {props.proposals.length === 0 && <Empty icon="list" title={t('None')} />}
      <ul class="list">
        {props.proposals.map((other) => (
          <Item
            key={other.id}
            href={proposalHref(other)}
            title={storeNameOf(other)}
            detail={joined(changeOf(other), other.proposedBy.name, formatDateTime(other.createdAt))}
            trail={<StatusBadge status={other.status} />}
          />
        ))}
      </ul>
    </Card>
  );
}

function Details({ proposal }: { proposal: Proposal }): VNode {
  const { id, status, retailer, location, visitId, source } = proposal;
  const context = useResource<ProposalContext>(`/v1/proposals/${id}/context`);
  const radiusMeters = useShared(knownSettings)?.defaultRadiusMeters;

  return (
    <div class="split split-even">
      <Card title={t('What is proposed')} actions={<StatusBadge status={status} />}>
        {context.data?.isStaffPhone && (
          <Notice tone="warn">{t('This phone belongs to one of your own people.')}</Notice>
        )}
        {status === 'pending' && !proposal.mayDecide && (
          <Notice>
            {t(
              'This is for someone else to decide: an admin for a new store, and never whoever proposed it.',
            )}
          </Notice>
        )}
        {location.mocked && (
          <Notice tone="warn">{t('The phone says that this position is faked.')}</Notice>
        )}
        <PhotoStrip photos={hashesOf(proposal)} />
        <Facts
          facts={{
            [t('Store')]: retailer && (
              <a href={`/console/stores/${retailer.id}`}>{retailer.name}</a>
            ),
            [t('Address')]: proposal.formattedAddress ?? retailer?.formattedAddress,
            [t('Proposed phone')]: proposal.phone,
            [t('Phone now')]: retailer?.phone,
            [t('Proposed by')]: joined(
              proposal.proposedBy.name,
              formatDateTime(proposal.createdAt),
            ),
            [t('Position')]: joined(
              formatPoint(location),
              location.accuracyMeters !== null && `±${formatMeters(location.accuracyMeters)}`,
            ),
            [t('Visit')]: source === 'visit' && (
              <span class="row">
                <a href={`/console/visits/${visitId}`}>{t('Open the visit')}</a>
                <Doubts proposal={proposal} />
              </span>
            ),
            [t('Note')]: proposal.note,
            [t('Decided')]: joined(
              proposal.decidedBy?.name,
              proposal.decidedAt && formatDateTime(proposal.decidedAt),
              proposal.decisionNote,
            ),
          }}
        />
      </Card>
      <Card flush>
        <MapView
          label={t('The proposal, the store and those nearby')}
          fitKey={String(Boolean(context.data))}
          shapes={shapesOf(proposal, context.data?.duplicates ?? [], radiusMeters)}
        />
      </Card>
      <Loaded resource={context}>
        {({ duplicates, related, earlier, record }) => (
          <>
            <Duplicates duplicates={duplicates} />
            <Others
              title={t('Earlier from this person')}
              note={t('{approved} approved, {rejected} rejected, {pending} waiting', {
                approved: record.approved,
                rejected: record.rejected,
                pending: record.pending,
              })}
              proposals={earlier}
            />
            {related.length > 0 && (
              <Others title={t('Also waiting for this store or spot')} proposals={related} />
            )}
          </>
        )}
      </Loaded>
    </div>
  );
}

export function ProposalPage({ id }: { id: string }): VNode {
  const resource = useResource<Proposal>(`/v1/proposals/${id}`);

  return (
    <RecordPage
      resource={resource}
      noun={t('Proposal')}
      back={{ href: '/console/review/proposals', label: t('Proposals') }}
      heading={(proposal) => ({
        title: storeNameOf(proposal),
        subtitle: changeOf(proposal),
        actions: proposal.mayDecide && (
          <DecisionButtons proposalIds={[id]} onDecided={resource.reload} />
        ),
      })}
    >
      {(proposal) => <Details proposal={proposal} />}
    </RecordPage>
  );
}
