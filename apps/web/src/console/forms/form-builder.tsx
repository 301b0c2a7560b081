import { labelIn } from '@fieldproof/shared/contracts/answers';
import type { EverAsked, Question, VisitForm } from '@fieldproof/shared/contracts/forms';
import { hasSoundCondition } from '@fieldproof/shared/contracts/question-conditions';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useLoad } from '../../api/use-resource.ts';
import { QuestionFields } from '../../questions/question-fields.tsx';
import { type Draft, newDraft } from '../../rep/visit/draft.ts';
import { OutcomeStep } from '../../rep/visit/outcome-step.tsx';
import { fetchForm, knownSettings } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { SelectField } from '../../ui/form.tsx';
import { Item } from '../../ui/list.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { DialogButton } from '../parts/actions.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined, optionsOf } from '../parts/words.ts';
import { languagesWith } from '../people/person-fields.tsx';
import { SETTINGS } from '../settings/section.ts';
import { keyFor, TYPE_WORDS } from './question-draft.ts';
import { QuestionForm } from './question-form.tsx';
import './forms.css';

function PhonePreview({ questions, language }: { questions: Question[]; language: string }): VNode {
  const [draft, setDraft] = useState<Draft>({ ...newDraft('', 'sms'), shopOpen: true });
  const change = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });

  return (
    <section class="phone-preview" aria-label={t('Preview on a phone')}>
      <OutcomeStep draft={draft} storeTimeZone="UTC" onChange={change}>
        <QuestionFields
          questions={questions}
          answered={{ ...draft, answers: draft.answers ?? {} }}
          language={language}
          showsFaults={false}
          onChange={(answers) => change({ answers })}
        />
      </OutcomeStep>
    </section>
  );
}

interface QuestionListProps {
  questions: Question[];
  past: Question[];
  language: string;
  home: string;
  onChange: (questions: Question[]) => void;
}

function QuestionList({ questions, past, language, home, onChange }: QuestionListProps): VNode {
  const isAdmin = useIsAdmin();

  const formAt = (index: number) => (close: () => void) => (
    <QuestionForm
      stored={questions[index]}
      earlier={questions.slice(0, index)}
      newKeyFor={(label) => keyFor(label, questions, past)}
      language={language}
      home={home}
      onDone={(question) => {
        onChange(questions.toSpliced(index, 1, question));
        close();
      }}
    />
  );

  const buttonsOf = (question: Question, index: number, words: string): VNode => (
    <span class="row">
      <Button
        size="small"
        variant="quiet"
        icon="up"
        label={t('Move up: {words}', { words })}
        disabled={index === 0}
        onClick={() => onChange(questions.toSpliced(index, 1).toSpliced(index - 1, 0, question))}
      />
      <DialogButton size="small" words={t('Edit')} title={t('Edit: {words}', { words })}>
        {formAt(index)}
      </DialogButton>
      <Button
        size="small"
        variant="quiet"
        icon="trash"
        label={t('Remove: {words}', { words })}
        onClick={() => onChange(questions.toSpliced(index, 1))}
      />
    </span>
  );

  return (
    <Card
      flush
      title={t('Questions')}
      actions={
        isAdmin && (
          <DialogButton size="small" icon="plus" words={t('Add a question')}>
            {formAt(questions.length)}
          </DialogButton>
        )
      }
    >
      {questions.length === 0 && (
        <Empty icon="list" title={t('No questions of your own yet')}>
          <p>{t('Such as the order’s value, a shelf count, or a photo of the display.')}</p>
        </Empty>
      )}
      <ul class="list question-list">
        {questions.map((question, index) => {
          const words = labelIn(question.label, language);
          const detail = joined(
            TYPE_WORDS[question.type],
            question.required && t('Required'),
            question.showIf && t('Not always asked'),
          );

          return (
            <Item
              key={question.key}
              title={words}
              detail={detail}
              trail={isAdmin && buttonsOf(question, index, words)}
            />
          );
        })}
      </ul>
    </Card>
  );
}

interface BuilderProps {
  stored: VisitForm;
  /** Of every version. */
  past: Question[];
  onSaved: () => void;
}

function Builder({ stored, past, onSaved }: BuilderProps): VNode {
  const home = knownSettings.get()?.language ?? 'en';
  const [language, setLanguage] = useState(home);
  const fields = useFields({ questions: stored.questions });
  const { questions } = fields.values;
  const stranded = questions.find(
    (each, index) => !hasSoundCondition(each, questions.slice(0, index)),
  );

  const publish = useAction(async () => {
    await api.put('/v1/form', { questions });
    toast(t('Published. Phones get it when they next sync.'));
    onSaved();
  });

  return (
    <div class="split">
      <div class="stack">
        <SelectField
          label={t('Language of the words')}
          options={optionsOf(languagesWith(home)).filter(([tag]) => tag)}
          value={language}
          onChange={setLanguage}
        />
        <QuestionList
          questions={questions}
          past={past}
          language={language}
          home={home}
          onChange={fields.bind('questions').onChange}
        />
        {fields.isEdited && (
          <div class="save-bar">
            {stranded && (
              <Notice tone="bad">
                {t(
                  '“{words}” depends on an answer that no question above it has. Edit it, or change the order.',
                  { words: labelIn(stranded.label, language) },
                )}
              </Notice>
            )}
            <ErrorNotice error={publish.error} />
            <div class="row form-buttons">
              <Button
                variant="primary"
                busy={publish.busy}
                disabled={!!stranded}
                onClick={publish.run}
              >
                {t('Publish')}
              </Button>
              <Button onClick={fields.reset}>{t('Discard')}</Button>
            </div>
          </div>
        )}
      </div>
      <PhonePreview questions={questions} language={language} />
    </div>
  );
}

export function FormBuilder(): VNode {
  const form = useLoad('form', () =>
    Promise.all([fetchForm(), api.get<EverAsked>('/v1/form/questions')]),
  );

  return (
    <TabbedPage
      section={SETTINGS}
      about={t(
        'What reps are asked at each visit. A visit made offline keeps the questions that its phone had.',
      )}
    >
      <Loaded resource={form}>
        {([stored, past]) => <Builder stored={stored} past={past.data} onSaved={form.reload} />}
      </Loaded>
    </TabbedPage>
  );
}
