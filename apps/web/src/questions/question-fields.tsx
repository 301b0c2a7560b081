import {
  type AnswerFault,
  answerTo,
  faultOfAnswer,
  labelIn,
  labelOfOption,
  MAX_ANSWER_LENGTH,
  shownQuestions,
  valueOfOption,
  type Outcome,
} from '@fieldproof/shared/contracts/answers';
import type { Answer, Answers, Question } from '@fieldproof/shared/contracts/forms';
import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CameraButton } from '../photos/camera.tsx';
import { PhotoStrip } from '../photos/photo-strip.tsx';
import { Checkbox, Choice, SelectField, TextArea, TextField } from '../ui/form.tsx';
import { photoAnswers, readTypedNumber } from './answers.ts';

interface QuestionProps {
  question: Question;
  label: string;
  language: string;
  value: Answer | undefined;
  error: string | undefined;
  onChange: (value: Answer | undefined) => void;
}

/** Keeps what is typed, so that "1," can become "1,5" in any script's digits. */
function NumberQuestion({ label, value, error, onChange }: QuestionProps): VNode {
  const [typed, setTyped] = useState(String(value ?? ''));

  function change(text: string): void {
    setTyped(text);
    onChange(readTypedNumber(text) ?? text);
  }

  return (
    <TextField
      label={label}
      error={error}
      inputMode="decimal"
      autocomplete="off"
      value={typed}
      onChange={change}
    />
  );
}

function Group({ label, error, children }: QuestionProps & { children: ComponentChildren }): VNode {
  return (
    <fieldset class="choice">
      <legend>{label}</legend>
      <section class="question-body">{children}</section>
      {error && <p class="field-error">{error}</p>}
    </fieldset>
  );
}

function QuestionField(props: QuestionProps): VNode {
  const { question, label, language, value, error, onChange } = props;
  const text = typeof value === 'string' ? value : '';
  const chosen = Array.isArray(value) ? value : [];
  const options = (question.options ?? []).map(
    (option) => [valueOfOption(option), labelOfOption(option, language)] as const,
  );
  const field = { label, error, value: text, onChange };

  switch (question.type) {
    case 'text':
      return <TextArea {...field} rows={2} maxLength={question.max ?? MAX_ANSWER_LENGTH} />;
    case 'number':
      return <NumberQuestion {...props} />;
    case 'date':
      return <TextField {...field} type="date" />;
    case 'choice':
      return <SelectField {...field} options={[['', t('Choose…')], ...options]} />;
    case 'yes_no':
      return (
        <div>
          <Choice
            label={label}
            options={[
              [true, t('Yes')],
              [false, t('No')],
            ]}
            value={typeof value === 'boolean' ? value : undefined}
            onChange={onChange}
          />
          {error && <p class="field-error">{error}</p>}
        </div>
      );
    case 'choices':
      return (
        <Group {...props}>
          {options.map(([option, words]) => (
            <Checkbox
              key={option}
              label={words}
              value={chosen.includes(option)}
              onChange={(isOn) =>
                onChange(isOn ? [...chosen, option] : chosen.filter((other) => other !== option))
              }
            />
          ))}
        </Group>
      );
    case 'photo':
      return (
        <Group {...props}>
          {text ? (
            <PhotoStrip photos={[text]} onRemove={() => onChange(undefined)} />
          ) : (
            <CameraButton words={t('Take a photo')} onTaken={onChange} />
          )}
        </Group>
      );
  }
}

function faultInWords(fault: AnswerFault, { min, max }: Question): string {
  if (fault === 'required') return t('This needs an answer.');
  if (fault === 'number') return t('Type a number, with no thousands marks.');
  if (fault !== 'out_of_range') return t('Answer this again.');
  if (min === undefined) return t('At most {max}.', { max });

  return max === undefined
    ? t('At least {min}.', { min })
    : t('From {min} to {max}.', { min, max });
}

interface QuestionFieldsProps {
  questions: Question[];
  answered: Outcome & { answers: Answers };
  language: string;
  showsFaults: boolean;
  onChange: (answers: Answers) => void;
}

/** The company's own questions, as a rep gets them and as an admin previews them. */
export function QuestionFields({
  questions,
  answered,
  language,
  showsFaults,
  onChange,
}: QuestionFieldsProps): VNode {
  const { answers } = answered;
  const photos = photoAnswers(questions, answered);

  return (
    <>
      {shownQuestions(questions, answered).map((question) => {
        const { key } = question;
        const fault = showsFaults && faultOfAnswer(question, { answers, photos });
        const label = labelIn(question.label, language);

        return (
          <QuestionField
            key={key}
            question={question}
            label={question.required ? label : t('{label} (optional)', { label })}
            language={language}
            value={answerTo(answers, key)}
            error={fault ? faultInWords(fault, question) : undefined}
            onChange={(value = '') => onChange({ ...answers, [key]: value })}
          />
        );
      })}
    </>
  );
}
