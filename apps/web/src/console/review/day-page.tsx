import type { ReviewDay } from '@fieldproof/shared/contracts/review-queue';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { useResource } from '../../api/use-resource.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/form.tsx';
import { formatDate } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { DayReasons } from './day-reasons.tsx';
import { DayRoute } from './day-route.tsx';
import { DayVisit } from './day-visit.tsx';
import { type Decision, isDecided, isWaiting } from './decisions.ts';
import { LastDecision } from './last-decision.tsx';
import { apiPathOf, hrefOf, moveOnFrom } from './moving-on.ts';
import { useDayReview } from './use-day-review.ts';
import { useKeys } from './use-keys.ts';

const KEYS = {
  'J K': t('choose a visit'),
  'A R': t('approve or reject it'),
  '⇧A ⇧R': t('the whole day'),
  M: t('write a note'),
  U: t('undo'),
  N: t('next day'),
};

function KeyHelp(): VNode {
  return (
    <ul class="key-help" aria-label={t('Keys')}>
      {Object.entries(KEYS).map(([keys, words]) => (
        <li key={keys}>
          {keys.split(' ').map((key) => (
            <kbd key={key}>{key}</kbd>
          ))}
          {words}
        </li>
      ))}
    </ul>
  );
}

function DayUnderReview({ day }: { day: ReviewDay }): VNode {
  const list = useRef<HTMLOListElement>(null);
  const noteBox = useRef<HTMLInputElement>(null);
  const [takesUnflagged, setTakesUnflagged] = useState(false);

  // A visit is chosen by having the focus, so that a screen reader follows.
  const focusVisit = (index: number): void =>
    list.current?.querySelectorAll<HTMLElement>(':scope > li')[index]?.focus();

  const { visits, chosen, choose, note, setNote, change } = useDayReview(day, focusVisit);
  const open = visits.filter((visit) => visit.mayReview && !isDecided(visit));
  const unflagged = open.filter((visit) => !isWaiting(visit));
  const wholeDay = takesUnflagged ? open : open.filter(isWaiting);

  const decideDay = (decision: Decision) => () => change.run(wholeDay, decision);
  const decideChosen = (decision: Decision) => () =>
    change.run(
      open.filter((visit) => visit === visits[chosen]),
      decision,
    );

  useKeys({
    j: () => focusVisit(chosen + 1),
    k: () => focusVisit(chosen - 1),
    a: decideChosen('approved'),
    r: decideChosen('rejected'),
    A: decideDay('approved'),
    R: decideDay('rejected'),
    m: () => noteBox.current?.focus(),
  });

  return (
    <>
      <div class="split day-review">
        <div class="stack">
          <DayReasons visits={visits} />
          <div class="stack day-map">
            <DayRoute day={{ ...day, visits }} chosen={chosen} onChoose={focusVisit} />
            {open.length > 0 && <KeyHelp />}
          </div>
        </div>
        <Card
          flush
          title={t('{count, plural, one {# visit} other {# visits}}', { count: visits.length })}
        >
          <ol class="list" aria-label={t('Visits')} ref={list}>
            {visits.map((visit, index) => (
              <DayVisit
                key={visit.id}
                visit={visit}
                number={index + 1}
                isChosen={index === chosen}
                onChoose={() => choose(index)}
                onDecide={(decision) => change.run([visit], decision)}
                onUndo={() => change.run([visit], 'undo')}
              />
            ))}
          </ol>
          {unflagged.length > 0 && (
            <div class="card-body">
              <Checkbox
                label={t(
                  'Decide the {count, plural, one {# unflagged visit} other {# unflagged visits}} with the day',
                  { count: unflagged.length },
                )}
                value={takesUnflagged}
                onChange={setTakesUnflagged}
              />
            </div>
          )}
        </Card>
      </div>
      {open.length === 0 && <ErrorNotice error={change.error} />}
      {open.length > 0 && (
        <div class="save-bar decision-bar" aria-busy={change.busy}>
          <ErrorNotice error={change.error} />
          <div class="field">
            <input
              ref={noteBox}
              type="text"
              dir="auto"
              aria-label={t('Note')}
              placeholder={t('Note, which the rep sees (optional)')}
              maxLength={2000}
              value={note}
              onInput={(event) => setNote(event.currentTarget.value)}
              onKeyUp={({ key }) => ['Enter', 'Escape'].includes(key) && focusVisit(chosen)}
            />
          </div>
          {wholeDay.length > 0 && (
            <div class="row form-buttons">
              <Button variant="primary" onClick={decideDay('approved')}>
                {t('Approve {count, plural, one {# visit} other {# visits}}', {
                  count: wholeDay.length,
                })}
              </Button>
              <Button variant="danger" onClick={decideDay('rejected')}>
                {t('Reject {count, plural, one {# visit} other {# visits}}', {
                  count: wholeDay.length,
                })}
              </Button>
            </div>
          )}
        </div>
      )}
    </>
  );
}

export function DayPage({ id }: { id: string }): VNode {
  const resource = useResource<ReviewDay>(apiPathOf(id));
  const skip = useAction(async () => resource.data && moveOnFrom(resource.data));

  useKeys({ n: skip.run });

  return (
    <RecordPage
      resource={resource}
      noun={t('A day to review')}
      back={{ href: hrefOf(), label: t('Review') }}
      heading={({ repName, date, trackId }) => ({
        title: repName,
        subtitle: formatDate(date, 'long'),
        actions: (
          <>
            {trackId && (
              <LinkButton icon="route" href={`/console/routes/${trackId}`}>
                {t('Stops')}
              </LinkButton>
            )}
            <Button icon="forward" busy={skip.busy} onClick={skip.run}>
              {t('Next day')}
            </Button>
          </>
        ),
      })}
    >
      {(day) => (
        <>
          <ErrorNotice error={skip.error} />
          <LastDecision onUndone={resource.reload} />
          <DayUnderReview day={day} />
        </>
      )}
    </RecordPage>
  );
}
