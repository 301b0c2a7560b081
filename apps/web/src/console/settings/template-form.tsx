import { PLACEHOLDERS } from '@fieldproof/shared/contracts/placeholders';
import type { TemplateInUse, TemplateSize } from '@fieldproof/shared/contracts/templates';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { TextArea, TextField } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionButton, ActionForm } from '../parts/actions.tsx';
import { blankToNull } from '../parts/edits.ts';
import { useFields } from '../parts/use-fields.ts';

const TYPING_PAUSE_MS = 400;

export function sizeInWords({ encoding, segments }: TemplateSize): string {
  return encoding === 'ucs2'
    ? t('About {segments, plural, one {# part} other {# parts}}, in Unicode', { segments })
    : t('About {segments, plural, one {# part} other {# parts}}', { segments });
}

/** The server counts, as it does for the bill. The last count stands until the next arrives. */
function useSize(text: string, language: string): TemplateSize | undefined {
  const [size, setSize] = useState<TemplateSize>();

  useEffect(() => {
    let isCurrent = true;

    const timer = setTimeout(
      () => {
        void api
          .get<TemplateSize>(`/v1/templates/size?${new URLSearchParams({ text, language })}`)
          .catch(() => undefined)
          .then((counted) => isCurrent && setSize(counted));
      },
      size ? TYPING_PAUSE_MS : 0,
    );

    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [text, language]);

  return size;
}

interface TemplateFormProps {
  inUse: TemplateInUse;
  language: string;
  onDone: () => void;
}

export function TemplateForm({ inUse, language, onDone }: TemplateFormProps): VNode {
  const { kind, source, template: stored, defaultText } = inUse;
  const placeholders = PLACEHOLDERS[kind].map((name) => `{${name}}`).join(', ');
  const isBase = language === 'en' && source !== 'language';

  // A DLT template id belongs to one wording, so a new translation does not inherit it.
  const isNew = !isBase && source !== 'language';

  const { values, bind } = useFields({
    text: isNew ? defaultText : stored.text,
    sender: stored.sender ?? '',
    validitySeconds: String(stored.validitySeconds ?? ''),
    dltEntityId: stored.dltEntityId ?? '',
    dltTemplateId: isNew ? '' : (stored.dltTemplateId ?? ''),
    maxVariableLength: String(stored.maxVariableLength ?? ''),
  });

  const size = useSize(values.text, language);

  async function change(patch: object): Promise<void> {
    await api.patch('/v1/settings', patch);
    toast(t('Text saved'));
    onDone();
  }

  const translate = (wording: object | null): Promise<void> =>
    change({ templatesByLanguage: { [language]: { [kind]: wording } } });

  function save(): Promise<void> {
    const wording = {
      text: values.text,
      dltEntityId: blankToNull(values.dltEntityId),
      dltTemplateId: blankToNull(values.dltTemplateId),
    };

    const sending = {
      sender: blankToNull(values.sender),
      validitySeconds: values.validitySeconds ? Number(values.validitySeconds) : null,
      maxVariableLength: values.maxVariableLength ? Number(values.maxVariableLength) : null,
    };

    return isBase
      ? change({ templates: { [kind]: { ...wording, ...sending } } })
      : translate(wording);
  }

  return (
    <ActionForm submit={t('Save')} act={save}>
      <TextArea
        required
        label={t('Text')}
        rows={4}
        maxLength={500}
        hint={placeholders && t('It can use {placeholders}.', { placeholders })}
        {...bind('text')}
      />
      <p class="muted" aria-live="polite">
        {size ? sizeInWords(size) : '\u00a0'}
      </p>
      <div class="columns field-pairs">
        <TextField label={t('DLT entity id (India)')} {...bind('dltEntityId')} />
        <TextField label={t('DLT template id (India)')} {...bind('dltTemplateId')} />
        {isBase && (
          <>
            <TextField label={t('Sender')} placeholder={t('The provider’s')} {...bind('sender')} />
            <TextField
              type="number"
              min={60}
              label={t('Worth delivering for (s)')}
              {...bind('validitySeconds')}
            />
            <TextField
              type="number"
              min={10}
              max={200}
              label={t('Cut names at (characters)')}
              placeholder={values.dltEntityId ? t('30 in India, else 200') : '200'}
              {...bind('maxVariableLength')}
            />
          </>
        )}
      </div>
      {source === 'language' && (
        <div class="row">
          <ActionButton size="small" act={() => translate(null)}>
            {t('Remove this translation')}
          </ActionButton>
        </div>
      )}
    </ActionForm>
  );
}
