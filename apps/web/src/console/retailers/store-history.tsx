import type { Geofence, Point } from '@fieldproof/shared/contracts/geofence';
import type { Person } from '@fieldproof/shared/contracts/people';
import type { Retailer, RetailerChange } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Pages } from '../../api/use-pages.ts';
import { formatDateTime, formatMeters } from '../../ui/format.ts';
import { Item, ShowMore } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { formatPoint, joined } from '../parts/words.ts';

export function fenceInWords(fence: Geofence | null): string {
  if (fence?.polygon)
    return t('Outline, {count} corners', { count: fence.polygon.vertices.length });

  return fence?.circle
    ? t('{radiusMeters} radius', { radiusMeters: formatMeters(fence.circle.radiusMeters) })
    : t('Default radius');
}

function areaInWords(value: unknown): string | undefined {
  const area = value as Pick<Retailer, 'zone' | 'region' | 'territory'> | null;

  return [area?.zone, area?.region, area?.territory].filter(Boolean).join(' › ') || undefined;
}

function nameOf(value: unknown): string | undefined {
  return (value as Person | null)?.name;
}

function moveInWords(what: string, after?: string, before?: string): string {
  if (!after)
    return before ? t('{what} removed: {before}', { what, before }) : t('{what} removed', { what });

  return before
    ? t('{what} changed from {before} to {after}', { what, before, after })
    : t('{what} set to {after}', { what, after });
}

const DESCRIBE: Record<RetailerChange['field'], (after: unknown, before: unknown) => string> = {
  area: (after, before) => moveInWords(t('Area'), areaInWords(after), areaInWords(before)),
  rep: (after, before) => moveInWords(t('Rep'), nameOf(after), nameOf(before)),
  manager: (after, before) => moveInWords(t('Manager'), nameOf(after), nameOf(before)),
  pin: (after, before) =>
    after
      ? t('Pin {value} {value2}', {
          value: before ? 'moved to' : 'placed at',
          value2: formatPoint(after as Point),
        })
      : t('Pin removed'),
  fence: (after) =>
    t('Fence set: {value}', { value: fenceInWords(after as Geofence | null).toLowerCase() }),
  phone: (after) =>
    typeof after === 'string' ? t('Phone set to {after}', { after }) : t('Phone removed'),
  authenticator: (after) =>
    t('Authenticator {value}', {
      value: (after as { enrolled: boolean } | null)?.enrolled === false ? 'removed' : 'enrolled',
    }),
};

const SOURCES = {
  proposal: t('from an approved proposal'),
  api: '',
  import: 'by import',
  link: t('by its link'),
  visit: t('by a visit'),
};

export function StoreHistory({ history }: { history: Pages<RetailerChange> }): VNode {
  return (
    <Card flush title={t('Changes')}>
      <Loaded resource={history} empty={<Empty icon="clock" title={t('No changes yet')} />}>
        {(changes) => (
          <ul class="list">
            {changes.map(({ field, before, after, source, changedByName, changedAt }) => (
              <Item
                key={`${field} ${changedAt}`}
                title={DESCRIBE[field](after, before)}
                detail={joined(formatDateTime(changedAt), changedByName, SOURCES[source])}
              />
            ))}
          </ul>
        )}
      </Loaded>
      <ShowMore more={history.more} />
    </Card>
  );
}
