import type {
  ImportKind,
  ImportProgress,
  ImportReport,
} from '@fieldproof/shared/contracts/imports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { LinkButton } from '../../ui/button.tsx';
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
  const counts = { rowsDone: data?.rowsDone, rows: data?.rows };

  return (
    <Card>
      <label class="progress">
        {!data && t('Reading the file')}
        {data &&
          (dryRun
            ? t(
                'Checking: {rowsDone, number} of {rows, plural, one {# row} other {# rows}}',
                counts,
              )
            : t(
                'Importing: {rowsDone, number} of {rows, plural, one {# row} other {# rows}}',
                counts,
              ))}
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
        { label: dryRun ? t('To add') : t('Added'), value: summary.created },
        { label: dryRun ? t('To update') : t('Updated'), value: summary.updated },
        { label: t('Unchanged'), value: summary.unchanged },
        { label: t('Refused'), value: refused, tone: refused > 0 ? 'bad' : undefined },
        ...(unplaced ? [{ label: t('With no pin'), value: unplaced }] : []),
        ...(geocoding > 0 ? [{ label: t('For the geocoder'), value: geocoding }] : []),
      ]}
    />
  );
}

export function ProblemsButton({ importId }: { importId: string }): VNode {
  return (
    <LinkButton size="small" icon="download" download="" href={`/v1/imports/${importId}/problems`}>
      {t('Problems')}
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
    <Card flush title={t('The first rows, as understood')}>
      <Table
        grid
        label={t('Preview')}
        rows={preview}
        keyOf={({ row }) => row}
        columns={[
          { header: t('Row'), cell: ({ row }) => row },
          ...fields.map(([field, header]) => ({
            header,
            cell: ({ values }: (typeof preview)[number]) => values[field],
          })),
        ]}
      />
      {pins.length > 0 && (
        <MapView label={t('Where these stores are')} shapes={pins} fitKey={summary.id} />
      )}
    </Card>
  );
}
