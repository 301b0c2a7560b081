import type { ImportProgress } from '@fieldproof/shared/contracts/imports';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { byId, Table, Titled } from '../parts/table.tsx';
import { inWords, joined } from '../parts/words.ts';
import { KIND_WORDS } from './fields.ts';
import { ProblemsButton } from './import-summary.tsx';

const REFRESH_MS = 5000;

const TONES = { loading: 'info', geocoding: 'info', done: 'good', interrupted: 'bad' } as const;

export function RecentImports(): VNode {
  const page = useResource<Page<ImportProgress>>('/v1/imports', { limit: 50 }, REFRESH_MS);
  const imports = { ...page, data: page.data?.data.filter((run) => !run.dryRun) };

  return (
    <Card flush title="Recent imports">
      <Loaded resource={imports} empty={<Empty icon="upload" title="Nothing imported lately" />}>
        {(runs) => (
          <Table
            label="Recent imports"
            rows={runs}
            keyOf={byId}
            columns={[
              {
                header: 'Import',
                cell: (run) => (
                  <Titled
                    title={KIND_WORDS[run.kind]}
                    detail={joined(formatDateTime(run.startedAt), run.startedByName)}
                  />
                ),
              },
              {
                header: 'Status',
                cell: ({ status }) => <Badge tone={TONES[status]}>{inWords(status)}</Badge>,
              },
              { header: 'Added', kind: 'number', cell: (run) => run.created.toLocaleString() },
              { header: 'Updated', kind: 'number', cell: (run) => run.updated.toLocaleString() },
              { header: 'Refused', kind: 'number', cell: (run) => run.refused.toLocaleString() },
              {
                header: 'Problems',
                kind: 'buttons',
                cell: (run) => run.problemCount > 0 && <ProblemsButton importId={run.id} />,
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
