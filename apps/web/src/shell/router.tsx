import { t } from '@fieldproof/shared/contracts/words';
import { Fragment, type VNode } from 'preact';
import { type Query, withQuery } from '../api/client.ts';
import { LinkButton } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { shared, useShared } from './state.ts';

const address = shared(new URL(location.href));

export function navigate(to: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', to);
  else history.pushState(null, '', to);

  address.set(new URL(location.href));
}

export function useAddress(): URL {
  return useShared(address);
}

/** Filters kept in the address bar, so that a view can be bookmarked and Back restores it. */
export function useQuery(): [Record<string, string | undefined>, (changes: Query) => void] {
  const read = (): Record<string, string> => Object.fromEntries(address.get().searchParams);

  useAddress();

  return [
    read(),
    (changes) =>
      navigate(withQuery(location.pathname, { ...read(), ...changes }), { replace: true }),
  ];
}

/** Makes plain links into the given sections change the screen without a page load. */
export function followLinks(sections: string[]): void {
  window.addEventListener('popstate', () => address.set(new URL(location.href)));

  document.addEventListener('click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    const wantsNewTab = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;

    if (!link || wantsNewTab || link.target || link.origin !== location.origin) return;
    if (event.defaultPrevented || link.getAttribute('href')?.startsWith('#')) return;
    if (!['', ...sections].includes(link.pathname.split('/')[1] ?? '')) return;

    event.preventDefault();
    navigate(link.href);
  });
}

/** A path may hold one `:id`, which its screen is given. */
export type RouteTable = Record<string, (id: string) => VNode>;

export function Routes({ table }: { table: RouteTable }): VNode {
  const { pathname } = useAddress();

  for (const [pattern, screen] of Object.entries(table)) {
    const match = new RegExp(`^${pattern.replace(':id', '([^/]+)')}/?$`).exec(pathname);

    if (match) return <Fragment key={pathname}>{screen(match[1] ?? '')}</Fragment>;
  }

  return (
    <Page title={t('Page not found')}>
      <Empty icon="search" title={t('Nothing lives at this address')}>
        <LinkButton href="/">{t('Go to the start')}</LinkButton>
      </Empty>
    </Page>
  );
}
