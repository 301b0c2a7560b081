import type { ActivityReport } from '@fieldproof/shared/contracts/reports';
import type { VNode } from 'preact';
import { withQuery } from '../../api/client.ts';
import type { Resource } from '../../api/use-resource.ts';
import { formatMeters } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Bar, sizeOf } from '../parts/charts.tsx';
import { Table, Titled } from '../parts/table.tsx';

const MAX_REPS = 12;

function BusiestReps({ report: { data, from, to } }: { report: ActivityReport }): VNode {
  const rows = data.toSorted((one, other) => other.visits - one.visits).slice(0, MAX_REPS);
  const largest = Math.max(...rows.map(sizeOf));

  if (rows.length === 0) {
    return (
      <Empty icon="people" title="Nobody has been out on this day">
        <p>Reps appear here with their first visit or route.</p>
      </Empty>
    );
  }

  return (
    <Table
      label="The busiest reps"
      rows={rows}
      keyOf={(row) => row.group ?? ''}
      columns={[
        {
          header: 'Rep',
          cell: (row) => (
            <Titled
              title={row.name ?? row.group ?? ''}
              detail={<Bar tally={row} largest={largest} />}
              href={withQuery('/console/visits', { repEmail: row.group, from, to })}
            />
          ),
        },
        { header: 'Visits', kind: 'number', cell: (row) => row.visits },
        { header: 'Orders', kind: 'number', cell: (row) => row.orders },
        { header: 'Refused', kind: 'number', cell: (row) => row.refusals },
        { header: 'Route', kind: 'number', cell: (row) => formatMeters(row.distanceMeters) },
      ]}
    />
  );
}

export function TeamTable({ team }: { team: Resource<ActivityReport> }): VNode {
  const period = { from: team.data?.from, to: team.data?.to };

  return (
    <Card
      flush
      title="The team"
      actions={<a href={withQuery('/console/reports', period)}>Full report</a>}
    >
      <Loaded resource={team}>{(report) => <BusiestReps report={report} />}</Loaded>
    </Card>
  );
}
