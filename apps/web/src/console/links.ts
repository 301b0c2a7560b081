import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import { mayAdminister, mayOpenConsole } from '../shell/access.ts';
import type { NavLink } from '../shell/navigation.ts';
import { waitingForReview } from './review/count.ts';

type Link = Pick<NavLink, 'href' | 'label' | 'icon'> & Partial<NavLink>;

const MANAGE: Link[] = [
  { href: '/console', label: t('Overview'), icon: 'chart' },
  { href: '/console/visits', label: t('Visits'), icon: 'done' },
  {
    href: '/console/review',
    label: t('Review'),
    icon: 'flag',
    count: waitingForReview,
    isFor: (viewer) => may(viewer, 'review'),
  },
  { href: '/console/attempts', label: t('Refused attempts'), icon: 'alert' },
  { href: '/console/routes', label: t('Day routes'), icon: 'route' },
  { href: '/console/plans', label: t('Plans'), icon: 'calendar' },
  { href: '/console/reports', label: t('Reports'), icon: 'list' },
  { href: '/console/stores', label: t('Stores'), icon: 'store' },
];

const ORGANISATION: Link[] = [
  { href: '/console/import', label: t('Import'), icon: 'upload', isFor: mayAdminister },
  { href: '/console/people', label: t('People'), icon: 'people' },
  { href: '/console/messages', label: t('Messages'), icon: 'message' },
  { href: '/console/pushes', label: t('Pushes'), icon: 'send' },
  { href: '/console/settings', label: t('Settings'), icon: 'settings' },
  { href: '/console/audit', label: t('Audit'), icon: 'shield' },
  { href: '/admin/queues', label: 'Bull Board', icon: 'external' },
];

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
