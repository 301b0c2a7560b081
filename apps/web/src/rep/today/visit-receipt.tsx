import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { databaseOf, type QueuedVisit } from '../../offline/database.ts';
import { queueVisit, sync, syncState } from '../../offline/sync.ts';
import { useStored } from '../../offline/use-offline.ts';
import { navigate } from '../../shell/router.tsx';
import { isExpired, useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { count, formatDate, formatDateTime, formatMeters } from '../../ui/format.ts';
import { Icon } from '../../ui/icon.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card, Facts, Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { outcomeOf, STATUS_LOOKS } from './visit-status.tsx';

const PROOF_WORDS: Record<string, string> = { sms: 'Text message', authenticator: 'Authenticator' };

function Verdict(props: { status: QueuedVisit['status']; title: string; words: string }): VNode {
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
      <LinkButton variant="primary" href="/stores">
        Log the next visit
      </LinkButton>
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

function Refused({ visit }: { visit: QueuedVisit }): VNode {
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
      <Verdict status="refused" title="Visit refused" words={`${problem?.detail}${tries}`} />
      <ErrorNotice error={resend.error ?? discard.error} />
      <LinkButton
        variant="primary"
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

function Accepted(): VNode {
  return (
    <>
      <Verdict status="accepted" title="Visit accepted" words="It is on record, with its proof." />
      <LinkButton variant="primary" href="/stores">
        Log the next visit
      </LinkButton>
    </>
  );
}

/** One visit: from the phone's queue, or from the server when it was logged elsewhere. */
export function VisitReceipt({ visitId }: { visitId: string }): VNode {
  const receipt = useStored(visitId, async (database) => {
    const queued = await database.get('visits', visitId);
    if (queued) return { queued, name: queued.store.name, visit: queued.submission };

    const visit = await api.get<Visit>(`/v1/visits/${visitId}`);

    return { name: visit.retailer.name, visit };
  });

  return (
    <Page title={receipt.data?.name ?? 'Visit'} back={{ href: '/today', label: 'Today' }} narrow>
      <Loaded resource={receipt}>
        {({ queued, visit }) => (
          <>
            <Card>
              {queued?.status === 'waiting' && <Waiting />}
              {queued?.status === 'refused' && <Refused visit={queued} />}
              {(!queued || queued.status === 'accepted') && <Accepted />}
            </Card>
            <Card title="What you logged">
              <Facts
                facts={{
                  When: formatDateTime(visit.capturedAt),
                  Accuracy: `±${formatMeters(visit.location.accuracyMeters)}`,
                  Code: PROOF_WORDS[visit.proof?.type ?? ''] ?? 'None',
                  Outcome: outcomeOf(visit),
                  Products: visit.productsRequired,
                  'Next visit': visit.nextVisitDate && formatDate(visit.nextVisitDate),
                }}
              />
            </Card>
          </>
        )}
      </Loaded>
    </Page>
  );
}
