import type { ImportLayout } from '@fieldproof/shared/contracts/imports';
import { directionOf, locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../ui/button.tsx';
import { SelectField } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { listed } from '../parts/words.ts';
import { fieldsOf } from './fields.ts';
import type { Upload } from './use-import.ts';

/** The first fields are always shown; the rest once they are in use or asked for. */
const ALWAYS_SHOWN = 8;

interface MappingStepProps {
  upload: Pick<Upload, 'kind' | 'mapping'>;
  layout: ImportLayout;
  /** The mapping is the one last chosen for these headers. */
  isRecalled: boolean;
  onChange: (mapping: Upload['mapping']) => void;
}

export function MappingStep({
  upload: { kind, mapping },
  layout,
  isRecalled,
  onChange,
}: MappingStepProps): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const columns = { ...layout.columns, ...mapping };
  const headers = [...new Set(layout.headers)].filter(Boolean);
  const { unreadColumns: unread, proposals, samples } = layout;

  const withSamples = (header: string): string =>
    samples[header]?.length ? `${header}: ${samples[header].join(' · ')}` : header;

  const fields = fieldsOf(kind);
  const shown = fields.filter(([field], at) => showsAll || at < ALWAYS_SHOWN || field in columns);
  const proposed = fields.flatMap(([field, words]) => {
    const header = proposals[field];

    return header === undefined || field in mapping ? [] : [{ field, words, header }];
  });

  return (
    <Card title={t('2. Columns')}>
      {isRecalled && (
        <Notice title={t('The columns are chosen as they last were for these headers')}>
          <Button size="small" onClick={() => onChange({})}>
            {t('Forget these choices')}
          </Button>
        </Notice>
      )}
      {proposed.length > 0 && (
        <Notice title={t('Going by their values, these columns may be the ones')}>
          {proposed.map(({ field, words, header }) => (
            <p key={field}>
              <strong>{words}</strong> {directionOf(locale()) === 'rtl' ? '→' : '←'}{' '}
              <bdi>{withSamples(header)}</bdi>
            </p>
          ))}
          <Button size="small" onClick={() => onChange({ ...proposals, ...mapping })}>
            {t('Use these columns')}
          </Button>
        </Notice>
      )}
      <div class="columns field-grid">
        {shown.map(([field, words]) => (
          <SelectField
            key={field}
            label={words}
            options={[
              ['', '–'],
              ...headers.map((header) => [header, withSamples(header)] as const),
            ]}
            value={columns[field] ?? ''}
            onChange={(header) => onChange({ ...mapping, [field]: header })}
          />
        ))}
      </div>
      {unread.length > 0 && (
        <p class="muted">{t('Not read: {unread}', { unread: listed(unread) })}</p>
      )}
      {shown.length < fields.length && (
        <div>
          <Button size="small" onClick={() => setShowsAll(true)}>
            {t('Show all {count} fields', { count: fields.length })}
          </Button>
        </div>
      )}
    </Card>
  );
}
