import type { ComponentChildren, VNode } from 'preact';
import { useAddress } from '../../shell/router.tsx';
import { Page } from '../../ui/page.tsx';

export interface Section {
  title: string;
  /** Each tab's words, by its path. */
  tabs: Record<string, string>;
}

interface TabbedPageProps {
  section: Section;
  /** What this tab shows, in a sentence. */
  about?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** A phone has no room for every tab, and the current one may lie past its edge. */
function reveal(tab: HTMLElement | null): void {
  tab?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

export function TabbedPage({ section, about, actions, children }: TabbedPageProps): VNode {
  const { pathname } = useAddress();

  return (
    <Page title={section.title} actions={actions}>
      <nav class="tabs" aria-label={section.title}>
        {Object.entries(section.tabs).map(([href, words]) => (
          <a
            key={href}
            ref={href === pathname ? reveal : undefined}
            href={href}
            aria-current={href === pathname ? 'page' : undefined}
          >
            {words}
          </a>
        ))}
      </nav>
      {about && <p class="muted">{about}</p>}
      {children}
    </Page>
  );
}
