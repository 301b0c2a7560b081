import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../ui/button.tsx';
import { SelectField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { fieldsOf } from './fields.ts';
import type { Layout, Upload } from './use-import.ts';

/** The first fields are always shown; the rest once they are in use or asked for. */
const ALWAYS_SHOWN = 8;

interface MappingStepProps {
  upload: Pick<Upload, 'kind' | 'mapping'>;
  layout: Layout;
  onChange: (mapping: Upload['mapping']) => void;
}

export function MappingStep({
  upload: { kind, mapping },
  layout,
  onChange,
}: MappingStepProps): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const columns = { ...layout.columns, ...mapping };
  const headers = [...new Set(layout.headers)].filter(Boolean);
  const unread = headers.filter((header) => !Object.values(columns).includes(header));

  const fields = fieldsOf(kind);
  const shown = fields.filter(([field], at) => showsAll || at < ALWAYS_SHOWN || field in columns);

  return (
    <Card title="2. Columns">
      <div class="columns field-grid">
        {shown.map(([field, words]) => (
          <SelectField
            key={field}
            label={words}
            options={[['', '–'], ...headers.map((header) => [header, header] as const)]}
            value={columns[field] ?? ''}
            onChange={(header) => onChange({ ...mapping, [field]: header })}
          />
        ))}
      </div>
      {unread.length > 0 && <p class="muted">Not read: {unread.join(', ')}</p>}
      {shown.length < fields.length && (
        <div>
          <Button size="small" onClick={() => setShowsAll(true)}>
            Show all {fields.length} fields
          </Button>
        </div>
      )}
    </Card>
  );
}
