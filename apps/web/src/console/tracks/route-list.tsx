import type { TrackHeading } from '@fieldproof/shared/contracts/tracks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { formatDate, formatMeters, formatTime } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { FilterBar, PeriodFilters, PersonFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { VISITS } from '../visits/section.ts';

function End({ track: { endedAt, endedBy, timeZone } }: { track: TrackHeading }): VNode {
  if (!endedAt) return <Badge tone="info">{t('Still out')}</Badge>;
  if (endedBy === 'midnight') return <Badge>{t('On at midnight')}</Badge>;

  return <>{formatTime(endedAt, timeZone)}</>;
}

export function RouteList(): VNode {
  const [query] = useQuery();

  return (
    <TabbedPage section={VISITS}>
      <FilterBar folds>
        <PeriodFilters />
        <PersonFilter name="userEmail" label={t('Rep')} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Day routes')}
          pages={usePages<TrackHeading>('/v1/tracks', query)}
          keyOf={byId}
          columns={[
            {
              header: t('Who'),
              cell: (track) => (
                <Titled
                  title={track.userName}
                  detail={formatDate(track.date, 'long')}
                  href={`/console/routes/${track.id}`}
                />
              ),
            },
            {
              header: t('Start'),
              kind: 'labelled',
              cell: (track) => formatTime(track.startedAt, track.timeZone),
            },
            { header: t('End'), kind: 'labelled', cell: (track) => <End track={track} /> },
            {
              header: t('Distance'),
              kind: 'number',
              cell: (track) => (
                <>
                  {track.late && <Badge tone="warn">{t('Late')}</Badge>}{' '}
                  {formatMeters(track.distanceMeters)}
                </>
              ),
            },
          ]}
          empty={
            <Empty icon="route" title={t('No routes found')}>
              <p>
                {t(
                  'A route appears when someone starts their day, in the app or by a tracker app.',
                )}
              </p>
            </Empty>
          }
        />
      </Card>
    </TabbedPage>
  );
}
