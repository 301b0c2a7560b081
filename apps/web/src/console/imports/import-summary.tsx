import type {
  ImportKind,
  ImportProgress,
  ImportReport,
} from '@fieldproof/shared/contracts/imports';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { LinkButton } from '../../ui/button.tsx';
import { count } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Stats } from '../parts/stats.tsx';
import { Table } from '../parts/table.tsx';
import { parsePoint } from '../retailers/store-draft.ts';
import { fieldsOf } from './fields.ts';
import type { Run } from './use-import.ts';

const POLL_MS = 700;

/** The import is unknown to the API until its file has been read, so errors here mean "not yet". */
export function Progress({ run: { importId, dryRun } }: { run: Run }): VNode {
  const { data } = useResource<ImportProgress>(`/v1/imports/${importId}`, {}, POLL_MS);
  const doing = dryRun ? 'Checking' : 'Importing';

  return (
    <Card>
      <label class="progress">
        {data
          ? `${doing}: ${data.rowsDone.toLocaleString()} of ${count(data.rows, 'row')}`
          : 'Reading the file'}
        {data ? <progress value={data.rowsDone} max={Math.max(data.rows, 1)} /> : <progress />}
      </label>
    </Card>
  );
}

export function Counts({ summary }: { summary: ImportReport }): VNode {
  const { dryRun, refused, geocoding, unplaced } = summary;

  return (
    <Stats
      stats={[
        { label: dryRun ? 'To add' : 'Added', value: summary.created },
        { label: dryRun ? 'To update' : 'Updated', value: summary.updated },
        { label: 'Unchanged', value: summary.unchanged },
        { label: 'Refused', value: refused, tone: refused > 0 ? 'bad' : undefined },
        ...(unplaced ? [{ label: 'With no pin', value: unplaced }] : []),
        ...(geocoding > 0 ? [{ label: 'For the geocoder', value: geocoding }] : []),
      ]}
    />
  );
}

export function ProblemsButton({ importId }: { importId: string }): VNode {
  return (
    <LinkButton size="small" icon="download" download="" href={`/v1/imports/${importId}/problems`}>
      Problems
    </LinkButton>
  );
}

function pinsOf(preview: ImportReport['preview']): Shape[] {
  return preview.flatMap(({ values }): Shape[] => {
    const at = parsePoint(`${values['latitude']}, ${values['longitude']}`);

    return at ? [{ kind: 'pin', at, small: true, label: values['name'] ?? '' }] : [];
  });
}

/** The first rows as they were understood, and for stores where they would land. */
export function Preview({
  kind,
  summary,
}: {
  kind: ImportKind;
  summary: ImportReport;
}): VNode | null {
  const { preview } = summary;
  const pins = useMemo(() => pinsOf(preview), [preview]);
  const fields = fieldsOf(kind).filter(([field]) => preview.some(({ values }) => values[field]));

  if (preview.length === 0) return null;

  return (
    <Card flush title="The first rows, as understood">
      <Table
        grid
        label="Preview"
        rows={preview}
        keyOf={({ row }) => row}
        columns={[
          { header: 'Row', cell: ({ row }) => row },
          ...fields.map(([field, header]) => ({
            header,
            cell: ({ values }: (typeof preview)[number]) => values[field],
          })),
        ]}
      />
      {pins.length > 0 && (
        <MapView label="Where these stores are" shapes={pins} fitKey={summary.id} />
      )}
    </Card>
  );
}
