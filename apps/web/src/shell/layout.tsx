import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { placeOf } from '../console/links.ts';
import { ROLE_WORDS } from '../console/people/section.ts';
import { useReviewCount } from '../console/review/count.ts';
import { rich } from '../language/rich.ts';
import { Icon } from '../ui/icon.tsx';
import { activeLink, activeTab, linksFor, type NavLink, tabsFor } from './navigation.ts';
import { useAddress } from './router.tsx';
import { isExpired, isOnline, useUser } from './session.ts';
import { type Shared, useShared } from './state.ts';

function Count({ of }: { of: Shared<number> }): VNode | null {
  const amount = useShared(of);
  if (amount === 0) return null;

  return (
    <span class="menu-count">
      {amount > 999 ? '999+' : amount}
      <span class="visually-hidden">{t('waiting')}</span>
    </span>
  );
}

function Links({ links, active }: { links: NavLink[]; active: NavLink | undefined }): VNode {
  return (
    <>
      {links.map((link) => (
        <a key={link.href} href={link.href} aria-current={link === active ? 'page' : undefined}>
          <Icon name={link.icon} />
          {link.label}
          {link.count && <Count of={link.count} />}
        </a>
      ))}
    </>
  );
}

export function Menu(): VNode {
  const links = linksFor(useUser());
  const active = activeLink(links, placeOf(useAddress()));

  return (
    <nav class="menu" aria-label={t('Sections')}>
      {[...new Set(links.map((link) => link.group))].map((group) => (
        <div key={group}>
          <p class="eyebrow">{group}</p>
          <Links links={links.filter((link) => link.group === group)} active={active} />
        </div>
      ))}
    </nav>
  );
}

export function Brand(): VNode {
  return (
    <a class="brand" href="/">
      <img src="/icon.svg" alt="" width={32} height={32} />
      Fieldproof
    </a>
  );
}

function ConnectionBanner(): VNode {
  const expired = useShared(isExpired);
  const online = useShared(isOnline);

  return (
    <div role="status">
      {!online && (
        <p class="banner">
          <Icon name="offline" />
          {t('No connection. Visits are kept on this device.')}
        </p>
      )}
      {online && expired && (
        <p class="banner">
          <Icon name="lock" />
          <span>
            {rich('Your sign-in has expired. Visits wait here until you <a>sign in again</a>.', {
              a: (inside) => <a href="/sign-in">{inside}</a>,
            })}
          </span>
        </p>
      )}
    </div>
  );
}

/** A sidebar at a desk, and a tab bar on a phone. */
export function Layout({ children }: { children: ComponentChildren }): VNode {
  const user = useUser();
  const tabs = tabsFor(user);
  const place = placeOf(useAddress());

  useReviewCount(user);

  return (
    <div class="layout">
      <a class="skip-link" href="#content">
        {t('Skip to the content')}
      </a>
      <header class="sidebar">
        <Brand />
        <Menu />
        <a class="account-link" href="/account">
          <span class="avatar" aria-hidden="true">
            {Array.from(user.name)[0]}
          </span>
          <span class="visually-hidden">{t('Account:')}</span>
          <span>
            <strong>
              <bdi>{user.name}</bdi>
            </strong>
            <small>{ROLE_WORDS[user.role]}</small>
          </span>
        </a>
      </header>
      <div class="workspace">
        <ConnectionBanner />
        <main id="content">{children}</main>
      </div>
      <nav class="tab-bar" aria-label={t('Main')}>
        <Links links={tabs} active={activeTab(user, tabs, place)} />
      </nav>
    </div>
  );
}
