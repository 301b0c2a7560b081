import type { Attempt } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { AnswersCard } from '../../questions/answers-card.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { joined } from '../parts/words.ts';
import { EvidenceMap, headingOf, ProofFacts, ReportFacts } from './evidence.tsx';
import { ExcuseForm } from './excuse-form.tsx';
import { refusalDetailInWords } from './reasons.ts';
import { refusalInWords } from './wording.ts';

function Refusal({ attempt, onExcused }: { attempt: Attempt; onExcused: () => void }): VNode {
  const { excuse, retailer } = attempt;

  return (
    <Card title={t('Refused')}>
      <Notice tone="bad" title={refusalInWords(attempt)}>
        {t('The rep was told: “{refusalDetail}”', { refusalDetail: refusalDetailInWords(attempt) })}
      </Notice>
      {excuse && (
        <Notice title={t('Excused')}>
          <p class="wrapped" dir="auto">
            {excuse.note}
          </p>
          <small>{joined(excuse.byName, formatDateTime(excuse.at, retailer.timeZone))}</small>
        </Notice>
      )}
      {!excuse && attempt.mayReview && <ExcuseForm attempt={attempt} onDone={onExcused} />}
    </Card>
  );
}

export function AttemptPage({ id }: { id: string }): VNode {
  const resource = useResource<Attempt>(`/v1/attempts/${id}`);

  return (
    <RecordPage
      resource={resource}
      noun={t('Refused attempt')}
      back={{ href: '/console/attempts', label: t('Refused attempts') }}
      heading={headingOf}
    >
      {(attempt) => (
        <div class="split">
          <div class="stack">
            <EvidenceMap submission={attempt} />
            <ProofFacts submission={attempt} />
          </div>
          <div class="stack">
            <Refusal attempt={attempt} onExcused={resource.reload} />
            <AnswersCard logged={attempt} />
            <ReportFacts submission={attempt} />
          </div>
        </div>
      )}
    </RecordPage>
  );
}
