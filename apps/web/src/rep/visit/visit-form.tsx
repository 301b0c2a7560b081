import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { DemoPhone } from '../../demo/slots.tsx';
import { queueVisit } from '../../offline/sync.ts';
import { navigate } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { judgeFix } from '../location/fix.ts';
import { useLocation } from '../location/locator.ts';
import { isOpen, usePinClaim } from '../proposals/pin-claim.tsx';
import { StoreDetails } from '../stores/store-details.tsx';
import { CodeStep, methodsAt } from './code-step.tsx';
import { finished, withReading } from './draft-fixes.ts';
import { type Draft, type Moment, toSubmission, withCode, withFix, withMethod } from './draft.ts';
import { LocationStep } from './location-step.tsx';
import { NoCode } from './no-code.tsx';
import { OutcomeStep } from './outcome-step.tsx';
import { dropDraft, saveDraft } from './saved-draft.ts';

interface VisitFormProps {
  store: Retailer;
  settings: Settings;
  firstDraft: Draft;
  onStoreChanged: () => void;
}

export function VisitForm({ store, settings, firstDraft, onStoreChanged }: VisitFormProps): VNode {
  const user = useUser();
  const [draft, setDraft] = useState(firstDraft);
  const [wasTried, setWasTried] = useState(false);
  const live = useLocation(true);
  const place = { store, settings };
  const missing = toSubmission(draft, store.id);

  const claim = usePinClaim(store.id, live.fix);
  const isOutside =
    live.fix !== undefined && judgeFix(live.fix, store, settings).kind === 'outside';
  const isTextHeld = isOutside && !isOpen(claim) && !may(user, 'skipPlaceRules');
  const isMethodGone = !draft.verificationId && !methodsAt(store, settings).includes(draft.method);

  /** A fix from before the screen was last switched off is too old to freeze. */
  function moment(): Moment {
    const now = new Date();
    const ageMs = live.fix ? now.getTime() - Date.parse(live.fix.fixedAt) : Infinity;

    return { now, fix: ageMs <= settings.maxFixAgeSeconds * 1000 ? live.fix : undefined };
  }

  useEffect(() => {
    const { fix } = moment();

    if (fix) setDraft((old) => withReading(old, fix, place));
  }, [live.fix, draft.capturedAt, draft.arrival]);

  useEffect(() => {
    if (draft !== firstDraft) saveDraft(user.id, store.id, draft).catch(reportError);
  }, [draft]);

  // The form opens on the phone's copy of the store, which the server may then correct.
  useEffect(() => {
    if (isMethodGone) setDraft((old) => withMethod(old, 'authenticator', moment()));
  }, [isMethodGone]);

  const submit = useAction(async () => {
    setWasTried(true);

    const submission = toSubmission(finished(draft, moment().fix, place), store.id);
    if (typeof submission === 'string') return;

    await queueVisit(user.id, { submission, store });
    await dropDraft(user.id, store.id);
    navigate(`/today/${submission.id}`, { replace: true });
  });

  return (
    <Form onSubmit={submit.run}>
      <div class="visit">
        <div class="visit-steps">
          <NoCode store={store} onEnrolled={onStoreChanged} />
          <LocationStep
            store={store}
            settings={settings}
            draft={draft}
            live={live}
            onArriveAgain={() => setDraft((old) => ({ ...old, arrival: undefined }))}
            onRetake={(fix) => setDraft((old) => withFix(old, fix, settings.maxFixAgeSeconds))}
          />
          <CodeStep
            store={store}
            draft={draft}
            settings={settings}
            isTextHeld={isTextHeld}
            onEnrolled={onStoreChanged}
            update={setDraft}
            onMethod={(method) => setDraft((old) => withMethod(old, method, moment()))}
            // A copy even when nothing changed, so that a stray letter leaves the box again.
            onType={(typed) => setDraft((old) => ({ ...withCode(old, typed, moment()) }))}
          />
          <div class="stack visit-end">
            <OutcomeStep
              draft={draft}
              storeTimeZone={store.timeZone}
              onChange={(changes) => setDraft((old) => ({ ...old, ...changes }))}
            />
            {wasTried && typeof missing === 'string' && <Notice tone="bad">{missing}</Notice>}
            <ErrorNotice error={submit.error} />
            <Button type="submit" variant="primary" size="large" busy={submit.busy}>
              Finish and log the visit
            </Button>
          </div>
        </div>
        <div class="visit-aside">
          <DemoPhone store={store} />
          <div class="visit-end">
            <StoreDetails store={store} />
          </div>
        </div>
      </div>
    </Form>
  );
}
