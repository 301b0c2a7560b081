import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { DemoPhone } from '../../demo/slots.tsx';
import { queueVisit } from '../../offline/sync.ts';
import { QuestionFields } from '../../questions/question-fields.tsx';
import { navigate } from '../../shell/router.tsx';
import { knownForm, useLanguage, useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { judgeFix } from '../location/fix.ts';
import { useLocation } from '../location/locator.ts';
import { isOpen, usePinClaim } from '../proposals/pin-claim.tsx';
import { StoreDetails } from '../stores/store-details.tsx';
import { closedShopTerms, CodeStep, mayUsePhoto, methodsAt } from './code-step.tsx';
import { finished, withReading } from './draft-fixes.ts';
import { type Draft, type Moment, withCode, withFix, withMethod, withPhotos } from './draft.ts';
import { keepNotes, LastVisitNotes } from './last-notes.tsx';
import { LocationStep } from './location-step.tsx';
import { NoCode } from './no-code.tsx';
import { OutcomeStep } from './outcome-step.tsx';
import { VisitPhotos } from './photo-proof.tsx';
import { dropDraft, saveDraft } from './saved-draft.ts';
import { toSubmission } from './submission.ts';

interface VisitFormProps {
  store: Retailer;
  settings: Settings;
  firstDraft: Draft;
  onStoreChanged: () => void;
}

export function LogVisit({ store, settings, firstDraft, onStoreChanged }: VisitFormProps): VNode {
  const user = useUser();
  const [draft, setDraft] = useState(firstDraft);
  const [wasTried, setWasTried] = useState(false);
  const live = useLocation(true);
  const place = { store, settings };
  const language = useLanguage();
  const terms = { closedShop: closedShopTerms(store, settings), form: useShared(knownForm) };
  const missing = toSubmission(draft, store.id, terms);
  const isPhotoTheProof = draft.method === 'photo' || draft.method === 'none';

  const claim = usePinClaim(store.id, live.fix);
  const isOutside =
    live.fix !== undefined && judgeFix(live.fix, store, settings).kind === 'outside';
  const isTextHeld = isOutside && !isOpen(claim) && !may(user, 'skipPlaceRules');
  const isMethodGone =
    !draft.verificationId && !methodsAt(store, settings, draft).includes(draft.method);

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
    if (draft !== firstDraft) saveDraft(user.id, store, draft).catch(reportError);
  }, [draft]);

  // The form opens on the phone's copy of the store, which the server may then correct.
  useEffect(() => {
    if (isMethodGone) setDraft((old) => withMethod(old, 'authenticator', moment()));
  }, [isMethodGone]);

  const onPhotos = (photos: string[]): void => setDraft((old) => withPhotos(old, photos, moment()));

  /** Nobody is there to give a code, so the form says at once what takes its place. */
  function changeOutcome(changes: Partial<Draft>): void {
    setDraft((old) => {
      if (changes.shopOpen && old.method === 'none')
        return {
          ...withMethod(old, firstDraft.method === 'sms' ? 'sms' : 'authenticator', moment()),
          shopOpen: true,
        };

      return changes.shopOpen === false && !old.capturedAt && !old.code
        ? withMethod(old, 'none', moment())
        : { ...old, ...changes };
    });
  }

  const submit = useAction(async () => {
    setWasTried(true);

    const submission = toSubmission(finished(draft, moment().fix, place), store.id, terms);
    if (typeof submission === 'string') return;

    if (await queueVisit(user.id, { submission, store })) {
      await dropDraft(user.id, store.id);
      await keepNotes(user, submission);
    } else {
      toast(t('This visit was already logged from another tab.'));
    }

    navigate(`/today/${submission.id}`, { replace: true });
  });

  return (
    <Form onSubmit={submit.run}>
      <div class="visit">
        <div class="visit-steps">
          <LastVisitNotes storeId={store.id} />
          <NoCode
            store={store}
            isPhotoAllowed={mayUsePhoto(store, settings)}
            onEnrolled={onStoreChanged}
          />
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
            terms={terms}
            onPhotos={onPhotos}
            onEnrolled={onStoreChanged}
            update={setDraft}
            onMethod={(method) => setDraft((old) => withMethod(old, method, moment()))}
            // A copy even when nothing changed, so that a stray letter leaves the box again.
            onType={(typed) => setDraft((old) => ({ ...withCode(old, typed, moment()) }))}
          />
          <div class="stack visit-end">
            <OutcomeStep
              draft={draft}
              storeId={store.id}
              storeTimeZone={store.timeZone}
              onChange={changeOutcome}
            >
              <QuestionFields
                questions={terms.form.questions}
                answered={{ ...draft, answers: draft.answers ?? {} }}
                language={language}
                showsFaults={wasTried}
                onChange={(answers) => setDraft((old) => ({ ...old, answers }))}
              />
              {!isPhotoTheProof && <VisitPhotos draft={draft} terms={terms} onPhotos={onPhotos} />}
            </OutcomeStep>
            {wasTried && typeof missing === 'string' && <Notice tone="bad">{missing}</Notice>}
            <ErrorNotice error={submit.error} />
            <Button type="submit" variant="primary" size="large" busy={submit.busy}>
              {t('Finish and log the visit')}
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
