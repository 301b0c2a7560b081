import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import type { QueuedVisit } from '../../offline/database.ts';
import { useKept, useQueuedVisits } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { count, dateOf, formatDateTime, formatTime } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { outcomeOf, StatusBadge } from './visit-status.tsx';

interface Row {
  id: string;
  name: string;
  capturedAt: string;
  status: QueuedVisit['status'];
  note: string;
}

function queuedRow({ submission, store, status, problem }: QueuedVisit): Row {
  const { id, capturedAt } = submission;

  return {
    id,
    capturedAt,
    status,
    name: store.name,
    note: problem?.detail ?? outcomeOf(submission),
  };
}

function storedRow(visit: Visit): Row {
  const { id, capturedAt } = visit;

  return { id, capturedAt, status: 'accepted', name: visit.retailer.name, note: outcomeOf(visit) };
}

/** Today's visits from the server and the phone together, and any older one still unsettled. */
export function VisitList({ today }: { today: string }): VNode {
  const { email } = useUser();
  const queued = useQueuedVisits();
  const stored = useKept<Page<Visit>>('/v1/visits', {
    repEmail: email,
    from: new Date(`${today}T00:00`).toISOString(),
  });

  const isToday = (row: Row): boolean => dateOf(new Date(row.capturedAt)) === today;

  const all = [
    ...(queued.data ?? [])
      .map(queuedRow)
      .filter((row) => row.status !== 'accepted' || isToday(row)),
    ...(stored.data?.data ?? []).map(storedRow),
  ];

  const rows = [...new Map(all.map((row) => [row.id, row])).values()].sort(
    (one, other) => Date.parse(other.capturedAt) - Date.parse(one.capturedAt),
  );

  const isKnown = rows.length > 0 || stored.data !== undefined || stored.error?.isOffline;

  return (
    <Card title="Visits" actions={rows[0] && <small>{count(rows.length, 'visit')}</small>} flush>
      <Loaded
        resource={isKnown ? { ...queued, data: rows } : { ...stored, data: undefined }}
        empty={
          <Empty icon="store" title="No visits yet today">
            <p>Each one shows here as waiting, accepted or refused.</p>
          </Empty>
        }
      >
        {() => (
          <ul class="list" aria-label="Visits">
            {rows.map((row) => (
              <Item
                key={row.id}
                href={`/today/${row.id}`}
                title={row.name}
                detail={`${(isToday(row) ? formatTime : formatDateTime)(row.capturedAt)} · ${row.note}`}
                trail={<StatusBadge status={row.status} />}
              />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
