import { isVerified } from '@fieldproof/shared/contracts/verified';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { Delivery } from '@fieldproof/shared/contracts/webhooks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useResource } from '../../api/use-resource.ts';
import { AnswersCard } from '../../questions/answers-card.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { joined } from '../parts/words.ts';
import { idOf } from '../review/moving-on.ts';
import { DeliveryTable } from '../webhooks/delivery-table.tsx';
import { EvidenceMap, headingOf, ProofFacts, ReportFacts } from './evidence.tsx';
import { FlagHistory } from './flag-history.tsx';
import { FlagReasons, ReviewForm } from './review.tsx';
import { NO_FENCE_WORDS } from './wording.ts';

function Verdict({ visit: { review, retailer, noFence, proof } }: { visit: Visit }): VNode | null {
  const { status, reviewedByName, reviewedAt, note } = review;

  if (status === 'pending' || (status === 'none' && noFence)) return null;

  if (status === 'none' && proof.type === 'photo') {
    return (
      <Notice title={t('Proved by a photo')}>
        {t('There was no code. The fix lay inside the fence.')}
      </Notice>
    );
  }

  if (status === 'none') {
    return (
      <Notice tone="good" title={t('Verified')}>
        {t('The store’s code was right, and the fix lay inside the fence.')}
      </Notice>
    );
  }

  return (
    <Notice
      tone={status === 'approved' ? 'good' : 'bad'}
      title={status === 'approved' ? t('Approved') : t('Rejected')}
    >
      {note && (
        <p class="wrapped" dir="auto">
          {note}
        </p>
      )}
      <small>
        {joined(reviewedByName, reviewedAt && formatDateTime(reviewedAt, retailer.timeZone))}
      </small>
    </Notice>
  );
}

function NoFenceNotice({ visit }: { visit: Visit }): VNode | null {
  if (!visit.noFence) return null;

  const isGood = isVerified(visit);

  return (
    <Notice tone={isGood ? 'good' : 'warn'} title={isGood ? t('Verified') : t('No fence')}>
      {NO_FENCE_WORDS[visit.noFence]}
    </Notice>
  );
}

export function VisitPage({ id }: { id: string }): VNode {
  const resource = useResource<Visit>(`/v1/visits/${id}`);
  const pushes = usePages<Delivery>('/v1/deliveries', { visitId: id });

  function reload(): void {
    resource.reload();
    pushes.reload();
  }

  return (
    <RecordPage
      resource={resource}
      noun={t('Visit')}
      back={{ href: '/console/visits', label: t('Visits') }}
      heading={(visit) => ({
        ...headingOf(visit),
        actions: (
          <>
            <LinkButton
              icon="list"
              href={`/console/review/${idOf({ repId: visit.repId, date: visit.localDate })}`}
            >
              {t('The whole day')}
            </LinkButton>
            {visit.trackId && (
              <LinkButton icon="route" href={`/console/routes/${visit.trackId}`}>
                {t('That day’s route')}
              </LinkButton>
            )}
          </>
        ),
      })}
    >
      {(visit) => (
        <div class="split">
          <div class="stack">
            <EvidenceMap submission={visit} />
            <ProofFacts submission={visit} />
          </div>
          <div class="stack">
            <Card title={t('Review')}>
              <NoFenceNotice visit={visit} />
              <Verdict visit={visit} />
              <FlagReasons visit={visit} />
              <ReviewForm visit={visit} onDone={reload} />
            </Card>
            <FlagHistory visit={visit} />
            <AnswersCard logged={visit} />
            <ReportFacts submission={visit} />
          </div>
          <div class="split-across">
            <Card flush title={t('Pushes')}>
              <DeliveryTable
                deliveries={pushes}
                empty={<Empty icon="send" title={t('This visit was pushed to no endpoint')} />}
              />
            </Card>
          </div>
        </div>
      )}
    </RecordPage>
  );
}
