import { isRealAddress } from '@fieldproof/shared/contracts/addresses';
import type { AuditEntry } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card, Facts } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { DialogButton } from '../parts/actions.tsx';
import { FilterBar, PersonFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { AUDIT } from './section.ts';

function Result({ status }: { status: number | null }): VNode {
  if (status === null) return <Badge>{t('Unknown')}</Badge>;

  return status < 400 ? (
    <Badge tone="good">{t('Done')}</Badge>
  ) : (
    <Badge tone="bad">{t('Failed, {status}', { status })}</Badge>
  );
}

function withoutStandIns(_name: string, value: unknown): unknown {
  return typeof value === 'string' && !isRealAddress(value) ? t('(someone with no email)') : value;
}

function Details({ entry }: { entry: AuditEntry }): VNode {
  const hasFields = Object.keys(entry.fields).length > 0;

  return (
    <Facts
      facts={{
        [t('Who')]: entry.actorName,
        [t('When')]: <Time at={entry.at} />,
        [t('Target')]: entry.target,
        [t('Request id')]: entry.requestId,
        [t('Fields')]: hasFields && (
          <code class="wrapped">{JSON.stringify(entry.fields, withoutStandIns, 2)}</code>
        ),
      }}
    />
  );
}

export function AuditLog(): VNode {
  return (
    <TabbedPage section={AUDIT}>
      <FilterBar>
        <PersonFilter name="actorEmail" label={t('Who')} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Admin actions')}
          pages={usePages<AuditEntry>('/v1/audit', useQuery()[0])}
          keyOf={byId}
          empty={<Empty icon="shield" title={t('No admin actions found')} />}
          columns={[
            {
              header: t('Action'),
              cell: (entry) => <Titled title={entry.action} detail={entry.actorName} />,
            },
            { header: t('When'), cell: (entry) => <Time at={entry.at} /> },
            { header: t('Result'), cell: (entry) => <Result status={entry.status} /> },
            {
              header: t('Details'),
              kind: 'buttons',
              cell: (entry) => (
                <DialogButton
                  size="small"
                  words={t('Details')}
                  label={t('Details of {action}', { action: entry.action })}
                  title={entry.action}
                >
                  {() => <Details entry={entry} />}
                </DialogButton>
              ),
            },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
