import type { NavLink } from '../shell/navigation.ts';

/** Part of the first load, unlike the screens that they lead to. */
export const CONSOLE_LINKS: NavLink[] = [
  {
    href: '/console',
    label: 'Overview',
    icon: 'chart',
    group: 'Manage',
    roles: ['manager', 'support', 'admin'],
  },
];
