import type { TeamDay, TeamMember } from '@fieldproof/shared/contracts/plans';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withQuery } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { formatTime } from '../../ui/format.ts';
import { Badge, type Tone } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded, Empty } from '../../ui/states.tsx';
import { Table, Titled } from '../parts/table.tsx';

const ROWS_AT_ONCE = 50;

const STATUSES: Record<TeamMember['status'], { words: string; tone: Tone }> = {
  not_started: { words: t('Not started'), tone: 'warn' },
  working: { words: t('Working'), tone: 'good' },
  ended: { words: t('Ended'), tone: 'neutral' },
  off: { words: t('Day off'), tone: 'neutral' },
};

function StatusBadge({ status, planned }: TeamMember): VNode {
  const { words, tone } = STATUSES[status];

  // Someone with no calls today is not late.
  return <Badge tone={status === 'not_started' && planned === 0 ? 'neutral' : tone}>{words}</Badge>;
}

function Members({ day: { date, data } }: { day: TeamDay }): VNode {
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const timeZone = useUser().timeZone ?? undefined;
  const timeOf = (instant: string | null): string | null =>
    instant && formatTime(instant, timeZone);

  if (data.length === 0) return <Empty icon="people" title={t('Nobody is in the team yet')} />;

  return (
    <>
      <Table
        label={t('The team')}
        rows={data.slice(0, shown)}
        keyOf={(row) => row.userId}
        columns={[
          {
            header: t('Person'),
            cell: (row) => (
              <Titled
                title={row.name}
                href={withQuery('/console/plans', { repId: row.userId, date })}
              />
            ),
          },
          { header: t('Status'), cell: (row) => <StatusBadge {...row} /> },
          { header: t('Planned'), kind: 'number', cell: (row) => row.planned },
          { header: t('Done'), kind: 'number', cell: (row) => row.done },
          {
            header: t('Visits'),
            kind: 'number',
            cell: (row) =>
              row.visits > 0 ? (
                <a
                  href={withQuery('/console/visits', { repEmail: row.email, from: date, to: date })}
                >
                  {row.visits}
                </a>
              ) : (
                0
              ),
          },
          { header: t('Started at'), kind: 'number', cell: (row) => timeOf(row.startedAt) },
          { header: t('Last seen'), kind: 'number', cell: (row) => timeOf(row.lastSeenAt) },
        ]}
      />
      {data.length > shown && (
        <div class="show-more">
          <Button onClick={() => setShown(shown + ROWS_AT_ONCE)}>{t('Show more')}</Button>
        </div>
      )}
    </>
  );
}

/** Everyone under the viewer, those who have not started first. */
export function TeamTable({
  date,
  refreshMs,
}: {
  date: string;
  refreshMs: number | undefined;
}): VNode {
  const team = useResource<TeamDay>('/v1/team', { date }, refreshMs);

  return (
    <Card
      flush
      title={t('The team')}
      actions={
        <a href={withQuery('/console/reports', { from: date, to: date })}>{t('Full report')}</a>
      }
    >
      <Loaded resource={team}>{(day) => <Members day={day} />}</Loaded>
    </Card>
  );
}
