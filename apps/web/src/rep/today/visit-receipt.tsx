import type { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { databaseOf, type QueuedVisit } from '../../offline/database.ts';
import { isOutsideFence, isTooOldToSend } from '../../offline/moved-pins.ts';
import { queueVisit, sync, syncState } from '../../offline/sync.ts';
import { hashesOf } from '../../photos/photo-strip.tsx';
import { WaitingPhotos } from '../../photos/waiting-photos.tsx';
import { AnswersCard } from '../../questions/answers-card.tsx';
import { navigate } from '../../shell/router.tsx';
import { isExpired, knownSettings, useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import {
  dateOf,
  formatDate,
  formatDateTime,
  formatMeters,
  formatMinutes,
} from '../../ui/format.ts';
import { Icon } from '../../ui/icon.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card, Facts, Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { usePlanDays } from '../plan/use-plan.ts';
import { PinClaim } from '../proposals/pin-claim.tsx';
import { refusalWords, useAttemptWords } from './refusal-words.ts';
import { type Receipt, useReceipt } from './use-receipt.ts';
import { companionsOf, outcomeOf, STATUS_LOOKS, type VisitStatus } from './visit-status.tsx';

const PROOF_WORDS: Record<string, string> = {
  sms: t('Text message'),
  authenticator: t('Authenticator'),
  photo: t('None: proved by a photo'),
};

function Verdict(props: { status: VisitStatus; title: string; words: string }): VNode {
  const { tone, icon } = STATUS_LOOKS[props.status];

  return (
    <div class={`verdict tone-${tone}`} role="status">
      <span class="disc">
        <Icon name={icon} />
      </span>
      <h2>{props.title}</h2>
      <p>{props.words}</p>
    </div>
  );
}

function NextVisitLink(): VNode {
  const today = dateOf(new Date());
  const hasPlan = usePlanDays().some(({ date, calls }) => date === today && calls.length > 0);

  return (
    <LinkButton variant="primary" href={hasPlan ? '/today' : '/stores'}>
      {hasPlan ? t('Back to the plan') : t('Log the next visit')}
    </LinkButton>
  );
}

function Waiting(): VNode {
  const { isRunning, error } = useShared(syncState);
  const expired = useShared(isExpired);

  return (
    <>
      <Verdict
        status="waiting"
        title={isRunning ? t('Sending…') : t('Waiting to be sent')}
        words={
          expired
            ? t(
                'The visit is safe on this device. It goes by itself once you have signed in again.',
              )
            : t(
                'The visit is safe on this device. It goes by itself as soon as there is a connection.',
              )
        }
      />
      {!error?.isOffline && !expired && <ErrorNotice error={error} />}
      <NextVisitLink />
      {expired ? (
        <LinkButton href="/sign-in">{t('Sign in')}</LinkButton>
      ) : (
        <Button icon="refresh" busy={isRunning} onClick={sync}>
          {t('Try now')}
        </Button>
      )}
    </>
  );
}

function ManagerNote({ by, note }: { by?: string; note?: string | null }): VNode | null {
  return note ? (
    <Notice
      tone="neutral"
      icon="message"
      title={by ? t('Note from {by}', { by }) : t('Note from your manager')}
    >
      <p dir="auto">{note}</p>
    </Notice>
  ) : null;
}

function Excused(props: { excuse: NonNullable<Attempt['excuse']>; attempt: Attempt }): VNode {
  const { byName, note } = props.excuse;
  const refusal = useAttemptWords(props.attempt);

  return (
    <>
      <Verdict
        status="excused"
        title={t('Attempt excused')}
        words={t('{byName} excused this refusal: {refusal}', { byName, refusal })}
      />
      <ManagerNote by={byName} note={note} />
    </>
  );
}

function Refused({ visit, attempt }: { visit: QueuedVisit; attempt: Attempt | undefined }): VNode {
  const user = useUser();
  const { submission, problem } = visit;
  const [isDiscarding, setIsDiscarding] = useState(false);
  const settings = useShared(knownSettings);
  const isTooOld = settings && isTooOldToSend(visit, settings);
  const resend = useAction(() => queueVisit(user.id, visit));

  const discard = useAction(async () => {
    await (await databaseOf(user.id)).delete('visits', submission.id);
    navigate('/today', { replace: true });
  });

  return (
    <>
      {attempt?.excuse ? (
        <Excused excuse={attempt.excuse} attempt={attempt} />
      ) : (
        <Verdict
          status="refused"
          title={t('Visit refused')}
          words={problem ? refusalWords(problem) : ''}
        />
      )}
      {isOutsideFence(visit) && isTooOld && (
        <Notice tone="neutral">{t('It is too old to be sent again, even with a new pin.')}</Notice>
      )}
      {isOutsideFence(visit) && !isTooOld && (
        <PinClaim
          store={visit.store}
          location={submission.location}
          visitId={submission.id}
          offer={t('I was at the store: propose this pin')}
          next={t('There is nothing more to do.')}
        />
      )}
      {attempt && !attempt.excuse && (
        <Notice>{t('It is on record as an attempt, which your manager can excuse.')}</Notice>
      )}
      <ErrorNotice error={resend.error ?? discard.error} />
      <LinkButton
        variant={isOutsideFence(visit) ? 'secondary' : 'primary'}
        href={`/stores/${submission.retailerId}?correct=${submission.id}`}
      >
        {t('Correct it')}
      </LinkButton>
      <Button icon="send" busy={resend.busy} onClick={resend.run}>
        {t('Send again as it is')}
      </Button>
      <Button variant="quiet" icon="trash" onClick={() => setIsDiscarding(true)}>
        {t('Discard')}
      </Button>
      {isDiscarding && (
        <Dialog title={t('Discard this visit?')} onClose={() => setIsDiscarding(false)}>
          <p>{t('What you typed is removed from this device, and cannot be sent again.')}</p>
          <Button variant="danger" busy={discard.busy} onClick={discard.run}>
            {t('Discard the visit')}
          </Button>
        </Dialog>
      )}
    </>
  );
}

function Accepted({ review, hasCode }: { review?: Visit['review']; hasCode: boolean }): VNode {
  const words = hasCode
    ? t('It is on record, with its proof.')
    : t('It is on record, without a code.');

  return (
    <>
      {review?.status === 'rejected' ? (
        <Verdict
          status="rejected"
          title={t('Visit rejected')}
          words={t('It was reviewed, and does not count.')}
        />
      ) : (
        <Verdict status="accepted" title={t('Visit accepted')} words={words} />
      )}
      <ManagerNote by={review?.reviewedByName} note={review?.note} />
      <NextVisitLink />
    </>
  );
}

function Outcome({ queued, visit, attempt, logged }: Receipt): VNode {
  const refusal = useAttemptWords(queued ? undefined : attempt);

  if (visit || queued?.status === 'accepted') {
    return <Accepted review={visit?.review} hasCode={(logged.proof?.type ?? 'none') !== 'none'} />;
  }

  if (queued?.status === 'waiting') return <Waiting />;
  if (queued) return <Refused visit={queued} attempt={attempt} />;
  if (attempt?.excuse) return <Excused excuse={attempt.excuse} attempt={attempt} />;

  return <Verdict status="refused" title={t('Visit refused')} words={refusal} />;
}

/** The server's figure, or the phone's own until there is one. */
function timeInStore({ visit, logged: { arrival, departure } }: Receipt): string | undefined {
  const ownSeconds =
    arrival && departure && (Date.parse(departure.fixedAt) - Date.parse(arrival.fixedAt)) / 1000;
  const seconds = visit ? visit.secondsInStore : ownSeconds;

  if (seconds == null) return undefined;
  return seconds < 60 ? t('Under a minute') : formatMinutes(seconds);
}

function LoggedFacts(receipt: Receipt): VNode {
  const { logged, visit } = receipt;

  return (
    <Facts
      facts={{
        [t('When')]: formatDateTime(logged.capturedAt),
        [t('Time in store')]: timeInStore(receipt),
        [t('Joint visit with')]: visit && companionsOf(visit),
        [t('Accuracy')]: `±${formatMeters((visit?.countedFix ?? logged.location).accuracyMeters)}`,
        [t('Code')]: PROOF_WORDS[logged.proof?.type ?? ''] ?? t('None'),
        [t('Outcome')]: outcomeOf(logged),
        [t('Products')]: logged.productsRequired,
        [t('Notes')]: logged.notes,
        [t('Next visit')]: logged.nextVisitDate && formatDate(logged.nextVisitDate),
      }}
    />
  );
}

export function VisitReceipt({ visitId }: { visitId: string }): VNode {
  const receipt = useReceipt(visitId);

  return (
    <Page
      title={receipt.data?.storeName ?? t('Visit')}
      back={{ href: '/today', label: t('Today') }}
      narrow
    >
      <Loaded resource={receipt}>
        {(data) => (
          <>
            <Card>
              <Outcome {...data} />
            </Card>
            <WaitingPhotos among={hashesOf(data.logged)} />
            <Card title={t('What you logged')}>
              <LoggedFacts {...data} />
            </Card>

            <AnswersCard logged={data.logged} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
