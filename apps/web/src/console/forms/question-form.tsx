import { labelIn, labelOfOption } from '@fieldproof/shared/contracts/answers';
import type { Question } from '@fieldproof/shared/contracts/forms';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Checkbox, SelectField, TextArea, TextField } from '../../ui/form.tsx';
import { ActionForm } from '../parts/actions.tsx';
import { useFields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';
import {
  conditionsAfter,
  isChoice,
  TYPE_WORDS,
  withOptions,
  withWords,
  writtenIn,
} from './question-draft.ts';

interface QuestionFormProps {
  stored: Question | undefined;
  earlier: Question[];
  newKeyFor: (label: string) => string;
  /** Of the words that are being written, and of the organisation. */
  language: string;
  home: string;
  onDone: (question: Question) => void;
}

export function QuestionForm({
  stored,
  earlier,
  newKeyFor,
  language,
  home,
  onDone,
}: QuestionFormProps): VNode {
  const { label = '', options = [] } = stored ?? {};
  const written = stored ? language : home;

  const { values, bind } = useFields({
    words: writtenIn(label, written, home),
    type: stored?.type ?? 'number',
    required: stored?.required ?? false,
    lines: options.map((option) => labelOfOption(option, written)).join('\n'),
    min: String(stored?.min ?? ''),
    max: String(stored?.max ?? ''),
    showIf: stored?.showIf
      ? JSON.stringify({ key: stored.showIf.key, equals: stored.showIf.equals })
      : '',
  });

  const { type } = values;
  const hasBounds = type === 'number' || type === 'text' || type === 'choices';

  async function finish(): Promise<void> {
    onDone({
      key: stored?.key ?? newKeyFor(values.words),
      label: withWords(label, written, home, values.words),
      type,
      ...(values.required && { required: true }),
      ...(isChoice(values) && { options: withOptions(options, written, home, values.lines) }),
      ...(hasBounds && values.min && { min: Number(values.min) }),
      ...(hasBounds && values.max && { max: Number(values.max) }),
      ...(values.showIf && { showIf: JSON.parse(values.showIf) as Question['showIf'] }),
    });
  }

  return (
    <ActionForm submit={t('Done')} act={finish}>
      <TextField
        required={written === home}
        label={t('Question')}
        maxLength={200}
        hint={written !== home && labelIn(label, home)}
        {...bind('words')}
      />
      <SelectField label={t('Kind of answer')} options={optionsOf(TYPE_WORDS)} {...bind('type')} />
      {isChoice(values) && (
        <TextArea
          required
          label={t('Options')}
          hint={t('One on each line.')}
          rows={4}
          {...bind('lines')}
        />
      )}
      {hasBounds && (
        <div class="columns field-pairs">
          <TextField type="number" step="any" label={t('Least')} {...bind('min')} />
          <TextField type="number" step="any" label={t('Most')} {...bind('max')} />
        </div>
      )}
      <SelectField
        label={t('Ask it')}
        options={[['', t('Always')], ...conditionsAfter(earlier, language)]}
        {...bind('showIf')}
      />
      <Checkbox label={t('It must be answered')} {...bind('required')} />
    </ActionForm>
  );
}
