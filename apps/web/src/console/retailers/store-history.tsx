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
import { phoneInSentence } from '../messages/phone-in-sentence.ts';
import { formatPoint, joined } from '../parts/words.ts';

export function fenceInWords(fence: Geofence | null): string {
  if (fence?.polygon)
    return t('Outline, {count, plural, other {# corners}}', {
      count: fence.polygon.vertices.length,
    });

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

const MOVES: Record<'area' | 'rep' | 'manager', (after?: string, before?: string) => string> = {
  area: (after, before) => {
    if (!after) return before ? t('Area removed: {before}', { before }) : t('Area removed');

    return before
      ? t('Area changed from {before} to {after}', { before, after })
      : t('Area set to {after}', { after });
  },
  rep: (after, before) => {
    if (!after) return before ? t('Rep removed: {before}', { before }) : t('Rep removed');

    return before
      ? t('Rep changed from {before} to {after}', { before, after })
      : t('Rep set to {after}', { after });
  },
  manager: (after, before) => {
    if (!after) return before ? t('Manager removed: {before}', { before }) : t('Manager removed');

    return before
      ? t('Manager changed from {before} to {after}', { before, after })
      : t('Manager set to {after}', { after });
  },
};

function pinChangeInWords(after: unknown, before: unknown): string {
  if (!after) return t('Pin removed');

  const position = formatPoint(after as Point);

  return before
    ? t('Pin moved to {position}', { position })
    : t('Pin placed at {position}', { position });
}

function fenceChangeInWords(fence: Geofence | null): string {
  if (fence?.polygon)
    return t('Fence set: outline, {count, plural, other {# corners}}', {
      count: fence.polygon.vertices.length,
    });

  return fence?.circle
    ? t('Fence set: {distance} radius', { distance: formatMeters(fence.circle.radiusMeters) })
    : t('Fence set: default radius');
}

const DESCRIBE: Record<RetailerChange['field'], (after: unknown, before: unknown) => string> = {
  area: (after, before) => MOVES.area(areaInWords(after), areaInWords(before)),
  rep: (after, before) => MOVES.rep(nameOf(after), nameOf(before)),
  manager: (after, before) => MOVES.manager(nameOf(after), nameOf(before)),
  pin: pinChangeInWords,
  fence: (after) => fenceChangeInWords(after as Geofence | null),
  phone: (after) =>
    typeof after === 'string'
      ? t('Phone set to {after}', { after: phoneInSentence(after) })
      : t('Phone removed'),
  authenticator: (after) =>
    (after as { enrolled: boolean } | null)?.enrolled === false
      ? t('Authenticator removed')
      : t('Authenticator enrolled'),
};

const SOURCES = {
  proposal: t('from an approved proposal'),
  api: '',
  import: t('by import'),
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
