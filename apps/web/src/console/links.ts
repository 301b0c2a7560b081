import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import { mayOpenConsole } from '../shell/access.ts';
import type { NavLink } from '../shell/navigation.ts';
import { waitingForReview } from './review/count.ts';

type Link = Pick<NavLink, 'href' | 'label' | 'icon'> & Partial<NavLink>;

const MANAGE: Link[] = [
  { href: '/console', label: t('Overview'), icon: 'chart' },
  {
    href: '/console/review',
    label: t('Review'),
    icon: 'flag',
    count: waitingForReview,
    isFor: (viewer) => may(viewer, 'review'),
  },
  {
    href: '/console/visits',
    label: t('Visits'),
    icon: 'done',
    covers: ['/console/attempts', '/console/routes'],
  },
  { href: '/console/plans', label: t('Plans'), icon: 'calendar' },
  { href: '/console/reports', label: t('Reports'), icon: 'list' },
  { href: '/console/stores', label: t('Stores'), icon: 'store' },
];

const ORGANISATION: Link[] = [
  { href: '/console/people', label: t('People'), icon: 'people' },
  {
    href: '/console/messages',
    label: t('Operations'),
    icon: 'send',
    covers: ['/console/pushes', '/console/audit'],
  },
  { href: '/console/settings', label: t('Settings'), icon: 'settings' },
];

const IMPORTED_INTO = new Map([
  ['users', '/console/people'],
  ['regions', '/console/people'],
  ['plans', '/console/plans'],
]);

/** The path that stands for an address in the menu: an import lies under what it brings in. */
export function placeOf({ pathname, searchParams }: URL): string {
  if (pathname !== '/console/import') return pathname;

  return IMPORTED_INTO.get(searchParams.get('kind') ?? '') ?? '/console/stores';
}

/** Part of the first load, unlike the screens that they lead to. */
export const CONSOLE_LINKS: NavLink[] = [
  ...MANAGE.map((link): NavLink => ({
    group: t('Manage'),
    isFor: mayOpenConsole,
    ...link,
  })),
  ...ORGANISATION.map((link): NavLink => ({
    group: t('Organisation'),
    isFor: (viewer) => may(viewer, 'readEverything'),
    ...link,
  })),
];
