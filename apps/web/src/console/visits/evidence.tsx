import type { CountedFix } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { MapView } from '../../map/map-view.ts';
import { fenceShape, type MapTone, type Shape } from '../../map/shapes.ts';
import { formatDate, formatDateTime, formatMeters, formatTime } from '../../ui/format.ts';
import { Card, Facts } from '../../ui/page.tsx';
import { Legend } from '../parts/charts.tsx';
import { Time } from '../parts/time.tsx';
import { formatPoint, joined, listed } from '../parts/words.ts';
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

const FIX_SOURCES: Record<CountedFix['source'], (time: string) => string> = {
  form: (time) => t('taken on the form at {time}', { time }),
  arrival: (time) => t('taken on arrival at {time}', { time }),
  departure: (time) => t('taken on finishing at {time}', { time }),
  route: (time) => t('from the route at {time}', { time }),
};

const REMINDER_WORDS = { scheduled: t('scheduled'), sent: t('sent'), cancelled: t('cancelled') };

function otherFixesOf({ arrival, departure, countedFix, location }: Submission): Shape[] {
  const fixes = {
    [t('Arrival')]: arrival,
    [t('Finish')]: departure,
    [t('The coarse fix')]: countedFix && location,
  };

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
    { kind: 'pin', at: location, label: t('The rep’s GPS fix'), small: true, tone },
  ];
}

/** The fence as it was, the fix, and how sure the phone was of it. */
export function EvidenceMap({ submission }: { submission: Submission }): VNode {
  const tone = 'refusal' in submission ? 'bad' : 'info';
  const shapes = useMemo(() => shapesOf(submission, tone), [submission, tone]);

  return (
    <Card flush>
      <MapView label={t('The store’s fence and the rep’s GPS fix')} shapes={shapes} tall />
      <Legend
        entries={{
          ...(!submission.noFence && { [t('Store and fence')]: 'brand' }),
          [t('GPS fix and its accuracy')]: tone,
          ...(otherFixesOf(submission).length > 0 && { [t('Other fixes')]: 'neutral' }),
        }}
      />
    </Card>
  );
}

export function ProofFacts({ submission }: { submission: Submission }): VNode {
  const { retailer, location, countedFix, proof, radiusMeters, distanceMeters, noFence } =
    submission;
  const { timeZone } = retailer;
  const fence =
    radiusMeters === null
      ? t('An outline')
      : t('{radiusMeters} radius', { radiusMeters: formatMeters(radiusMeters) });

  return (
    <Card title={t('Proof')}>
      <Facts
        facts={{
          [t('Code')]:
            proof.channel === 'voice'
              ? t('Code by a call')
              : proof.channel === 'whatsapp'
                ? t('Code by WhatsApp')
                : PROOF_WORDS[proof.type],
          [t('Spot check')]:
            'spotCheck' in submission &&
            submission.spotCheck &&
            SPOT_CHECK_WORDS[submission.spotCheck.status],
          [t('GPS fix')]: joined(formatPoint(location), location.mocked && t('mocked')),
          [t('Accuracy')]: t('within {accuracyMeters}', {
            accuracyMeters: formatMeters(location.accuracyMeters),
          }),
          [t('Fix that counted')]:
            countedFix &&
            joined(
              formatPoint(countedFix),
              t('within {accuracyMeters}', {
                accuracyMeters: formatMeters(countedFix.accuracyMeters),
              }),
              FIX_SOURCES[countedFix.source](formatTime(countedFix.fixedAt, timeZone)),
            ),
          [t('Fence')]: noFence ? t('None: the store had no confirmed pin') : fence,
          [t('Distance')]: !noFence && distanceMeters !== undefined && formatMeters(distanceMeters),
          [t('Fix taken')]: <Time at={location.fixedAt} timeZone={timeZone} />,
          [t('Captured')]: <Time at={submission.capturedAt} timeZone={timeZone} />,
          [t('Received')]: <Time at={submission.receivedAt} timeZone={timeZone} />,
          [t('Time zone')]: timeZone,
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
    <Card title={t('Details')}>
      <Facts
        facts={{
          [t('Outcome')]: outcomeInWords(submission),
          [t('In the store')]: stayInWords(submission),
          [t('Arrived')]: arrival && formatTime(arrival.fixedAt, retailer.timeZone),
          [t('Finished')]: departure
            ? formatTime(departure.fixedAt, retailer.timeZone)
            : arrival && t('Not recorded'),
          [t('Products')]: submission.productsRequired && <bdi>{submission.productsRequired}</bdi>,
          [t('Notes')]: submission.notes && <bdi>{submission.notes}</bdi>,
          [t('Next visit')]: nextVisitDate && formatDate(nextVisitDate),
          [t('Reminder')]:
            followUp &&
            joined(
              formatDateTime(followUp.dueAt, retailer.timeZone),
              REMINDER_WORDS[followUp.status],
            ),
          [t('Store')]: <a href={`/console/stores/${retailer.id}`}>{retailer.code}</a>,
          [t('Address')]: retailer.formattedAddress,
          [t('Area')]: joined(retailer.territory, retailer.region, retailer.zone),
          [t('Rep')]: submission.repName,
          [t('Joint visit with')]: listed(companions.map(({ name }) => name)),
          [t('Managers')]: listed(submission.ownerNames),
        }}
      />
    </Card>
  );
}
