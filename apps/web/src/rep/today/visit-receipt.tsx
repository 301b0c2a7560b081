import type { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { databaseOf, type QueuedVisit } from '../../offline/database.ts';
import { isOutsideFence } from '../../offline/moved-pins.ts';
import { queueVisit, sync, syncState } from '../../offline/sync.ts';
import { AnswersCard } from '../../questions/answers-card.tsx';
import { navigate } from '../../shell/router.tsx';
import { isExpired, useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import {
  count,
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
import { type Receipt, useReceipt } from './use-receipt.ts';
import { companionsOf, outcomeOf, STATUS_LOOKS, type VisitStatus } from './visit-status.tsx';

const PROOF_WORDS: Record<string, string> = {
  sms: 'Text message',
  authenticator: 'Authenticator',
  photo: 'None: proved by a photo',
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
      {hasPlan ? 'Back to the plan' : 'Log the next visit'}
    </LinkButton>
  );
}

function Waiting(): VNode {
  const { isRunning, error } = useShared(syncState);
  const expired = useShared(isExpired);
  const when = expired ? 'once you have signed in again' : 'as soon as there is a connection';

  return (
    <>
      <Verdict
        status="waiting"
        title={isRunning ? 'Sending…' : 'Waiting to be sent'}
        words={`The visit is safe on this device. It goes by itself ${when}.`}
      />
      {!error?.isOffline && !expired && <ErrorNotice error={error} />}
      <NextVisitLink />
      {expired ? (
        <LinkButton href="/sign-in">Sign in</LinkButton>
      ) : (
        <Button icon="refresh" busy={isRunning} onClick={sync}>
          Try now
        </Button>
      )}
    </>
  );
}

function outsideWords({ params }: NonNullable<QueuedVisit['problem']>): string {
  const radiusMeters = params?.['radiusMeters'];
  const fence = radiusMeters ? `${formatMeters(Number(radiusMeters))} radius` : 'boundary';

  return `You were outside the store’s ${fence}.`;
}

/** The API's own words for a wrong clock or place are meant for integrators. */
function refusalWords(problem: QueuedVisit['problem']): string {
  const advice = 'Set this phone’s date and time to automatic.';

  if (problem?.code === 'captured_in_future') return `Its time lies in the future. ${advice}`;
  if (problem?.reason === 'code_required.no_proof') return 'It has no code from the store.';
  if (problem?.code === 'outside_geofence') return outsideWords(problem);
  if (problem?.code !== 'captured_too_long_ago') return problem?.detail ?? '';

  return `${problem.detail} Was the clock wrong? ${advice}`;
}

function ManagerNote({ by, note }: { by?: string; note?: string | null }): VNode | null {
  return note ? (
    <Notice tone="neutral" icon="message" title={`Note from ${by ?? 'your manager'}`}>
      {note}
    </Notice>
  ) : null;
}

function Excused(props: { excuse: NonNullable<Attempt['excuse']>; refusal: string }): VNode {
  const { byName, note } = props.excuse;

  return (
    <>
      <Verdict
        status="excused"
        title="Attempt excused"
        words={`${byName} excused this refusal: ${props.refusal}`}
      />
      <ManagerNote by={byName} note={note} />
    </>
  );
}

function Refused({ visit, attempt }: { visit: QueuedVisit; attempt: Attempt | undefined }): VNode {
  const user = useUser();
  const { submission, problem } = visit;
  const [isDiscarding, setIsDiscarding] = useState(false);
  const resend = useAction(() => queueVisit(user.id, visit));

  const discard = useAction(async () => {
    await (await databaseOf(user.id)).delete('visits', submission.id);
    navigate('/today', { replace: true });
  });

  const triesLeft = problem?.attemptsRemaining;
  const tries = triesLeft === undefined ? '' : ` ${count(triesLeft, 'try', 'tries')} left.`;

  return (
    <>
      {attempt?.excuse ? (
        <Excused excuse={attempt.excuse} refusal={attempt.refusalDetail} />
      ) : (
        <Verdict
          status="refused"
          title="Visit refused"
          words={`${refusalWords(problem)}${tries}`}
        />
      )}
      {isOutsideFence(visit) && (
        <PinClaim
          store={visit.store}
          location={submission.location}
          visitId={submission.id}
          offer="I was at the store: propose this pin"
          next="There is nothing more to do."
        />
      )}
      {attempt && !attempt.excuse && (
        <Notice>It is on record as an attempt, which your manager can excuse.</Notice>
      )}
      <ErrorNotice error={resend.error ?? discard.error} />
      <LinkButton
        variant={isOutsideFence(visit) ? 'secondary' : 'primary'}
        href={`/stores/${submission.retailerId}?correct=${submission.id}`}
      >
        Correct it
      </LinkButton>
      <Button icon="send" busy={resend.busy} onClick={resend.run}>
        Send again as it is
      </Button>
      <Button variant="quiet" icon="trash" onClick={() => setIsDiscarding(true)}>
        Discard
      </Button>
      {isDiscarding && (
        <Dialog title="Discard this visit?" onClose={() => setIsDiscarding(false)}>
          <p>What you typed is removed from this device, and cannot be sent again.</p>
          <Button variant="danger" busy={discard.busy} onClick={discard.run}>
            Discard the visit
          </Button>
        </Dialog>
      )}
    </>
  );
}

function Accepted({ review, hasCode }: { review?: Visit['review']; hasCode: boolean }): VNode {
  const words = hasCode ? 'It is on record, with its proof.' : 'It is on record, without a code.';

  return (
    <>
      {review?.status === 'rejected' ? (
        <Verdict
          status="rejected"
          title="Visit rejected"
          words="It was reviewed, and does not count."
        />
      ) : (
        <Verdict status="accepted" title="Visit accepted" words={words} />
      )}
      <ManagerNote by={review?.reviewedByName} note={review?.note} />
      <NextVisitLink />
    </>
  );
}

function Outcome({ queued, visit, attempt, logged }: Receipt): VNode {
  if (visit || queued?.status === 'accepted') {
    return <Accepted review={visit?.review} hasCode={(logged.proof?.type ?? 'none') !== 'none'} />;
  }

  if (queued?.status === 'waiting') return <Waiting />;
  if (queued) return <Refused visit={queued} attempt={attempt} />;
  if (attempt?.excuse) return <Excused excuse={attempt.excuse} refusal={attempt.refusalDetail} />;

  return <Verdict status="refused" title="Visit refused" words={attempt?.refusalDetail ?? ''} />;
}

/** The server's figure, or the phone's own until there is one. */
function timeInStore({ visit, logged: { arrival, departure } }: Receipt): string | undefined {
  const ownSeconds =
    arrival && departure && (Date.parse(departure.fixedAt) - Date.parse(arrival.fixedAt)) / 1000;
  const seconds = visit ? visit.secondsInStore : ownSeconds;

  if (seconds == null) return undefined;
  return seconds < 60 ? 'Under a minute' : formatMinutes(seconds);
}

function LoggedFacts(receipt: Receipt): VNode {
  const { logged, visit } = receipt;

  return (
    <Facts
      facts={{
        When: formatDateTime(logged.capturedAt),
        'Time in store': timeInStore(receipt),
        'Joint visit with': visit && companionsOf(visit),
        Accuracy: `±${formatMeters((visit?.countedFix ?? logged.location).accuracyMeters)}`,
        Code: PROOF_WORDS[logged.proof?.type ?? ''] ?? 'None',
        Outcome: outcomeOf(logged),
        Products: logged.productsRequired,
        Notes: logged.notes,
        'Next visit': logged.nextVisitDate && formatDate(logged.nextVisitDate),
      }}
    />
  );
}

export function VisitReceipt({ visitId }: { visitId: string }): VNode {
  const receipt = useReceipt(visitId);

  return (
    <Page
      title={receipt.data?.storeName ?? 'Visit'}
      back={{ href: '/today', label: 'Today' }}
      narrow
    >
      <Loaded resource={receipt}>
        {(data) => (
          <>
            <Card>
              <Outcome {...data} />
            </Card>
            <Card title="What you logged">
              <LoggedFacts {...data} />
            </Card>{' '}
            <AnswersCard logged={data.logged} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
