import type { CountedFix } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { MapView } from '../../map/map-view.ts';
import { fenceShape, type MapTone, type Shape } from '../../map/shapes.ts';
import { formatDate, formatDateTime, formatMeters, formatTime } from '../../ui/format.ts';
import { Card, Facts } from '../../ui/page.tsx';
import { Legend } from '../parts/charts.tsx';
import { Time } from '../parts/time.tsx';
import { formatPoint, joined } from '../parts/words.ts';
import {
  outcomeInWords,
  PROOF_WORDS,
  SPOT_CHECK_WORDS,
  stayInWords,
  type Submission,
} from './wording.ts';

export function headingOf(submission: Submission): { title: string; subtitle: string } {
  const { retailer, capturedAt } = submission;

  return {
    title: retailer.name,
    subtitle: joined(submission.repName, formatDateTime(capturedAt, retailer.timeZone)),
  };
}

const FIX_SOURCES: Record<CountedFix['source'], string> = {
  form: 'taken on the form',
  arrival: 'taken on arrival',
  departure: 'taken on finishing',
  route: 'from the route',
};

function otherFixesOf({ arrival, departure, countedFix, location }: Submission): Shape[] {
  const fixes = { Arrival: arrival, Finish: departure, 'The coarse fix': countedFix && location };

  return Object.entries(fixes).flatMap(([label, at]): Shape[] =>
    at && (at.latitude !== 0 || at.longitude !== 0)
      ? [{ kind: 'pin', at, label, small: true, tone: 'neutral' }]
      : [],
  );
}

function shapesOf(submission: Submission, tone: MapTone): Shape[] {
  const { retailer, radiusMeters } = submission;
  const location = submission.countedFix ?? submission.location;
  const store: Shape[] = submission.noFence
    ? []
    : [
        fenceShape(retailer, radiusMeters ?? 0),
        { kind: 'pin', at: retailer, label: retailer.name, showLabel: true },
      ];

  // A phone without a position reports 0,0, which would shrink the fence to nothing.
  if (location.latitude === 0 && location.longitude === 0) return store;

  return [
    ...store,
    ...otherFixesOf(submission),
    { kind: 'circle', at: location, radiusMeters: location.accuracyMeters, dashed: true, tone },
    { kind: 'pin', at: location, label: 'The rep’s GPS fix', small: true, tone },
  ];
}

/** The fence as it was, the fix, and how sure the phone was of it. */
export function EvidenceMap({ submission }: { submission: Submission }): VNode {
  const tone = 'refusal' in submission ? 'bad' : 'info';
  const shapes = useMemo(() => shapesOf(submission, tone), [submission, tone]);

  return (
    <Card flush>
      <MapView label="The store’s fence and the rep’s GPS fix" shapes={shapes} tall />
      <Legend
        entries={{
          ...(!submission.noFence && { 'Store and fence': 'brand' }),
          'GPS fix and its accuracy': tone,
          ...(otherFixesOf(submission).length > 0 && { 'Other fixes': 'neutral' }),
        }}
      />
    </Card>
  );
}

export function ProofFacts({ submission }: { submission: Submission }): VNode {
  const { retailer, location, countedFix, proof, radiusMeters, distanceMeters, noFence } =
    submission;
  const { timeZone } = retailer;
  const fence = radiusMeters === null ? 'An outline' : `${formatMeters(radiusMeters)} radius`;

  return (
    <Card title="Proof">
      <Facts
        facts={{
          Code:
            proof.channel === 'voice'
              ? 'Code by a call'
              : proof.channel === 'whatsapp'
                ? 'Code by WhatsApp'
                : PROOF_WORDS[proof.type],
          'Spot check':
            'spotCheck' in submission &&
            submission.spotCheck &&
            SPOT_CHECK_WORDS[submission.spotCheck.status],
          'GPS fix': joined(formatPoint(location), location.mocked && 'mocked'),
          Accuracy: `within ${formatMeters(location.accuracyMeters)}`,
          'Fix that counted':
            countedFix &&
            joined(
              formatPoint(countedFix),
              `within ${formatMeters(countedFix.accuracyMeters)}`,
              `${FIX_SOURCES[countedFix.source]} at ${formatTime(countedFix.fixedAt, timeZone)}`,
            ),
          Fence: noFence ? 'None: the store had no confirmed pin' : fence,
          Distance: !noFence && distanceMeters !== undefined && formatMeters(distanceMeters),
          'Fix taken': <Time at={location.fixedAt} timeZone={timeZone} />,
          Captured: <Time at={submission.capturedAt} timeZone={timeZone} />,
          Received: <Time at={submission.receivedAt} timeZone={timeZone} />,
          'Time zone': timeZone,
        }}
      />
    </Card>
  );
}

export function ReportFacts({ submission }: { submission: Submission }): VNode {
  const { retailer, nextVisitDate, arrival, departure } = submission;
  const companions = 'jointWith' in submission ? submission.jointWith : [];
  const followUp = 'followUp' in submission && submission.followUp;

  return (
    <Card title="Details">
      <Facts
        facts={{
          Outcome: outcomeInWords(submission),
          'In the store': stayInWords(submission),
          Arrived: arrival && formatTime(arrival.fixedAt, retailer.timeZone),
          Finished: departure
            ? formatTime(departure.fixedAt, retailer.timeZone)
            : arrival && 'Not recorded',
          Products: submission.productsRequired,
          Notes: submission.notes,
          'Next visit': nextVisitDate && formatDate(nextVisitDate),
          Reminder:
            followUp && joined(formatDateTime(followUp.dueAt, retailer.timeZone), followUp.status),
          Store: <a href={`/console/stores/${retailer.id}`}>{retailer.code}</a>,
          Address: retailer.formattedAddress,
          Area: joined(retailer.territory, retailer.region, retailer.zone),
          Rep: submission.repName,
          'Joint visit with': companions.map(({ name }) => name).join(', '),
          Managers: submission.ownerNames.join(', '),
        }}
      />
    </Card>
  );
}
