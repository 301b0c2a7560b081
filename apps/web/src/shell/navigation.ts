import { t } from '@fieldproof/shared/contracts/words';
import { CONSOLE_LINKS } from '../console/links.ts';
import type { IconName } from '../ui/icon.tsx';
import { mayOpenConsole, type Viewer } from './access.ts';
import type { Shared } from './state.ts';

export interface NavLink {
  href: string;
  label: string;
  icon: IconName;
  group: string;
  /** The other paths whose screens lie behind it. */
  covers?: string[];
  /** How much waits behind it. */
  count?: Shared<number>;
  /** Everyone, unless given. */
  isFor?: (viewer: Viewer) => boolean;
}

const FIELD_LINKS: NavLink[] = [
  { href: '/today', label: t('Today'), icon: 'calendar', group: t('In the field') },
  { href: '/stores', label: t('Log a visit'), icon: 'pin', group: t('In the field') },
  { href: '/reminders', label: t('Reminders'), icon: 'bell', group: t('In the field') },
];

export function linksFor(viewer: Viewer): NavLink[] {
  return [...CONSOLE_LINKS, ...FIELD_LINKS].filter((link) => link.isFor?.(viewer) ?? true);
}

/** What fits under a thumb. The account page lists the rest. */
export function tabsFor(viewer: Viewer): NavLink[] {
  const account = { href: '/account', group: t('You') };

  if (!mayOpenConsole(viewer)) {
    return [...FIELD_LINKS, { ...account, label: t('Account'), icon: 'user' }];
  }

  const tabs = ['/console', '/console/review', '/today', '/stores'];

  return [
    ...linksFor(viewer).filter((link) => tabs.includes(link.href)),
    { ...account, label: t('More'), icon: 'menu' },
  ];
}

export function homeOf(viewer: Viewer): string {
  return mayOpenConsole(viewer) ? '/console' : '/today';
}

/** A screen with no tab of its own is reached through the last one. */
export function activeTab(viewer: Viewer, tabs: NavLink[], pathname: string): NavLink | undefined {
  const link = activeLink(linksFor(viewer), pathname);

  return tabs.find((tab) => tab.href === link?.href) ?? tabs.at(-1);
}

/** The link with the longest path that the page lies under. */
export function activeLink(links: NavLink[], pathname: string): NavLink | undefined {
  return links
    .flatMap((link) => [link.href, ...(link.covers ?? [])].map((path) => ({ link, path })))
    .filter(({ path }) => liesUnder(pathname, path))
    .sort((one, other) => other.path.length - one.path.length)[0]?.link;
}

export function liesUnder(pathname: string, path: string): boolean {
  return `${pathname}/`.startsWith(`${path}/`);
}
