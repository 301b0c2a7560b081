import type { Geofence, Point } from '@fieldproof/shared/contracts/geofence';
import type { Person } from '@fieldproof/shared/contracts/people';
import type { Retailer, RetailerChange } from '@fieldproof/shared/contracts/retailers';
import type { VNode } from 'preact';
import type { Pages } from '../../api/use-pages.ts';
import { formatDateTime, formatMeters } from '../../ui/format.ts';
import { Item, ShowMore } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { formatPoint, joined } from '../parts/words.ts';

export function fenceInWords(fence: Geofence | null): string {
  if (fence?.polygon) return `Outline, ${fence.polygon.vertices.length} corners`;

  return fence?.circle ? `${formatMeters(fence.circle.radiusMeters)} radius` : 'Default radius';
}

function areaInWords(value: unknown): string | undefined {
  const area = value as Pick<Retailer, 'zone' | 'region' | 'territory'> | null;

  return [area?.zone, area?.region, area?.territory].filter(Boolean).join(' › ') || undefined;
}

function nameOf(value: unknown): string | undefined {
  return (value as Person | null)?.name;
}

function moveInWords(what: string, after?: string, before?: string): string {
  if (!after) return before ? `${what} removed: ${before}` : `${what} removed`;

  return before ? `${what} changed from ${before} to ${after}` : `${what} set to ${after}`;
}

const DESCRIBE: Record<RetailerChange['field'], (after: unknown, before: unknown) => string> = {
  area: (after, before) => moveInWords('Area', areaInWords(after), areaInWords(before)),
  rep: (after, before) => moveInWords('Rep', nameOf(after), nameOf(before)),
  manager: (after, before) => moveInWords('Manager', nameOf(after), nameOf(before)),
  pin: (after, before) =>
    after
      ? `Pin ${before ? 'moved to' : 'placed at'} ${formatPoint(after as Point)}`
      : 'Pin removed',
  fence: (after) => `Fence set: ${fenceInWords(after as Geofence | null).toLowerCase()}`,
  phone: (after) => (typeof after === 'string' ? `Phone set to ${after}` : 'Phone removed'),
  authenticator: (after) =>
    `Authenticator ${(after as { enrolled: boolean } | null)?.enrolled === false ? 'removed' : 'enrolled'}`,
};

const SOURCES = {
  proposal: 'from an approved proposal',
  api: '',
  import: 'by import',
  link: 'by its link',
  visit: 'by a visit',
};

export function StoreHistory({ history }: { history: Pages<RetailerChange> }): VNode {
  return (
    <Card flush title="Changes">
      <Loaded resource={history} empty={<Empty icon="clock" title="No changes yet" />}>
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
