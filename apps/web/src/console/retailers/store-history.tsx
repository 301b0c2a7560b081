import type { Geofence, Point } from '@fieldproof/shared/contracts/geofence';
import type { RetailerChange } from '@fieldproof/shared/contracts/retailers';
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

const DESCRIBE: Record<RetailerChange['field'], (after: unknown) => string> = {
  pin: (after) => `Pin moved to ${formatPoint(after as Point)}`,
  fence: (after) => `Fence set: ${fenceInWords(after as Geofence | null).toLowerCase()}`,
  phone: (after) => (typeof after === 'string' ? `Phone set to ${after}` : 'Phone removed'),
  authenticator: (after) =>
    `Authenticator ${(after as { enrolled: boolean } | null)?.enrolled === false ? 'removed' : 'enrolled'}`,
};

const SOURCES = { api: '', import: 'by import', link: 'by a texted link' };

export function StoreHistory({ history }: { history: Pages<RetailerChange> }): VNode {
  return (
    <Card flush title="Changes">
      <Loaded resource={history} empty={<Empty icon="clock" title="No changes yet" />}>
        {(changes) => (
          <ul class="list">
            {changes.map(({ field, after, source, changedBy, changedAt }) => (
              <Item
                key={`${field} ${changedAt}`}
                title={DESCRIBE[field](after)}
                detail={joined(formatDateTime(changedAt), changedBy, SOURCES[source])}
              />
            ))}
          </ul>
        )}
      </Loaded>
      <ShowMore more={history.more} />
    </Card>
  );
}
