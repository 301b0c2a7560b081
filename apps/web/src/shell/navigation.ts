import type { Role } from '@fieldproof/shared/contracts/people';
import { CONSOLE_LINKS } from '../console/links.ts';
import type { IconName } from '../ui/icon.tsx';

export interface NavLink {
  href: string;
  label: string;
  icon: IconName;
  group: string;
  /** Everyone, unless given. */
  roles?: Role[];
}

const FIELD_LINKS: NavLink[] = [
  { href: '/today', label: 'Today', icon: 'calendar', group: 'In the field' },
  { href: '/stores', label: 'Log a visit', icon: 'pin', group: 'In the field' },
  { href: '/reminders', label: 'Reminders', icon: 'bell', group: 'In the field' },
];

export function linksFor(role: Role): NavLink[] {
  return [...CONSOLE_LINKS, ...FIELD_LINKS].filter((link) => link.roles?.includes(role) ?? true);
}

/** What fits under a thumb. The account page lists the rest. */
export function tabsFor(role: Role): NavLink[] {
  const account = { href: '/account', group: 'You' };

  if (role === 'rep') return [...FIELD_LINKS, { ...account, label: 'Account', icon: 'user' }];

  const tabs = ['/console', '/today', '/stores'];

  return [
    ...linksFor(role).filter((link) => tabs.includes(link.href)),
    { ...account, label: 'More', icon: 'menu' },
  ];
}

export function homeOf(role: Role): string {
  return role === 'rep' ? '/today' : '/console';
}

/** A screen with no tab of its own is reached through the last one. */
export function activeTab(role: Role, tabs: NavLink[], pathname: string): NavLink | undefined {
  const link = activeLink(linksFor(role), pathname);

  return tabs.find((tab) => tab.href === link?.href) ?? tabs.at(-1);
}

/** The link with the longest path that the page lies under. */
export function activeLink(links: NavLink[], pathname: string): NavLink | undefined {
  return links
    .filter((link) => `${pathname}/`.startsWith(`${link.href}/`))
    .sort((one, other) => other.href.length - one.href.length)[0];
}
