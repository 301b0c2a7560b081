import type { ImportProgress } from '@fieldproof/shared/contracts/imports';
import type { Page } from '@fieldproof/shared/contracts/pages';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { byId, Table, Titled } from '../parts/table.tsx';
import { joined } from '../parts/words.ts';
import { KIND_WORDS } from './fields.ts';
import { ProblemsButton } from './import-summary.tsx';

const REFRESH_MS = 5000;

const TONES = { loading: 'info', geocoding: 'info', done: 'good', interrupted: 'bad' } as const;

const STATUS_WORDS: Record<ImportProgress['status'], string> = {
  loading: t('Loading'),
  geocoding: t('Geocoding'),
  done: t('Done'),
  interrupted: t('Interrupted'),
};

export function RecentImports(): VNode {
  const page = useResource<Page<ImportProgress>>('/v1/imports', { limit: 50 }, REFRESH_MS);
  const imports = { ...page, data: page.data?.data.filter((run) => !run.dryRun) };

  return (
    <Card flush title={t('Recent imports')}>
      <Loaded
        resource={imports}
        empty={<Empty icon="upload" title={t('Nothing imported lately')} />}
      >
        {(runs) => (
          <Table
            label={t('Recent imports')}
            rows={runs}
            keyOf={byId}
            columns={[
              {
                header: t('Import'),
                cell: (run) => (
                  <Titled
                    title={KIND_WORDS[run.kind]}
                    detail={joined(formatDateTime(run.startedAt), run.startedByName)}
                  />
                ),
              },
              {
                header: t('Status'),
                cell: ({ status }) => <Badge tone={TONES[status]}>{STATUS_WORDS[status]}</Badge>,
              },
              {
                header: t('Added'),
                kind: 'number',
                cell: (run) => run.created.toLocaleString(locale()),
              },
              {
                header: t('Updated'),
                kind: 'number',
                cell: (run) => run.updated.toLocaleString(locale()),
              },
              {
                header: t('Refused'),
                kind: 'number',
                cell: (run) => run.refused.toLocaleString(locale()),
              },
              {
                header: t('Problems'),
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
