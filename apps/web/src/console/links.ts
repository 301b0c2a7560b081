import { may } from '@fieldproof/shared/org/access/permissions';
import { mayAdminister, mayOpenConsole } from '../shell/access.ts';
import type { NavLink } from '../shell/navigation.ts';
import { waitingForReview } from './review/count.ts';

type Link = Pick<NavLink, 'href' | 'label' | 'icon'> & Partial<NavLink>;

const MANAGE: Link[] = [
  { href: '/console', label: 'Overview', icon: 'chart' },
  { href: '/console/visits', label: 'Visits', icon: 'done' },
  {
    href: '/console/review',
    label: 'Review',
    icon: 'flag',
    count: waitingForReview,
    isFor: (viewer) => may(viewer, 'review'),
  },
  { href: '/console/attempts', label: 'Refused attempts', icon: 'alert' },
  { href: '/console/routes', label: 'Day routes', icon: 'route' },
  { href: '/console/plans', label: 'Plans', icon: 'calendar' },
  { href: '/console/reports', label: 'Reports', icon: 'list' },
  { href: '/console/stores', label: 'Stores', icon: 'store' },
];

const ORGANISATION: Link[] = [
  { href: '/console/import', label: 'Import', icon: 'upload', isFor: mayAdminister },
  { href: '/console/people', label: 'People', icon: 'people' },
  { href: '/console/messages', label: 'Messages', icon: 'message' },
  { href: '/console/pushes', label: 'Pushes', icon: 'send' },
  { href: '/console/settings', label: 'Settings', icon: 'settings' },
  { href: '/console/audit', label: 'Audit', icon: 'shield' },
  { href: '/admin/queues', label: 'Bull Board', icon: 'external' },
];

/** Part of the first load, unlike the screens that they lead to. */
export const CONSOLE_LINKS: NavLink[] = [
  ...MANAGE.map((link): NavLink => ({
    group: 'Manage',
    isFor: mayOpenConsole,
    ...link,
  })),
  ...ORGANISATION.map((link): NavLink => ({
    group: 'Organisation',
    isFor: (viewer) => may(viewer, 'readEverything'),
    ...link,
  })),
];
